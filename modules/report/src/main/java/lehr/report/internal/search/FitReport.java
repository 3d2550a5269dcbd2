package lehr.report.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.Numbers;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;
import lehr.minimize.Fit;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;

/** The files of a least-squares fit. */
public final class FitReport {
    private static final String FITTED = "fitted.csv";

    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(FITTED, RunFiles.REPORT);

    private static final int CURVE_POINTS = 400;

    private FitReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Fit fit) {
        List<Fit.Parameter> parameters = fit.parameters();
        double[] observed = fit.observed();
        double[] fitted = fit.fitted();
        double[] along = fit.predictor().isPresent() ? fit.predictorValues() : fitted;
        double[] residuals = IntStream.range(0, fitted.length)
                .mapToDouble(i -> observed[i] - fitted[i])
                .toArray();
        RunFiles files = new RunFiles(run)
                .key(
                        "parameters",
                        parameters.stream()
                                .map(one -> Json.object(
                                        "name",
                                        one.name(),
                                        "value",
                                        one.value(),
                                        "standardError",
                                        one.standardError(),
                                        "low",
                                        one.low(),
                                        "high",
                                        one.high()))
                                .toList())
                .key("covariance", matrix(fit, (i, j) -> fit.covariance(i, j)))
                .key("cost", fit.sumOfSquares())
                .key("rows", observed.length)
                .key("degreesOfFreedom", fit.degreesOfFreedom())
                .key("rSquared", fit.rSquared());
        int skipped = fit.predictor().isPresent() ? 0 : 1;
        files.text(
                FITTED,
                Csv.of(
                        List.of(fit.predictor().orElse(""), "observed", "fitted", "residual")
                                .subList(skipped, 4),
                        IntStream.range(0, fitted.length)
                                .mapToObj(i -> List.<Object>of(along[i], observed[i], fitted[i], residuals[i])
                                        .subList(skipped, 4))
                                .toList()));
        files.page.keyFigures(parameters.stream()
                .limit(6)
                .flatMap(one -> Stream.of(one.name(), Uncertainty.of(one.value(), one.standardError())))
                .toArray(String[]::new));
        files.warn(fit.warnings());
        addPictures(files, fit, run.settings().get("formula") + ". " + goodness(fit) + ".", along, residuals);
        addTables(files, fit);
        return files.finish();
    }

    private static void addPictures(RunFiles files, Fit fit, String introduction, double[] along, double[] residuals) {
        String across = fit.predictor().orElse("Model");
        double[] range = {
            Arrays.stream(along).min().orElseThrow(), Arrays.stream(along).max().orElseThrow()
        };
        double[] grid = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> range[0] + (range[1] - range[0]) * i / CURVE_POINTS)
                .toArray();
        double[] curve = fit.predictor().isPresent()
                ? Arrays.stream(grid).map(fit::valueAt).toArray()
                : grid;
        files.page
                .section("The fit", introduction)
                .halfFigure(
                        "Data and model",
                        new Chart(across, fit.response())
                                .dots("Data", along, fit.observed())
                                .line("Model", grid, curve)
                                .svg(),
                        "")
                .halfFigure(
                        "Residuals",
                        new Chart(across, "Data less model")
                                .dots("", along, residuals)
                                .guide("", range, new double[2])
                                .svg(),
                        "They should scatter about zero, with no pattern.");
    }

    private static void addTables(RunFiles files, Fit fit) {
        List<Fit.Parameter> parameters = fit.parameters();
        files.page
                .section(
                        "Parameters",
                        fit.isWeighted()
                                ? "The errors follow from the given sigmas, and from the model's slopes at the fit."
                                : "The errors follow from the residuals' scatter, "
                                        + "and from the model's slopes at the fit.")
                .table(
                        List.of("Name", "Value", "Standard error", "95% interval"),
                        parameters.stream()
                                .map(one -> List.of(
                                        one.name(),
                                        Numbers.rounded(one.value(), 8),
                                        shown(one.standardError(), 3),
                                        Double.isNaN(one.low())
                                                ? ""
                                                : shown(one.low(), 5) + " to " + shown(one.high(), 5)))
                                .toList());
        List<List<String>> correlations = matrix(
                fit,
                (i, j) -> shown(
                        fit.covariance(i, j) / Math.sqrt(fit.covariance(i, i)) / Math.sqrt(fit.covariance(j, j)), 3));
        files.page
                .section("Correlations", "Near 1 or -1, one parameter can make up for the other.")
                .table(
                        Stream.concat(Stream.of(""), parameters.stream().map(Fit.Parameter::name))
                                .toList(),
                        IntStream.range(0, parameters.size())
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(parameters.get(i).name()), correlations.get(i).stream())
                                        .toList())
                                .toList());
    }

    private static <T> List<List<T>> matrix(Fit fit, BiFunction<Integer, Integer, T> entry) {
        int count = fit.parameters().size();
        return IntStream.range(0, count)
                .mapToObj(i -> IntStream.range(0, count)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }

    private static String shown(double value, int digits) {
        return Double.isNaN(value) ? "none" : Numbers.rounded(value, digits);
    }

    private static String goodness(Fit fit) {
        double perDegree = fit.sumOfSquares() / fit.degreesOfFreedom();
        return fit.observed().length + " rows; "
                + (fit.isWeighted()
                        ? "reduced chi-square " + Numbers.rounded(perDegree, 3)
                        : "residual standard deviation " + Numbers.rounded(Math.sqrt(perDegree), 3))
                + "; R squared " + shown(fit.rSquared(), 5);
    }

    /** The lines for the console. */
    public static List<String> summary(Fit fit) {
        return Stream.concat(
                        fit.parameters().stream()
                                .map(one -> one.name() + " = " + Uncertainty.of(one.value(), one.standardError())),
                        Stream.of(goodness(fit)))
                .toList();
    }
}
