package lehr.aircraft.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.UnitSolutions;
import lehr.files.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Meets a case's constraints by Newton's method, within the limits of the angles and the controls. */
public final class Trimmer {
    /** The most degrees of an angle of attack or sideslip, and that a surface may turn. */
    public static final double MOST_ANGLE = 45;

    private static final double MOST_DEFLECTION = 60;
    private static final double MOST_RATE = 1;
    private static final int MOST_STEPS = 30;
    private static final double TOLERANCE = 1e-10;

    /** A variable has no effect if its whole range changes a coefficient by less than this. */
    private static final double LEAST_EFFECT = 1e-6;

    private final UnitSolutions solved;
    private final Reference reference;
    private final List<String> names;
    private final double[] values;

    private Trimmer(UnitSolutions solved, Reference reference, List<String> names, double[] values) {
        this.solved = solved;
        this.reference = reference;
        this.names = names;
        this.values = values;
    }

    /** Throws an IllegalArgumentException if a constraint names something unknown. It needs no solution. */
    public static void check(ControlSurfaces controls, Map<String, RunCase.Constraint> constraints) {
        new Constraints(OperatingPoint.variables(controls), constraints);
    }

    /**
     * The point at which they hold.
     *
     * @throws IllegalArgumentException if there is none, saying how far it got
     */
    public static OperatingPoint solve(
            UnitSolutions solved, Reference reference, Map<String, RunCase.Constraint> given) {
        List<String> names = OperatingPoint.variables(solved.controls);
        Constraints constraints = new Constraints(names, given);
        return new Trimmer(solved, reference, names, constraints.values).meet(constraints.equations);
    }

    private OperatingPoint meet(List<Constraints.Equation> equations) {
        int count = equations.size();
        int limited = -1;
        for (int step = 0; ; step++) {
            OperatingPoint point = new OperatingPoint(solved, reference, values);
            if (count == 0) {
                return point;
            }
            double[] reached = point.coefficients();
            double[] residual = equations.stream()
                    .mapToDouble(one -> one.value() - reached[one.coefficient()])
                    .toArray();
            int worst = IntStream.range(0, count)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(residual[i])))
                    .orElseThrow();
            if (Math.abs(residual[worst]) < TOLERANCE) {
                return point;
            }
            DMatrixRMaj change = newtonStep(point, equations, residual);
            int before = limited;
            limited = move(equations, change);
            if (limited >= 0 && limited == before) {
                throw unreachable(equations, limited, true);
            }
            if (step == MOST_STEPS) {
                throw unreachable(equations, worst, false);
            }
        }
    }

    /** In units of the limits. Slight damping leaves alone a variable that has no effect. */
    private DMatrixRMaj newtonStep(OperatingPoint point, List<Constraints.Equation> equations, double[] residual) {
        int count = equations.size();
        DMatrixRMaj jacobian = new DMatrixRMaj(2 * count, count);
        for (int j = 0; j < count; j++) {
            int variable = equations.get(j).variable();
            double[] slopes = point.slopes(variable);
            for (int i = 0; i < count; i++) {
                jacobian.set(i, j, slopes[equations.get(i).coefficient()] * limit(variable));
            }
            jacobian.set(count + j, j, LEAST_EFFECT);
        }
        DMatrixRMaj change = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(jacobian, new DMatrixRMaj(Arrays.copyOf(residual, 2 * count)), change);
        return change;
    }

    /** Takes a step in units of the limits. Gives the equation whose variable went furthest past its limit, or -1. */
    private int move(List<Constraints.Equation> equations, DMatrixRMaj change) {
        int limited = -1;
        double furthest = 1;
        for (int j = 0; j < equations.size(); j++) {
            int variable = equations.get(j).variable();
            double share = values[variable] / limit(variable) + change.get(j);
            values[variable] = limit(variable) * Math.max(-1, Math.min(1, share));
            if (Math.abs(share) > furthest) {
                furthest = Math.abs(share);
                limited = j;
            }
        }
        return limited;
    }

    /** Holds one variable, meets the other conditions, and says what its own comes to. */
    private IllegalArgumentException unreachable(List<Constraints.Equation> equations, int failed, boolean atLimit) {
        Constraints.Equation own = equations.get(failed);
        List<Constraints.Equation> others = new ArrayList<>(equations);
        others.remove(failed);
        double last = values[own.variable()];
        values[own.variable()] = 0;
        boolean idle = Math.abs(meet(others).slopes(own.variable())[own.coefficient()]) * limit(own.variable())
                < 1000 * LEAST_EFFECT;
        values[own.variable()] = idle ? 0 : last;
        String reached = Numbers.rounded(meet(others).coefficients()[own.coefficient()], 3);
        String coefficient = OperatingPoint.COEFFICIENTS.get(own.coefficient());
        String variable = names.get(own.variable());
        return new IllegalArgumentException(coefficient + " = " + Numbers.rounded(own.value(), 4)
                + " cannot be reached: "
                + (idle
                        ? variable + " hardly changes " + coefficient + ", which stays at " + reached
                        : "with " + variable + " at " + (atLimit ? "its limit of " : "")
                                + Numbers.rounded(values[own.variable()], 3) + ", " + coefficient + " gets to "
                                + reached));
    }

    private double limit(int variable) {
        int control = variable - OperatingPoint.MOTION.size();
        if (control < 0) {
            return variable < 2 ? MOST_ANGLE : MOST_RATE;
        }
        double gain = solved.controls.greatestGain(control);
        return gain > 0 ? MOST_DEFLECTION / gain : 1;
    }
}
