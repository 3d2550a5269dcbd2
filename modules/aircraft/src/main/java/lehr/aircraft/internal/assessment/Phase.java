package lehr.aircraft.internal.assessment;

import lehr.aircraft.internal.propulsion.Powertrain;

/**
 * What one segment took. Energy is in Wh and charge in Ah, and the other electrical figures are its greatest.
 *
 * @param height at its end
 * @param speed at its end, or at the touchdown
 * @param drive the motors' state when they work hardest
 * @param laps 0 unless it has straights or turns
 */
public record Phase(
        String name,
        double time,
        double distance,
        double energy,
        double charge,
        double height,
        double speed,
        Powertrain.State drive,
        double loadFactor,
        double laps) {
    /** The name of the glide before a landing. */
    public static final String APPROACH = "approach";

    /** Motors at rest. */
    static final Powertrain.State OFF = new Powertrain.State(0, 0, 0, 0, 0, 0, 0);
}
