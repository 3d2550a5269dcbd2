package lehr.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.ImageFiles;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Layer;
import lehr.eit.inverse.Segmentation;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.ColourScale;

/** The files of calibrated EIT imaging: the image, its objects, and how sure they are. */
public final class EstimateReport {
    /** A residual over this many times the learned errors means that something is unexplained. */
    private static final double POOR_FIT = 3;

    private final Estimate estimate;
    private final Mesh mesh;
    private final TankPicture tank;
    private final RunFiles files;

    private EstimateReport(RunInfo run, Estimate estimate) {
        this.estimate = estimate;
        mesh = estimate.image().mesh();
        tank = new TankPicture(mesh);
        files = new RunFiles(run);
    }

    /** The names of the files that {@link #files} makes for a mesh and this many frames, result.json aside. */
    public static List<String> names(Mesh mesh, int frames) {
        return Stream.concat(ReconstructionReport.names(mesh, frames).stream(), Stream.of(ImageFiles.UNCERTAINTY))
                .toList();
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Imaging.Images images, DataCheck check) {
        EstimateReport report = new EstimateReport(run, images.first());
        ImageFiles.of(images.frames().stream().map(Series.Frame::image).toList(), Optional.of(images.first()))
                .forEach(report.files::text);
        report.addSummary(
                images.frames().stream().mapToLong(Series.Frame::evaluations).sum());
        CheckReport.addFindings(report.files, check);
        if (images.frames().size() > 1) {
            ColourScale shared = report.conductivityScale(report.contrasts(SeriesSection.range(images.frames())));
            SeriesSection.add(
                    report.files,
                    images.frames(),
                    image -> report.tank.nodal(report.contrasts(image.conductivity()), shared, "S/m"));
        }
        report.addImage();
        report.addUncertainty();
        report.addFit();
        return report.files.finish();
    }

    /** Why the image should not be trusted, if there is a plain reason. */
    public static Optional<String> warning(Estimate estimate) {
        return estimate.fit().excess() < POOR_FIT
                ? Optional.empty()
                : Optional.of("The image misses the data by "
                        + Numbers.rounded(estimate.fit().excess(), 2)
                        + " times their errors. Try more evaluations, or another prior.");
    }

    /** A few lines for the console. */
    public static List<String> summary(Imaging.Images images) {
        Estimate first = images.first();
        List<String> lines = new ArrayList<>();
        lines.add((images.frames().size() == 1 ? "" : images.frames().size() + " frames. The first: ")
                + (first.objects().isEmpty() ? "no" : first.objects().size())
                + (first.objects().size() == 1 ? " object" : " objects") + " in "
                + Numbers.rounded(first.background(), 3) + " S/m");
        first.objects().stream()
                .limit(10)
                .map(EstimateReport::row)
                .forEach(row -> lines.add("  " + row.get(0) + " at (" + row.get(1) + ") m, size " + row.get(2) + ", "
                        + row.get(3) + " S/m"));
        lines.add(first.effort().evaluations() + (first.effort().evaluations() == 1 ? " solve in " : " solves in ")
                + Numbers.rounded(first.effort().seconds(), 2) + " s");
        return lines;
    }

    private void addSummary(long evaluations) {
        Estimate.Fit fit = estimate.fit();
        files.key("cost", fit.cost())
                .key("misfit", fit.misfit())
                .key("prior", fit.prior())
                .key("relativeMisfit", fit.relativeMisfit())
                .key("evaluations", evaluations)
                .key("accepted", estimate.effort().accepted())
                .key("annealSeconds", estimate.effort().seconds())
                .key("cgIterationsMean", 0)
                .key("cgIterationsMax", 0)
                .key("contactImpedance", estimate.image().contactImpedance())
                .key("backgroundConductivity", estimate.background())
                .key("noise", fit.noise())
                .key("errors", fit.errors())
                .key(
                        "objects",
                        estimate.objects().stream()
                                .map(one -> Json.object(
                                        "class",
                                        kind(one),
                                        "label",
                                        one.conductive() ? Segmentation.CONDUCTIVE : Segmentation.RESISTIVE,
                                        "centre",
                                        one.centre(),
                                        mesh.dimension() == 2 ? "area" : "volume",
                                        one.size(),
                                        "conductivity",
                                        one.conductivity(),
                                        "probability",
                                        one.probability()))
                                .toList());
        files.page.keyFigures(
                "Objects", Integer.toString(estimate.objects().size()),
                "Background", Numbers.rounded(estimate.background(), 3) + " S/m",
                "Noise of a reading",
                        ReconstructionReport.percent(
                                fit.noise() / fit.measured().rms()),
                "Residual over the errors", Numbers.rounded(fit.excess(), 2),
                "Exact solves", Long.toString(estimate.effort().evaluations()),
                "Search", Numbers.rounded(estimate.effort().seconds(), 2) + " s");
        warning(estimate).ifPresent(files.page::warning);
    }

    private void addImage() {
        ColourScale scale = conductivityScale(estimate.nodes().contrast());
        TankPicture.Field conductivity = tank.ofPixels(estimate.pixels().contrast(), true, scale, "S/m");
        double[] classes = Arrays.stream(estimate.pixels().labels())
                .mapToDouble(label -> label == Segmentation.RESISTIVE ? -1 : label == Segmentation.CONDUCTIVE ? 1 : 0)
                .toArray();
        files.file(ReconstructionReport.PICTURE, conductivity.png());
        files.page
                .section(
                        "Image",
                        (mesh.dimension() == 2 ? "" : "Pictures are cuts at half height. ")
                                + "x runs to the right and y up. Electrodes are orange.")
                .figure(
                        "Conductivity (S/m)",
                        conductivity.svg("Conductivity in S/m"),
                        "Colours follow the contrast (s - b)/(s + b) to the background b, so insulators and"
                                + " metals show alike.")
                .figure(
                        "Segmentation",
                        tank.ofPixels(
                                        classes,
                                        false,
                                        ColourScale.signed(1, Map.of(-1.0, "less", 0.0, "same", 1.0, "more")),
                                        "")
                                .svg("Segmentation"),
                        "Blue objects are more resistive than the background, and red ones more conductive.");
        if (!estimate.objects().isEmpty()) {
            files.page
                    .section("Objects")
                    .table(
                            List.of(
                                    "Class",
                                    "Centre (m)",
                                    mesh.dimension() == 2 ? "Area" : "Volume",
                                    "Conductivity (S/m)",
                                    "Mean probability"),
                            estimate.objects().stream().map(EstimateReport::row).toList());
        }
        ReconstructionReport.addSlices(
                files.page, mesh, cut -> cut.nodal(estimate.nodes().contrast(), scale, "S/m"));
    }

    private void addUncertainty() {
        Layer pixels = estimate.pixels();
        ColourScale chance = new ColourScale(new double[] {0, 1});
        double[] spread =
                Arrays.stream(pixels.spread()).filter(Double::isFinite).toArray();
        files.page
                .section(
                        "How sure it is",
                        "From draws of the posterior, at the temperature of the learned errors. They hold only"
                                + " if the prior suits the body.")
                .smallFigure(
                        "Probability of a resistive object",
                        tank.ofPixels(pixels.probability(false), true, chance, "p")
                                .svg("Probability of a resistive object"),
                        "")
                .smallFigure(
                        "Probability of a conductive object",
                        tank.ofPixels(pixels.probability(true), true, chance, "p")
                                .svg("Probability of a conductive object"),
                        "")
                .smallFigure(
                        "Spread",
                        tank.ofPixels(
                                        pixels.spread(),
                                        true,
                                        new ColourScale(new double[] {
                                            0,
                                            Math.max(
                                                    0.01,
                                                    Arrays.stream(spread).max().orElse(0))
                                        }),
                                        "")
                                .svg("Spread"),
                        "The standard deviation of the contrast.")
                .smallFigure(
                        "Where the electrodes are blind",
                        tank.nodal(
                                        estimate.smallestSeen().stream()
                                                .mapToDouble(metres -> 1000 * metres)
                                                .toArray(),
                                        "mm")
                                .svg("The smallest object that is seen"),
                        "The diameter of a lone insulator whose signal is five times the errors. Light places"
                                + " are seen worst.");
    }

    private void addFit() {
        files.page
                .section("Fit")
                .figure(
                        "Measured against modelled voltages",
                        CheckReport.against(
                                estimate.fit().measured(), estimate.fit().modelled()),
                        "Every reading that was used, before the instrument's errors are taken off.")
                .figure(
                        "Contact impedances",
                        ReconstructionReport.contacts(estimate.image()),
                        "Calibrated. Electrodes that drive no current tell little of theirs.");
        List<Estimate.Round> rounds = estimate.effort().rounds();
        if (!rounds.isEmpty()) {
            Chart cost = new Chart("Exact solves", "Best cost");
            rounds.stream()
                    .collect(Collectors.groupingBy(Estimate.Round::stage, TreeMap::new, Collectors.toList()))
                    .forEach((stage, own) -> cost.line(
                            "stage " + stage,
                            own.stream()
                                    .mapToDouble(Estimate.Round::evaluations)
                                    .toArray(),
                            own.stream().mapToDouble(Estimate.Round::cost).toArray()));
            files.page.figure(
                    "Annealing",
                    cost.svg(),
                    "Each stage trusts the readings more, so its costs are its own. A last stage that still"
                            + " falls asks for more evaluations.");
        }
    }

    private double[] contrasts(double[] conductivity) {
        return Arrays.stream(conductivity)
                .map(value -> (value - estimate.background()) / (value + estimate.background()))
                .toArray();
    }

    /** Even in the contrast, and labelled in S/m. */
    private ColourScale conductivityScale(double[] contrasts) {
        double reach =
                Math.max(0.01, Arrays.stream(contrasts).map(Math::abs).max().orElseThrow());
        return ColourScale.signed(
                reach,
                IntStream.rangeClosed(-2, 2)
                        .mapToObj(i -> reach * i / 2)
                        .collect(Collectors.toMap(
                                contrast -> contrast,
                                contrast -> Numbers.rounded(
                                        estimate.background() * (1 + contrast) / (1 - contrast),
                                        reach > 0.3 ? 2 : 3))));
    }

    private static String kind(Inclusion object) {
        return object.conductive() ? "conductive" : "resistive";
    }

    private static List<String> row(Inclusion object) {
        boolean flat = object.centre().size() == 2;
        return List.of(
                kind(object),
                object.centre().stream().map(value -> Numbers.rounded(value, 3)).collect(Collectors.joining(", ")),
                Numbers.rounded(object.size() * (flat ? 1e4 : 1e6), 3) + (flat ? " cm\u00b2" : " cm\u00b3"),
                Numbers.rounded(object.conductivity(), 2),
                Numbers.rounded(object.probability(), 2));
    }
}
