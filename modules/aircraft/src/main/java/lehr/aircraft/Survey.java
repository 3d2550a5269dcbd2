package lehr.aircraft;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Some flight conditions of one geometry, with the curves through the first of them.
 *
 * @param cases each condition's solution
 * @param sweep the first at other angles of attack
 * @param overSpeed the first at other speeds, if the mass is known
 * @param stallLift the first's lift coefficient when a section stalls
 * @param warnings those of the geometry and of the cases
 */
public record Survey(
        List<Analysis> cases,
        List<Analysis> sweep,
        List<Analysis> overSpeed,
        OptionalDouble stallLift,
        List<String> warnings) {
    /** The first condition's solution. */
    public Analysis first() {
        return cases.get(0);
    }
}
