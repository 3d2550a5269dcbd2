package lehr.aircraft.internal.aerodynamics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Loads;
import lehr.aircraft.internal.lattice.Motion;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.stability.Dynamics;
import lehr.aircraft.internal.stability.MassProperties;
import lehr.aircraft.internal.stability.ModeNames;

/** Trim, stability and control from the lattice's moments about a centre of gravity, at one flap angle. */
public final class Moments {
    private static final double STEP = 1e-4;
    private static final int NEWTON_STEPS = 3;

    /**
     * These clamps keep the trim of an untrimmable design finite. They lie far outside any limit that a case file may
     * set.
     */
    private static final double MAX_ALPHA = 0.7;

    private static final double MAX_ELEVATOR = 2;

    private final Flow flow;
    private final Lattice lattice;
    private final Vector3 centre;
    private final double flap;

    /** The rolling and the yawing moment over dynamic pressure, for one unit of something. */
    public record Lateral(double roll, double yaw) {}

    Moments(Flow flow, Lattice lattice, Vector3 centre, double flap) {
        this.flow = flow;
        this.lattice = lattice;
        this.centre = centre;
        this.flap = flap;
    }

    /**
     * Trims at this angle of attack by Newton's method on the elevator angle. The other moment is positive nose up, and
     * a function of the lift.
     */
    public Trim balance(double alpha, DoubleUnaryOperator otherMoment) {
        Loads here = loads(alpha, 0);
        Loads near = loads(alpha, STEP);
        double moment = here.pitch(centre) + otherMoment.applyAsDouble(here.lift());
        double slope = (near.pitch(centre) + otherMoment.applyAsDouble(near.lift()) - moment) / STEP;
        double elevator = 0;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            elevator = clamp(elevator - moment / slope, MAX_ELEVATOR);
            here = loads(alpha, elevator);
            moment = here.pitch(centre) + otherMoment.applyAsDouble(here.lift());
        }
        return new Trim(alpha, elevator, flap, here.lift());
    }

    /** Trimmed flight at this angle of attack. */
    public Trim atAngle(double alpha) {
        return balance(clamp(alpha, MAX_ALPHA), lift -> 0);
    }

    /** Trimmed flight with this lift, by Newton's method on both angles. */
    public Trim atLift(double liftArea) {
        double alpha = 0;
        double elevator = 0;
        Loads here = loads(0, 0);
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Loads pitched = loads(alpha + STEP, elevator);
            Loads deflected = loads(alpha, elevator + STEP);
            double lift = here.lift();
            double moment = here.pitch(centre);
            double liftByAlpha = pitched.lift() - lift;
            double liftByElevator = deflected.lift() - lift;
            double momentByAlpha = pitched.pitch(centre) - moment;
            double momentByElevator = deflected.pitch(centre) - moment;
            double scale = STEP / (liftByAlpha * momentByElevator - liftByElevator * momentByAlpha);
            alpha = clamp(alpha + scale * ((liftArea - lift) * momentByElevator + moment * liftByElevator), MAX_ALPHA);
            elevator =
                    clamp(elevator - scale * ((liftArea - lift) * momentByAlpha + moment * liftByAlpha), MAX_ELEVATOR);
            here = loads(alpha, elevator);
        }
        return new Trim(alpha, elevator, flap, here.lift());
    }

    /**
     * How far the stick-fixed neutral point lies behind the centre of gravity: the static margin times the mean chord.
     */
    public double stabilityArm(Trim trim) {
        Loads above = loads(trim.alpha() + STEP, trim.elevator());
        Loads below = loads(trim.alpha() - STEP, trim.elevator());
        return (below.pitch(centre) - above.pitch(centre)) / (above.lift() - below.lift());
    }

    /** For one radian of sideslip: Clb and Cnb, times wing area and span. */
    public Lateral bySideslip(Trim trim) {
        return lateral(flow.loads(trim.alpha(), STEP, trim.controls()));
    }

    /** For one radian of aileron. */
    public Lateral byAileron(Trim trim) {
        return lateral(flow.loads(trim.alpha(), 0, trim.elevator(), STEP, 0, flap));
    }

    /** For one radian of rudder. */
    public Lateral byRudder(Trim trim) {
        return lateral(flow.loads(trim.alpha(), 0, trim.elevator(), 0, STEP, flap));
    }

    /** For one radian of roll about the flight path in each metre flown. */
    public Lateral byRollRate(Trim trim) {
        Vector3 stream = stream(trim);
        return lateral(flow.loads(trim.alpha(), Motion.about(centre, stream, stream.times(-STEP)), trim.controls()));
    }

    /** The modes of straight flight at a trim, as AVL finds them, with this profile drag along the free stream. */
    public List<ModeNames.Root> modes(Trim trim, MassProperties mass, double speed, double span, double dragArea) {
        double[] controls = trim.controls();
        Function<Motion, Loads> loads = motion -> {
            Loads own = flow.loads(0, motion, controls);
            Vector3 drag = motion.airAt(centre).times(dragArea);
            return new Loads(0, own.force().plus(1, drag), own.moment().plus(1, centre.cross(drag)));
        };
        return ModeNames.decoupled(new Dynamics(loads, lattice, centre, mass)
                .matrix(new Motion(stream(trim), Vector3.ZERO), speed, span, 0, 0));
    }

    private static Vector3 stream(Trim trim) {
        return new Vector3(Math.cos(trim.alpha()), 0, Math.sin(trim.alpha()));
    }

    private Lateral lateral(Loads disturbed) {
        return new Lateral(disturbed.roll(centre) / STEP, disturbed.yaw(centre) / STEP);
    }

    private Loads loads(double alpha, double elevator) {
        return flow.loads(alpha, 0, elevator, 0, 0, flap);
    }

    private static double clamp(double value, double limit) {
        return Double.isNaN(value) ? limit : Math.max(-limit, Math.min(limit, value));
    }
}
