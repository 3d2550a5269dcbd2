package lehr.aircraft.internal.aerodynamics;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Loads;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * Longitudinal trim and static stability, from the lattice's moments about a centre of gravity plus the fuselage's Munk
 * moment.
 */
public final class Moments {
    private static final double STEP = 1e-3;
    private static final int NEWTON_STEPS = 3;
    /**
     * These clamps keep the trim of an untrimmable design finite. They lie far outside any limit that a case file may
     * set.
     */
    private static final double MAX_ALPHA = 0.7;

    private static final double MAX_ELEVATOR = 2;

    private final Flow flow;
    private final Vector3 centre;
    private final double munkMomentSlope;

    Moments(Flow flow, Vector3 centre, double munkMomentSlope) {
        this.flow = flow;
        this.centre = centre;
        this.munkMomentSlope = munkMomentSlope;
    }

    /**
     * Trims at this angle of attack by Newton's method on the elevator angle. The other moment is positive nose up, and
     * a function of the lift.
     */
    public Trim balance(double alpha, DoubleUnaryOperator otherMoment) {
        double elevator = 0;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Loads here = flow.loads(alpha, 0, elevator);
            Loads near = flow.loads(alpha, 0, elevator + STEP);
            double moment = pitch(here) + otherMoment.applyAsDouble(here.lift());
            double slope = (pitch(near) + otherMoment.applyAsDouble(near.lift()) - moment) / STEP;
            elevator = clamp(elevator - moment / slope, MAX_ELEVATOR);
        }
        return new Trim(alpha, elevator, flow.loads(alpha, 0, elevator).lift());
    }

    /** Trimmed flight at this angle of attack. */
    public Trim atAngle(double alpha) {
        return balance(clamp(alpha, MAX_ALPHA), lift -> 0);
    }

    /** Trimmed flight with this lift, by the secant method. */
    public Trim atLift(double liftArea) {
        Trim before = atAngle(-0.05);
        Trim last = atAngle(0.1);
        for (int i = 0; i < NEWTON_STEPS && Math.abs(last.liftArea() - before.liftArea()) > 1e-9; i++) {
            double slope = (last.liftArea() - before.liftArea()) / (last.alpha() - before.alpha());
            before = last;
            last = atAngle(last.alpha() + (liftArea - last.liftArea()) / slope);
        }
        return last;
    }

    /**
     * How far the stick-fixed neutral point lies behind the centre of gravity: the static margin times the mean chord.
     */
    public double stabilityArm(Trim trim) {
        Loads above = flow.loads(trim.alpha() + STEP, 0, trim.elevator());
        Loads below = flow.loads(trim.alpha() - STEP, 0, trim.elevator());
        return (pitch(below) - pitch(above)) / (above.lift() - below.lift());
    }

    /** The yawing moment per radian of sideslip, over dynamic pressure: Cnb times wing area and span. */
    public double yawBySideslip(Trim trim) {
        return flow.loads(trim.alpha(), STEP, trim.elevator()).yaw(centre) / STEP - munkMomentSlope;
    }

    /** The rolling moment per radian of sideslip, over dynamic pressure: Clb times wing area and span. */
    public double rollBySideslip(Trim trim) {
        return flow.loads(trim.alpha(), STEP, trim.elevator()).roll(centre) / STEP;
    }

    private double pitch(Loads loads) {
        return loads.pitch(centre) + munkMomentSlope * loads.alpha();
    }

    private static double clamp(double value, double limit) {
        return Double.isNaN(value) ? limit : Math.max(-limit, Math.min(limit, value));
    }
}
