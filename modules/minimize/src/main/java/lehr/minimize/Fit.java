package lehr.minimize;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;
import lehr.minimize.internal.fit.Estimate;
import lehr.minimize.internal.fit.FitProblem;
import lehr.minimize.internal.fit.FitSearch;

/**
 * The least-squares fit of a formula to a table. The formula's names that are no columns are its parameters.
 *
 * <pre>{@code
 * Fit fit = Fit.of(Path.of("decay.csv"), "counts = a * exp(-t / tau) + b");
 * double lifetime = fit.parameter("tau").value();
 * }</pre>
 */
public final class Fit {
    private final Estimate estimate;
    private final List<String> notices;

    /**
     * One fitted parameter. Its error and interval are NaN if it is at a bound, or the data do not determine it.
     *
     * @param name as in the formula
     * @param value the estimate
     * @param standardError from the model's linearisation there
     * @param low the lower end of its 95% confidence interval
     * @param high the upper end
     */
    public record Parameter(String name, double value, double standardError, double low, double high) {}

    private Fit(Estimate estimate, List<String> notices) {
        this.estimate = estimate;
        this.notices = notices;
    }

    /**
     * Fits an equation such as {@code "y = a + b * x"} to a CSV file.
     *
     * @throws lehr.files.InputException if either is faulty
     */
    public static Fit of(Path data, String formula) {
        return prepare(Settings.empty().override("data", "data", data).override("formula", "formula", formula))
                .get();
    }

    /** Reads and checks the fit that these settings describe, and returns the work of making it. */
    public static Supplier<Fit> prepare(Settings settings) {
        Notices notices = new Notices();
        FitProblem problem = notices.collect(() -> new FitProblem(settings));
        long seed = CommonKeys.seed(settings);
        int threads = CommonKeys.threads(settings);
        return () -> new Fit(new FitSearch(problem, seed).run(threads), notices.texts());
    }

    /** In the order in which the formula names them. */
    public List<Parameter> parameters() {
        double factor = estimate.coverageFactor();
        return IntStream.range(0, estimate.values.length)
                .mapToObj(j -> {
                    double value = estimate.values[j];
                    double error = Math.sqrt(estimate.covariance[j][j]);
                    return new Parameter(
                            estimate.names().get(j), value, error, value - factor * error, value + factor * error);
                })
                .toList();
    }

    /** The one of this name. */
    public Parameter parameter(String name) {
        return parameters().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no parameter is named " + name));
    }

    /** The covariance of two parameters, by their indices. */
    public double covariance(int first, int second) {
        return estimate.covariance[first][second];
    }

    /** The sum of the squared residuals. With sigmas each is divided by its own, and this is chi-square. */
    public double sumOfSquares() {
        return estimate.squares;
    }

    /** Whether sigmas were given. */
    public boolean isWeighted() {
        return estimate.isWeighted();
    }

    /** The rows, less the parameters that they determine. */
    public int degreesOfFreedom() {
        return estimate.degreesOfFreedom;
    }

    /** The share of the response's variance that the model explains. */
    public double rSquared() {
        return estimate.rSquared();
    }

    /** The formula's left side. */
    public String response() {
        return estimate.problem.response;
    }

    /** Its value in each row that was used. */
    public double[] observed() {
        return estimate.observed();
    }

    /** The model's value in each of those rows. */
    public double[] fitted() {
        return estimate.fitted();
    }

    /** The column that the model names, if it names just one. */
    public Optional<String> predictor() {
        return estimate.problem.predictor;
    }

    /** That column in the rows that were used. */
    public double[] predictorValues() {
        return estimate.predictor();
    }

    /** The model at a value of that column. */
    public double valueAt(double predictor) {
        return estimate.at(predictor);
    }

    /** Why the errors may not be taken at face value. */
    public List<String> warnings() {
        return estimate.warnings();
    }

    /** What was assumed in reading the table. */
    public List<String> notices() {
        return notices;
    }
}
