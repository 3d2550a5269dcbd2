package lehr.report.internal.eit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.forward.PatternTable;
import lehr.eit.imaging.ImageWarning;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of a check of EIT data. */
public final class CheckReport {
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(RunFiles.REPORT);

    private CheckReport() {}

    /** The findings in words, by their labels. */
    public static Map<String, String> figures(DataCheck check, int frames) {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("Frames", Integer.toString(frames));
        figures.put(
                "Readings used in the first", Long.toString(check.measurement().count()));
        figures.put(
                "Uniform body",
                check.fit()
                        .map(fit -> Numbers.rounded(fit.conductivity(), 3) + " S/m")
                        .orElse("none fits"));
        figures.put("Its residual", Numbers.percent(check.residual()));
        figures.put(
                "Reciprocity error",
                check.reciprocity().isPresent()
                        ? Numbers.percent(check.reciprocity().orElseThrow())
                        : "not measured");
        figures.put(
                "Outlying electrodes",
                check.outliers().isEmpty()
                        ? "none"
                        : check.outliers().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        return figures;
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, DataCheck check, int frames) {
        RunFiles files = new RunFiles(run).key("frames", frames).key("electrodeResiduals", check.electrodeResiduals());
        files.warn(check.objection().map(objection -> ImageWarning.of(objection).text()).stream()
                .toList());
        files.page.keyFigures(figures(check, frames).entrySet().stream()
                .flatMap(figure -> Stream.of(figure.getKey(), figure.getValue()))
                .toArray(String[]::new));
        addFindings(files, check);
        files.page
                .section("Check")
                .figure(
                        "The tank as stated",
                        new TankPicture(check.measurement().body().mesh()).wireframe(),
                        "Compare electrode 1 and the direction with your tank. A round tank's data cannot show"
                                + " that they are wrong; its image is then turned or mirrored.");
        check.fit().ifPresent(fit -> {
            files.key("uniformConductivity", fit.conductivity()).key("uniformContactImpedance", fit.contactImpedance());
            files.page
                    .figure(
                            "Measured against a uniform body",
                            against(check.measurement().values(), fit.modelled()),
                            "Objects move dots a little from the line. A wrong order scatters them.")
                    .figure(
                            "Residual by electrode",
                            new Chart("Electrode", "Residual (% of all readings)")
                                    .fromZero()
                                    .dots(
                                            "",
                                            counting(check.electrodeResiduals().size()),
                                            check.electrodeResiduals().stream()
                                                    .mapToDouble(share -> 100 * share)
                                                    .toArray())
                                    .svg(),
                            "One far above the rest has a bad contact or channel, or an object against it.");
        });
        return files.finish();
    }

    static void addFindings(RunFiles files, DataCheck check) {
        files.key("readings", check.measurement().count())
                .key("uniformResidual", check.residual())
                .key("reciprocityError", check.reciprocity().orElse(Double.NaN))
                .key("outlyingElectrodes", check.outliers())
                .key("suspectElectrodes", check.suspects());
        check.rival()
                .ifPresent(rival -> files.key(
                        "betterProtocol", Json.object("advice", rival.advice(), "residual", rival.residual())));
        files.warn(check.warnings());
    }

    static Markup against(PatternTable measured, PatternTable modelled) {
        DoubleSummaryStatistics range =
                Arrays.stream(measured.toArray()).filter(Double::isFinite).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return new Chart("Measured (V)", "Modelled (V)")
                .guide("equal", ends, ends)
                .dots("reading", measured.toArray(), modelled.toArray())
                .svg();
    }

    /** 1, 2, ... up to a count. */
    static double[] counting(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }
}
