package lehr.aircraft.geometry;

import java.util.List;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.rules.Engine;
import lehr.aircraft.rules.Tube;

/**
 * The 4 discrete parameters.
 *
 * @param wingAirfoil the wing's section
 * @param tailAirfoil the tailplane's, which is mounted upside down
 * @param engine with its propeller
 * @param spar the wing's tube
 */
public record Parts(Airfoil wingAirfoil, Airfoil tailAirfoil, Engine engine, Tube spar) {
    /** Their keys in files. */
    public static final List<String> KEYS = List.of("wing_airfoil", "tail_airfoil", "engine", "spar");

    /** Their names, in the order of the keys. */
    public List<String> names() {
        return List.of(wingAirfoil.name(), tailAirfoil.name(), engine.name(), spar.name());
    }
}
