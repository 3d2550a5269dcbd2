package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lehr.anneal.internal.math.Vectors;

/** The quadratic program of one SQP iteration: the quadratic model, the linearised constraints and the bounds. */
final class Subproblem {
    /** Inconsistent constraints are relaxed to these shares of their violations, as Powell (1978) does. */
    static final double[] RELAXATIONS = {1, 0.5, 0.2, 0.05, 0.01, 1e-3, 0};

    private final LocalProblem problem;
    private final BfgsMatrix hessian;
    private final double[] x;
    private final double[] centre;
    private final double[][] constraintRows;

    /** The bounds that a step has crossed: 2 j for coordinate j's lower one, and 2 j + 1 for its upper one. */
    private final List<Integer> bounds = new ArrayList<>();

    private final List<double[]> rows = new ArrayList<>();
    private double[] multipliers = new double[0];

    Subproblem(LocalProblem problem, BfgsMatrix hessian, double[] x, double[][] gradients) {
        this.problem = problem;
        this.hessian = hessian;
        this.x = x;
        centre = hessian.whitened(gradients[0]);
        Vectors.combine(centre, -1, 0, centre);
        constraintRows = Arrays.stream(gradients).skip(1).map(hessian::whitened).toArray(double[][]::new);
        Collections.addAll(rows, constraintRows);
    }

    /** The step, given the constraints' values. */
    double[] solve(double[] constraints) {
        for (int attempt = 0; ; ) {
            double share = RELAXATIONS[attempt];
            double[] offsets = Vectors.of(rows.size(), i -> {
                if (i < constraints.length) {
                    return Math.min(constraints[i], share * constraints[i]);
                }
                int bound = bounds.get(i - constraints.length);
                return -problem.room(x, bound / 2, bound % 2 == 1);
            });
            ActiveSetQp solved = new ActiveSetQp(centre, rows.toArray(double[][]::new), offsets);
            double[] step = hessian.unwhitened(solved.point);
            if (!solved.feasible && attempt + 1 < RELAXATIONS.length) {
                attempt++;
            } else if (!addCrossedBounds(step)) {
                multipliers = Arrays.copyOf(solved.multipliers, constraints.length);
                return step;
            }
        }
    }

    /** Those of the constraints, from the last solution. */
    double[] multipliers() {
        return multipliers;
    }

    private boolean addCrossedBounds(double[] step) {
        int before = bounds.size();
        for (int j = 0; j < step.length; j++) {
            boolean up = step[j] > 0;
            int bound = 2 * j + (up ? 1 : 0);
            if (Math.abs(step[j]) > problem.room(x, j, up) && !bounds.contains(bound)) {
                double[] normal = new double[step.length];
                normal[j] = up ? 1 : -1;
                bounds.add(bound);
                rows.add(hessian.whitened(normal));
            }
        }
        return bounds.size() > before;
    }
}
