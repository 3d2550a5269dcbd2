package lehr.aircraft.internal.performance;

import java.util.List;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.stability.ModeNames;
import lehr.aircraft.internal.structure.MassBreakdown;
import lehr.aircraft.rules.Air;

/** An aircraft at one load and one flap angle, in free air: its stall, trim, drag and modes. Immutable. */
public final class LoadedAircraft {
    private static final int STALL_ITERATIONS = 3;
    private static final double ALPHA_STEP = 0.02;
    private static final double MIN_LIFT_COEFFICIENT = 0.05;

    /** On the coarse lattice, strips that stall within about this angle of the first count as one. */
    private static final double STALL_SMOOTHING = 0.002;

    public final Aerodynamics aerodynamics;
    public final MassBreakdown masses;
    public final Moments moments;
    public final Trim stall;
    public final double stallSpeed;

    /**
     * Finds the stall by the critical-section method: the first strip of the trimmed wing reaches its maximum lift
     * coefficient. That maximum depends on the Reynolds number, so the speed is found by fixed-point iteration.
     */
    public LoadedAircraft(Aerodynamics aerodynamics, MassBreakdown masses, double flap) {
        this.aerodynamics = aerodynamics;
        this.masses = masses;
        moments = aerodynamics.about(masses.centre(), flap);
        Configuration configuration = aerodynamics.layout.configuration();
        double area = configuration.area();
        Air air = aerodynamics.air;
        Trim trim = moments.atAngle(0.1);
        double speed = air.speedToCarry(
                masses.mass(),
                0.8 * area * configuration.wing().airfoil().orElseThrow().typicalMaximumLift());
        double[] lift = aerodynamics.wingLift(trim);
        double[] liftBelow = aerodynamics.wingLift(moments.atAngle(trim.alpha() - ALPHA_STEP));
        double[] slope = new double[lift.length];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = Math.max(1e-6, lift[i] - liftBelow[i]) / ALPHA_STEP;
        }
        for (int pass = 0; pass < STALL_ITERATIONS; pass++) {
            double[] excess = aerodynamics.wingMaximumLift(speed, flap);
            lift = aerodynamics.wingLift(trim);
            for (int i = 0; i < excess.length; i++) {
                excess[i] = (lift[i] - excess[i]) / slope[i];
            }
            trim = moments.atAngle(trim.alpha() - greatest(excess, STALL_SMOOTHING));
            speed = air.speedToCarry(masses.mass(), Math.max(MIN_LIFT_COEFFICIENT * area, trim.liftArea()));
        }
        stall = trim;
        stallSpeed = speed;
    }

    /**
     * The greatest of some strips' values. The coarse lattice takes the Kreisselmeier-Steinhauser function of this
     * width, since a search brings many strips to the same value and needs a slope there.
     */
    public double greatest(double[] values, double width) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            greatest = Math.max(greatest, value);
        }
        if (aerodynamics.solution.fidelity == Fidelity.FINE) {
            return greatest;
        }
        double sum = 0;
        for (double value : values) {
            sum += Math.exp((value - greatest) / width);
        }
        return greatest + width * Math.log(sum);
    }

    public double weight() {
        return masses.mass() * Air.GRAVITY;
    }

    /** The lift over dynamic pressure that carries it at a speed. */
    public double liftAreaAt(double speed) {
        return weight() / aerodynamics.air.pressure(speed);
    }

    /** Its trim in level flight. */
    public Trim trim(double speed) {
        return moments.atLift(liftAreaAt(speed));
    }

    /** Its trimmed drag at a speed and a load factor. */
    public double drag(double speed, double loadFactor) {
        return aerodynamics.air.pressure(speed)
                * aerodynamics.dragArea(moments.atLift(loadFactor * liftAreaAt(speed)), speed);
    }

    /** The slope of its trimmed lift over dynamic pressure, per radian. */
    public double liftSlope() {
        return (stall.liftArea() - moments.atAngle(stall.alpha() - 0.1).liftArea()) / 0.1;
    }

    /** The eight roots of its dynamic modes at a trim, with a profile drag area. */
    public List<ModeNames.Root> modes(Trim trim, double speed, double dragArea) {
        return moments.modes(
                trim,
                masses.properties(aerodynamics.air),
                speed,
                aerodynamics.layout.configuration().span(),
                dragArea);
    }
}
