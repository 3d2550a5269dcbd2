package lehr.aircraft.internal.competition;

import java.util.List;

/**
 * One discrete parameter.
 *
 * @param mission empty unless it is a mission's own
 * @param labels each option as files have it: a name, a number, or true or false
 */
public record Choice<T>(String mission, String key, Kind kind, List<T> options, List<Object> labels) {
    /** How a search treats it. */
    public enum Kind {
        /** It leaves the lattice and the list of constraints as they are, so a linear model can screen it. */
        CATALOGUE(true, false, false),
        /** The same, but it also leads to another kind of aircraft. */
        STRATEGY(true, true, true),
        /** Each option needs a search of its own. */
        DETAIL(false, true, false),
        /** The same, and it leads to another kind of aircraft. */
        LAYOUT(false, true, true);

        public final boolean screened;
        public final boolean enumerated;
        public final boolean defining;

        Kind(boolean screened, boolean enumerated, boolean defining) {
            this.screened = screened;
            this.enumerated = enumerated;
            this.defining = defining;
        }
    }

    /** Its name in results. */
    public String name() {
        return mission.isEmpty() ? key : mission + "." + key;
    }
}
