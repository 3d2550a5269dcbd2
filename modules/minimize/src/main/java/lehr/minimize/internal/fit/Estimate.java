package lehr.minimize.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.files.Numbers;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/**
 * A fit's parameters with their covariance s² (JᵀJ)⁻¹, by the singular values of the Jacobian J. With given sigmas s is
 * 1; otherwise it is estimated from the residuals.
 */
public final class Estimate {
    /** A singular value below this share of the largest is lost in the error of the finite differences. */
    private static final double RANK_TOLERANCE = 3e-9;

    /** A parameter with more than this share in such a direction is not determined. */
    private static final double UNDETERMINED_SHARE = 1e-3;

    /** The chance below which chi-square, or the runs of the residuals' signs, give a warning. */
    private static final double SIGNIFICANCE = 1e-3;

    public final FitProblem problem;
    public final double[] values;

    /** NaN for a parameter that is at a bound or not determined. */
    public final double[][] covariance;

    public final int degreesOfFreedom;
    public final double squares;
    private final double[] residuals;
    private final List<String> atBounds = new ArrayList<>();
    private final List<String> undetermined = new ArrayList<>();

    Estimate(FitProblem problem, double[] values) {
        this.problem = problem;
        this.values = values;
        Residuals all = new Residuals(problem);
        residuals = all.at(values);
        squares = all.solution(values).squares();
        double[][] columns = all.jacobian(values);
        double[] norms =
                Arrays.stream(columns).mapToDouble(MathArrays::safeNorm).toArray();
        int count = values.length;
        for (int j = 0; j < count; j++) {
            boolean usable = norms[j] > 0 && Double.isFinite(norms[j]) && !all.isAtBound(values, j);
            columns[j] = usable ? MathArrays.scale(1 / norms[j], columns[j]) : new double[residuals.length];
        }
        SingularValueDecomposition svd =
                new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false).transpose());
        double[] singular = svd.getSingularValues();
        int rank = (int) Arrays.stream(singular)
                .filter(value -> value > RANK_TOLERANCE * singular[0])
                .count();
        degreesOfFreedom = residuals.length - rank;
        double variance = problem.weighted ? 1 : squares / degreesOfFreedom;
        double[][] v = svd.getV().getData();
        boolean[] known = new boolean[count];
        for (int j = 0; j < count; j++) {
            known[j] = Arrays.stream(v[j], rank, count).allMatch(share -> Math.abs(share) < UNDETERMINED_SHARE);
            if (!known[j]) {
                (all.isAtBound(values, j) ? atBounds : undetermined).add(problem.parameters.get(j));
            }
        }
        covariance = new double[count][count];
        for (int i = 0; i < count; i++) {
            int row = i;
            Arrays.setAll(
                    covariance[i],
                    j -> known[row] && known[j]
                            ? variance
                                    / norms[row]
                                    / norms[j]
                                    * IntStream.range(0, rank)
                                            .mapToDouble(k -> v[row][k] * v[j][k] / singular[k] / singular[k])
                                            .sum()
                            : Double.NaN);
        }
    }

    public List<String> names() {
        return problem.parameters;
    }

    public boolean isWeighted() {
        return problem.weighted;
    }

    /** The multiple of a standard error that gives a 95% confidence interval. */
    public double coverageFactor() {
        return problem.weighted
                ? new NormalDistribution().inverseCumulativeProbability(0.975)
                : new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975);
    }

    public double[] observed() {
        return problem.observed.clone();
    }

    public double[] fitted() {
        return problem.predicted(values, 1);
    }

    /** The only predictor's values. */
    public double[] predictor() {
        return problem.predictors().get(0);
    }

    /** The model at a value of the only predictor. */
    public double at(double predictor) {
        return problem.predicted(values, predictor);
    }

    /** The share of the response's weighted variance that the model explains. */
    public double rSquared() {
        double[] weights = Arrays.stream(problem.deviations)
                .map(sigma -> 1 / sigma / sigma)
                .toArray();
        double mean = MathArrays.linearCombination(weights, problem.observed)
                / Arrays.stream(weights).sum();
        return 1
                - squares
                        / IntStream.range(0, weights.length)
                                .mapToDouble(i -> weights[i] * Math.pow(problem.observed[i] - mean, 2))
                                .sum();
    }

    /** Why the errors may not be taken at face value. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!undetermined.isEmpty()) {
            warnings.add("The data do not determine " + String.join(", ", undetermined)
                    + ": other values fit as well, so no error is given.");
        }
        if (!atBounds.isEmpty()) {
            warnings.add("The fit ends at a bound of " + String.join(", ", atBounds)
                    + ", which gets no error. The other errors hold it fixed.");
        }
        double chance = 1 - new ChiSquaredDistribution(degreesOfFreedom).cumulativeProbability(squares);
        if (problem.weighted && chance < SIGNIFICANCE) {
            warnings.add("Chi-square is " + Numbers.rounded(squares / degreesOfFreedom, 3)
                    + " for each degree of freedom, so the model or the sigmas are wrong, and the errors too small.");
        }
        if (problem.predictor.isPresent() && 1 - rSquared() > 1e-9 && hasTooFewRuns()) {
            warnings.add("The residuals follow a pattern along " + problem.predictor.get()
                    + ", so the model misses something or this is a local minimum, and the errors are too small.");
        }
        return warnings;
    }

    /** The runs test of Wald and Wolfowitz, on the residuals' signs in the predictor's order. */
    private boolean hasTooFewRuns() {
        double[] along = predictor();
        int[] signs = IntStream.range(0, along.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> along[i]))
                .mapToInt(i -> residuals[i] > 0 ? 1 : 0)
                .toArray();
        double total = signs.length;
        double positive = Arrays.stream(signs).sum();
        double expected = 2 * positive * (total - positive) / total + 1;
        long runs = 1
                + IntStream.range(1, signs.length)
                        .filter(i -> signs[i] != signs[i - 1])
                        .count();
        double score = (runs + 0.5 - expected) / Math.sqrt((expected - 1) * (expected - 2) / (total - 1));
        return score < new NormalDistribution().inverseCumulativeProbability(SIGNIFICANCE);
    }
}
