package lehr.minimize.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * The weighted residuals of a fit in every so many rows, their Jacobian, and Hipparchus' Levenberg-Marquardt on them.
 */
final class Residuals {
    /** The steps of a central and of a forward difference, as shares of a parameter's size. */
    private static final double STEP = 6e-6;

    private static final double FORWARD_STEP = 1e-7;

    /** The Jacobian is taken again with longer steps, at most so often, where rounding drowns a difference. */
    private static final int STEP_GROWTHS = 4;

    private final FitProblem problem;
    private final int stride;
    private final boolean exact;

    /** Parameters, and their sum of squares, which is infinite where the model has no value. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Solution(double[] values, double squares) {}

    /** In all rows, to full precision. */
    Residuals(FitProblem problem) {
        this(problem, 1, true);
    }

    private Residuals(FitProblem problem, int stride, boolean exact) {
        this.problem = problem;
        this.stride = stride;
        this.exact = exact;
    }

    /** For a search: in about so many rows, with forward differences, and with descents that end sooner. */
    static Residuals rough(FitProblem problem, int rows) {
        return new Residuals(problem, Math.max(1, problem.observed.length / rows), false);
    }

    double[] at(double[] values) {
        double[] residuals = problem.predicted(values, stride);
        Arrays.setAll(residuals, i -> (residuals[i] - problem.observed[i * stride]) / problem.deviations[i * stride]);
        return residuals;
    }

    Solution solution(double[] values) {
        return solution(values, at(values));
    }

    private static Solution solution(double[] values, double[] residuals) {
        double squares = squares(residuals);
        return new Solution(values, Double.isFinite(squares) ? squares : Double.POSITIVE_INFINITY);
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    /** By columns. */
    double[][] jacobian(double[] values) {
        double[] here = at(values);
        double size = IntStream.range(0, here.length)
                .mapToDouble(i ->
                        Math.abs(here[i]) + Math.abs(problem.observed[i * stride] / problem.deviations[i * stride]))
                .max()
                .orElseThrow();
        return IntStream.range(0, values.length)
                .mapToObj(j -> column(values, j, here, size))
                .toArray(double[][]::new);
    }

    private double[] column(double[] values, int j, double[] here, double size) {
        double step = (exact ? STEP : FORWARD_STEP) * (values[j] == 0 ? STEP : Math.abs(values[j]));
        for (int growth = 0; ; growth++, step *= 1000) {
            double[] up = values.clone();
            double[] down = values.clone();
            up[j] = Math.min(problem.upper[j], values[j] + step);
            double[] above = at(up);
            boolean forward = up[j] > values[j] && suffices(above);
            down[j] = forward ? values[j] : Math.max(problem.lower[j], values[j] - step);
            double[] below = forward ? here : at(down);
            double[] column = new double[here.length];
            double largest = 0;
            for (int i = 0; i < column.length; i++) {
                boolean hasAbove = Double.isFinite(above[i]);
                boolean hasBelow = Double.isFinite(below[i]);
                double change = (hasAbove ? above[i] : here[i]) - (hasBelow ? below[i] : here[i]);
                largest = Math.max(largest, Math.abs(change));
                column[i] =
                        change == 0 ? 0 : change / ((hasAbove ? up[j] : values[j]) - (hasBelow ? down[j] : values[j]));
            }
            if (largest > 1e-9 * size || growth == STEP_GROWTHS) {
                return column;
            }
        }
    }

    /** Whether the residuals on one side make a difference that is good enough. */
    private boolean suffices(double[] oneSide) {
        return !exact && Double.isFinite(squares(oneSide));
    }

    /** The lowest point that a run of at most so many evaluations meets. */
    Solution descend(Solution start, int evaluations) {
        Solution free = descend(start, evaluations, new BitSet());
        // Clamping stalls the others' progress, so parameters at their bounds are then held.
        BitSet held = new BitSet();
        IntStream.range(0, free.values().length)
                .filter(j -> isAtBound(free.values(), j))
                .forEach(held::set);
        return held.isEmpty() ? free : descend(free, evaluations, held);
    }

    boolean isAtBound(double[] values, int j) {
        return values[j] == problem.lower[j] || values[j] == problem.upper[j];
    }

    private Solution descend(Solution start, int evaluations, BitSet held) {
        Solution[] best = {start};
        int count = at(start.values()).length;
        LeastSquaresProblem leastSquares = new LeastSquaresBuilder()
                .start(start.values())
                .target(new double[count])
                .lazyEvaluation(true)
                .model(new ValueAndJacobianFunction() {
                    @Override
                    public RealVector computeValue(double[] values) {
                        double[] residuals = at(values);
                        Solution found = solution(values.clone(), residuals);
                        best[0] = found.squares() < best[0].squares() ? found : best[0];
                        // A step to where the model has no value must count as a bad one.
                        return Double.isFinite(found.squares())
                                ? new ArrayRealVector(residuals, false)
                                : new ArrayRealVector(count, 1e150);
                    }

                    @Override
                    public RealMatrix computeJacobian(double[] values) {
                        double[][] columns = jacobian(values);
                        held.stream().forEach(j -> Arrays.fill(columns[j], 0));
                        return new Array2DRowRealMatrix(columns, false).transpose();
                    }

                    @Override
                    public Pair<RealVector, RealMatrix> value(RealVector point) {
                        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
                    }
                })
                .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, point.getDimension())
                        .mapToDouble(j -> Math.max(problem.lower[j], Math.min(point.getEntry(j), problem.upper[j])))
                        .toArray()))
                .maxEvaluations(evaluations)
                .maxIterations(evaluations)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(exact ? 1e-14 : 1e-7)
                    .withParameterRelativeTolerance(1e-13)
                    .optimize(leastSquares);
            return best[0];
        } catch (MathRuntimeException stopped) {
            // It says so when its evaluations run out, or when rounding allows no further gain.
            return best[0];
        }
    }
}
