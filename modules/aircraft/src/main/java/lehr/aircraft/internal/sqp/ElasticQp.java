package lehr.aircraft.internal.sqp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The subproblem of Fletcher's Sl1QP: maximise g.d - d.Bd/2 less a penalty on each linearised margin that is negative,
 * for a step d in a box. It always has a solution, which a primal-dual interior-point method finds. Hipparchus' QP has
 * no such elastic constraints.
 */
public final class ElasticQp {
    private static final int MOST_ITERATIONS = 40;
    private static final double CENTRING = 0.12;
    private static final double TO_BOUNDARY = 0.99;

    /** The step. */
    public final double[] step;

    /** One for each margin, from 0 to the penalty. */
    public final double[] multipliers;

    /** The merit that the model predicts. */
    public final double merit;

    private final double[][] curvature;
    private final double[] gradient;
    private final double[] lower;
    private final double[] upper;
    private final double penalty;
    private final double[][] rows;

    /** Each row's margin after the step and its elastic part, that part, and its multiplier. */
    private final double[] slack;

    private final double[] elastic;
    private final double[] dual;
    private final double[] lowerDual;
    private final double[] upperDual;

    /**
     * Solves it.
     *
     * @param lower the least step in each variable, below the greatest
     * @param tolerance on the duality gap
     */
    public ElasticQp(
            Linearization slopes,
            Sample here,
            double[][] curvature,
            double[] lower,
            double[] upper,
            double penalty,
            double tolerance) {
        this.curvature = curvature;
        this.lower = lower;
        this.upper = upper;
        this.penalty = penalty;
        gradient = slopes.gradient;
        int[] kept = IntStream.range(0, here.margins.length)
                .filter(i -> canBind(slopes.jacobian[i], here.margins[i]))
                .toArray();
        rows = Arrays.stream(kept).mapToObj(i -> slopes.jacobian[i]).toArray(double[][]::new);
        step = new double[gradient.length];
        Arrays.setAll(step, j -> (lower[j] + upper[j]) / 2);
        slack = new double[kept.length];
        elastic = new double[kept.length];
        dual = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            double margin = here.margins[kept[i]] + Linearization.dot(rows[i], step);
            elastic[i] = Math.max(0, -margin) + 0.02;
            slack[i] = margin + elastic[i];
            dual[i] = penalty * elastic[i] / (elastic[i] + slack[i]);
        }
        lowerDual = new double[step.length];
        Arrays.setAll(lowerDual, j -> 0.04 * penalty / (upper[j] - lower[j]));
        upperDual = lowerDual.clone();
        for (int i = 0; i < MOST_ITERATIONS && gap() > tolerance; i++) {
            iterate(CENTRING * gap() / (2 * (rows.length + step.length)));
        }
        multipliers = new double[here.margins.length];
        for (int i = 0; i < kept.length; i++) {
            multipliers[kept[i]] = dual[i];
        }
        merit = slopes.after(here, step).merit(penalty) - Linearization.dot(step, times(curvature, step)) / 2;
    }

    /** A multiple of the identity. */
    public static double[][] diagonal(int size, double value) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = value;
        }
        return matrix;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> Linearization.dot(matrix[i], vector));
        return product;
    }

    private boolean canBind(double[] row, double margin) {
        double fall = 0;
        boolean moves = false;
        for (int j = 0; j < row.length; j++) {
            fall += Math.min(row[j] * lower[j], row[j] * upper[j]);
            moves |= row[j] != 0;
        }
        return moves && margin + fall < 0;
    }

    private double gap() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += slack[i] * dual[i] + elastic[i] * (penalty - dual[i]);
        }
        for (int j = 0; j < step.length; j++) {
            sum += (step[j] - lower[j]) * lowerDual[j] + (upper[j] - step[j]) * upperDual[j];
        }
        return sum;
    }

    /** One Newton step toward the point at which every complementary product is this target. */
    private void iterate(double target) {
        int count = rows.length;
        int size = step.length;
        double[] weight = new double[count];
        double[] residual = new double[count];
        for (int i = 0; i < count; i++) {
            weight[i] = 1 / (slack[i] / dual[i] + elastic[i] / (penalty - dual[i]));
            residual[i] = target / dual[i] - slack[i] - target / (penalty - dual[i]) + elastic[i];
        }
        double[] move = newtonStep(target, weight, residual);
        double[] dualMove = new double[count];
        double[] elasticMove = new double[count];
        double[] slackMove = new double[count];
        double length = 1 / TO_BOUNDARY;
        for (int i = 0; i < count; i++) {
            double change = Linearization.dot(rows[i], move);
            dualMove[i] = weight[i] * (residual[i] - change);
            elasticMove[i] = (target + elastic[i] * dualMove[i]) / (penalty - dual[i]) - elastic[i];
            slackMove[i] = change + elasticMove[i];
            length = shortened(shortened(length, slack[i], slackMove[i]), elastic[i], elasticMove[i]);
            length = shortened(shortened(length, dual[i], dualMove[i]), penalty - dual[i], -dualMove[i]);
        }
        double[] lowerMove = new double[size];
        double[] upperMove = new double[size];
        for (int j = 0; j < size; j++) {
            lowerMove[j] = (target - lowerDual[j] * move[j]) / (step[j] - lower[j]) - lowerDual[j];
            upperMove[j] = (target + upperDual[j] * move[j]) / (upper[j] - step[j]) - upperDual[j];
            length = shortened(shortened(length, step[j] - lower[j], move[j]), upper[j] - step[j], -move[j]);
            length = shortened(shortened(length, lowerDual[j], lowerMove[j]), upperDual[j], upperMove[j]);
        }
        length *= TO_BOUNDARY;
        add(step, length, move);
        add(lowerDual, length, lowerMove);
        add(upperDual, length, upperMove);
        add(slack, length, slackMove);
        add(elastic, length, elasticMove);
        add(dual, length, dualMove);
    }

    /** The normal equations, by Cholesky's method. If rounding defeats that, there is no step. */
    private double[] newtonStep(double target, double[] weight, double[] residual) {
        int size = step.length;
        double[][] matrix = new double[size][];
        double[] right = new double[size];
        for (int j = 0; j < size; j++) {
            double below = step[j] - lower[j];
            double above = upper[j] - step[j];
            matrix[j] = curvature[j].clone();
            matrix[j][j] += lowerDual[j] / below + upperDual[j] / above;
            right[j] = gradient[j] - Linearization.dot(curvature[j], step) + target / below - target / above;
        }
        for (int i = 0; i < rows.length; i++) {
            add(right, dual[i] + weight[i] * residual[i], rows[i]);
            for (int j = 0; j < size; j++) {
                double scale = weight[i] * rows[i][j];
                for (int k = 0; k <= j && scale != 0; k++) {
                    matrix[j][k] += scale * rows[i][k];
                }
            }
        }
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < j; k++) {
                matrix[k][j] = matrix[j][k];
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
        DMatrixRMaj move = new DMatrixRMaj(size, 1);
        if (solver.setA(new DMatrixRMaj(matrix))) {
            solver.solve(DMatrixRMaj.wrap(size, 1, right), move);
        }
        return move.data;
    }

    private static double shortened(double length, double positive, double change) {
        return change < 0 ? Math.min(length, -positive / change) : length;
    }

    private static void add(double[] sums, double scale, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += scale * values[i];
        }
    }
}
