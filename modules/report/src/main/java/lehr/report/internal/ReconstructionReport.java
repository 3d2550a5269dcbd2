package lehr.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.ImageFiles;
import lehr.eit.forward.PatternTable;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Reconstruction;
import lehr.eit.inverse.Series;
import lehr.eit.inverse.UniformFit;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;
import lehr.report.internal.drawing.Page;

/** The files of an EIT reconstruction. */
public final class ReconstructionReport {
    static final String PICTURE = "image.png";
    private static final int SLICES = 6;

    private final Reconstruction result;
    private final Reconstruction.Search search;
    private final RunFiles files;

    private ReconstructionReport(RunInfo run, Reconstruction result) {
        this.result = result;
        search = result.search();
        files = new RunFiles(run);
    }

    /** The names of the files that {@link #files} makes for a mesh and this many frames, result.json aside. */
    public static List<String> names(Mesh mesh, int frames) {
        return Stream.concat(ImageFiles.names(mesh, frames).stream(), Stream.of(PICTURE, RunFiles.REPORT))
                .toList();
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Series series, DataCheck check, List<ImageWarning> warnings) {
        ReconstructionReport report = new ReconstructionReport(run, series.first());
        ImageFiles.of(series.frames().stream().map(Series.Frame::image).toList())
                .forEach(report.files::text);
        report.files.warn(ImageWarning.texts(warnings));
        report.addSummary(
                series.frames().stream().mapToLong(Series.Frame::evaluations).sum());
        CheckReport.addFindings(report.files, check);
        int shown = leastUniform(series);
        TankPicture tank = new TankPicture(series.first().image().mesh());
        report.files.file(
                PICTURE,
                tank.nodal(series.frames().get(shown).image().conductivity(), "S/m")
                        .png());
        if (series.frames().size() > 1) {
            double[] range = SeriesSection.range(series.frames());
            SeriesSection.add(
                    report.files,
                    series.frames(),
                    shown,
                    "It opens on the least uniform frame. The figures above and the sections below are of the first.",
                    image -> tank.nodal(image.conductivity(), range, "S/m"));
        }
        report.addImage(tank);
        report.addSlices();
        report.addFit();
        report.addSearch();
        return report.files.finish();
    }

    /** A few lines for the console. */
    public static List<String> summary(Series series) {
        Reconstruction first = series.first();
        boolean single = series.frames().size() == 1;
        return Stream.of(
                        single
                                ? ""
                                : SeriesSection.summary(series.frames()) + ". Frame " + (leastUniform(series) + 1)
                                        + " is the least uniform",
                        (single ? "Cost " : "The first: cost ") + Numbers.brief(first.cost()) + " = misfit "
                                + Numbers.brief(first.misfit()) + " (" + percent(first.relativeMisfit())
                                + " of the data) + prior " + Numbers.brief(first.prior()),
                        first.search().evaluations() + " candidates in "
                                + Numbers.rounded(first.search().seconds(), 2) + " s")
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The frame, from 0, whose conductivity's logarithm varies most over the nodes. */
    private static int leastUniform(Series series) {
        return IntStream.range(0, series.frames().size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> {
                    double[] logarithms = Arrays.stream(
                                    series.frames().get(frame).image().conductivity())
                            .map(StrictMath::log)
                            .toArray();
                    double mean = Arrays.stream(logarithms).average().orElseThrow();
                    return Arrays.stream(logarithms)
                            .map(value -> Math.pow(value - mean, 2))
                            .sum();
                }))
                .orElseThrow();
    }

    /** A share as text such as "1.2%". */
    public static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + "%";
    }

    private void addSummary(long evaluations) {
        UniformFit uniform = result.problem().start();
        files.key("cost", result.cost())
                .key("misfit", result.misfit())
                .key("prior", result.prior())
                .key("relativeMisfit", result.relativeMisfit())
                .key("evaluations", evaluations)
                .key("accepted", search.accepted())
                .key("stopReason", Spelling.normal(search.stopReason().name()))
                .key("annealSeconds", search.seconds())
                .key("cgIterationsMean", search.cgIterationsMean())
                .key("cgIterationsMax", search.cgIterationsMax())
                .key("kernel", Spelling.normal(search.kernel().name()))
                .key("uniformConductivity", uniform.conductivity())
                .key("uniformMisfit", uniform.misfit())
                .key("contactImpedance", result.image().contactImpedance());
        files.page.keyFigures(
                "Cost", Numbers.rounded(result.cost(), 5),
                "Misfit", Numbers.rounded(result.misfit(), 4) + " \u03a9",
                "Prior", Numbers.rounded(result.prior(), 4),
                "Misfit, share of the data", percent(result.relativeMisfit()),
                "The same for a uniform body", percent(uniform.relativeMisfit()),
                "Candidates", Long.toString(search.evaluations()),
                "Annealing", Numbers.rounded(search.seconds(), 2) + " s");
    }

    private void addImage(TankPicture tank) {
        Mesh mesh = result.image().mesh();
        TankPicture.Field conductivity = tank.nodal(result.image().conductivity(), "S/m");
        double[] factors = search.crystallization().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        files.page
                .section("Image")
                .figure(
                        "Conductivity (S/m)",
                        conductivity.svg("Conductivity in S/m"),
                        (mesh.dimension() == 2 ? "" : "A cut at half height. ")
                                + "x runs to the right and y up. Electrodes are orange. The best uniform body has "
                                + Numbers.rounded(result.problem().start().conductivity(), 3) + " S/m.")
                .figure(
                        "Crystallization factors",
                        tank.nodal(factors, "c").svg("Crystallization factors"),
                        "Each node's factor over the last levels."
                                + " Light nodes could take only tiny steps: the data or a bound holds them.");
    }

    private void addSlices() {
        addSlices(
                files.page,
                result.image().mesh(),
                tank -> tank.nodal(result.image().conductivity(), "S/m"));
    }

    static void addSlices(Page page, Mesh mesh, Function<TankPicture, TankPicture.Field> painter) {
        if (mesh.dimension() == 3) {
            page.section("Slices", "From the floor up, on one colour scale, each with its nearest ring of electrodes.");
            for (int slice = 0; slice < SLICES; slice++) {
                double z = mesh.least(2) + (slice + 0.5) / SLICES * (mesh.greatest(2) - mesh.least(2));
                String heading = "z = " + Numbers.rounded(z, 3) + " m";
                page.figure(
                        heading, painter.apply(new TankPicture(mesh, z)).svg("Conductivity in S/m at " + heading), "");
            }
        }
    }

    private void addFit() {
        PatternTable measured = result.measured();
        PatternTable modelled = result.modelled();

        double[] numbers = CheckReport.counting(measured.electrodes());
        int worst = IntStream.range(0, measured.patterns())
                .boxed()
                .max(Comparator.comparingDouble(this::squaredError))
                .orElseThrow();
        files.page
                .section("Fit")
                .figure(
                        "Measured against modelled voltages",
                        CheckReport.against(measured, modelled),
                        "Every reading that was used.")
                .figure(
                        "The pattern that fits worst: " + (worst + 1),
                        new Chart("Channel", "Voltage (V)")
                                .line("modelled", numbers, modelled.row(worst))
                                .dots("measured", numbers, measured.row(worst))
                                .svg(),
                        "A dot far from the line points to a bad channel or contact.")
                .figure("Contact impedances", contacts(result.image()), "Fitted together with the image.");
    }

    static Markup contacts(Image image) {
        return new Chart("Electrode", "Contact impedance (\u03a9 m\u00b2)")
                .fromZero()
                .dots("", CheckReport.counting(image.mesh().electrodeCount()), image.contactImpedance())
                .svg();
    }

    private double squaredError(int pattern) {
        double sum = 0;
        for (int electrode = 0; electrode < result.measured().electrodes(); electrode++) {
            double error = result.measured().get(pattern, electrode)
                    - result.modelled().get(pattern, electrode);
            sum += Double.isNaN(error) ? 0 : error * error;
        }
        return sum;
    }

    private void addSearch() {
        double[] temperatures = byStage(stage -> stage.level().temperature());
        files.page
                .section("Annealing")
                .figure(
                        "Cost",
                        Chart.overTemperature("Mean accepted cost")
                                .logY()
                                .line(
                                        "",
                                        temperatures,
                                        byStage(stage -> stage.level().meanCost()))
                                .svg(),
                        "Early levels count the prior more heavily, so that large shapes form first.")
                .figure(
                        "Acceptance",
                        Chart.overTemperature("Moves accepted (%)")
                                .fromZero()
                                .line(
                                        "",
                                        temperatures,
                                        byStage(stage -> 100 * stage.level().acceptance()))
                                .svg(),
                        "The crystallization factors shorten the steps to keep this steady.")
                .figure(
                        "Conjugate-gradient iterations",
                        Chart.overTemperature("Mean for a candidate")
                                .fromZero()
                                .line("", temperatures, byStage(Reconstruction.Stage::cgIterations))
                                .svg(),
                        "Zero means that the first bounds decided. The mean is "
                                + Numbers.rounded(search.cgIterationsMean(), 2) + " and the most "
                                + search.cgIterationsMax() + ".");
    }

    private double[] byStage(ToDoubleFunction<Reconstruction.Stage> value) {
        return search.stages().stream().mapToDouble(value).toArray();
    }
}
