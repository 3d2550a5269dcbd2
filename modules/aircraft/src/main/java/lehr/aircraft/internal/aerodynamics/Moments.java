package lehr.aircraft.internal.aerodynamics;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Loads;
import lehr.aircraft.internal.lattice.Vector3;

/** The lattice's moments about a centre of gravity, with the fuselage's added: trim and static stability. */
public final class Moments {
    private static final double STEP = 1e-3;
    private static final int NEWTON_STEPS = 3;
    /** These keep a hopeless design's trim finite. They lie far outside any limit that a case file may set. */
    private static final double STEEPEST = 0.7;

    private static final double MOST_ELEVATOR = 2;

    private final Flow flow;
    private final Vector3 centre;
    private final double bodySlope;

    Moments(Flow flow, Vector3 centre, double bodySlope) {
        this.flow = flow;
        this.centre = centre;
        this.bodySlope = bodySlope;
    }

    /** The elevator angle that, at this angle of attack, balances a further nose-up moment that depends on the lift. */
    public Trim balance(double alpha, DoubleUnaryOperator otherMoment) {
        double elevator = 0;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Loads here = flow.loads(alpha, 0, elevator);
            Loads near = flow.loads(alpha, 0, elevator + STEP);
            double moment = pitch(here) + otherMoment.applyAsDouble(here.lift());
            double slope = (pitch(near) + otherMoment.applyAsDouble(near.lift()) - moment) / STEP;
            elevator = clamp(elevator - moment / slope, MOST_ELEVATOR);
        }
        return new Trim(alpha, elevator, flow.loads(alpha, 0, elevator).lift());
    }

    /** Trimmed flight at this angle of attack. */
    public Trim atAngle(double alpha) {
        return balance(clamp(alpha, STEEPEST), lift -> 0);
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

    /** How far the neutral point lies behind the centre of gravity, with the elevator held. */
    public double stabilityArm(Trim trim) {
        Loads above = flow.loads(trim.alpha() + STEP, 0, trim.elevator());
        Loads below = flow.loads(trim.alpha() - STEP, 0, trim.elevator());
        return (pitch(below) - pitch(above)) / (above.lift() - below.lift());
    }

    /** The yawing moment for one radian of sideslip. */
    public double yawBySideslip(Trim trim) {
        return flow.loads(trim.alpha(), STEP, trim.elevator()).yaw(centre) / STEP - bodySlope;
    }

    /** The rolling moment for one radian of sideslip. */
    public double rollBySideslip(Trim trim) {
        return flow.loads(trim.alpha(), STEP, trim.elevator()).roll(centre) / STEP;
    }

    private double pitch(Loads loads) {
        return loads.pitch(centre) + bodySlope * loads.alpha();
    }

    private static double clamp(double value, double most) {
        return Double.isNaN(value) ? most : Math.max(-most, Math.min(most, value));
    }
}
