package lehr.aircraft.internal.performance;

import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * The two trims of a take-off, at the lift-off speed and in ground effect.
 *
 * @param raising the one that raises the nose wheel
 * @param liftOff the one that then carries the weight
 */
public record Rotation(Trim raising, Trim liftOff) {
    /**
     * The main wheels stand this far behind the centre of gravity, empty or loaded, so that the aircraft falls back
     * onto its nose wheel from this pitch angle.
     */
    private static final double TIP_BACK_ANGLE = Math.toRadians(12);

    /** The least x of the main wheels for a centre of gravity. */
    public static double mainWheels(Vector3 centre) {
        return centre.x() + centre.z() * Math.tan(TIP_BACK_ANGLE);
    }

    /** With the main wheels at this x, under this thrust and rolling friction. */
    public static Rotation of(
            LoadedAircraft aircraft,
            Aerodynamics onRunway,
            double wheels,
            double speed,
            double thrust,
            double friction) {
        Vector3 centre = aircraft.masses.centre();
        double weight = aircraft.liftAreaAt(speed);
        double thrustMoment = thrust / onRunway.air.pressure(speed) * (centre.z() - onRunway.layout.thrustLine());
        double wheelArm = wheels - centre.x() + friction * centre.z();
        Moments moments = onRunway.about(centre, aircraft.stall.flap());
        return new Rotation(
                moments.balance(0, lift -> thrustMoment - wheelArm * (weight - lift)), moments.atLift(weight));
    }
}
