package lehr.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.ImageFiles;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Layer;
import lehr.eit.inverse.Segmentation;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.ColourScale;

/** The files of calibrated EIT imaging: the image, its objects, and how sure they are. */
public final class EstimateReport {
    private final Estimate estimate;
    private final Mesh mesh;
    private final TankPicture tank;
    private final ContrastScale contrast;
    private final RunFiles files;

    private EstimateReport(RunInfo run, Estimate estimate) {
        this.estimate = estimate;
        mesh = estimate.image().mesh();
        tank = new TankPicture(mesh);
        contrast = new ContrastScale(estimate);
        files = new RunFiles(run);
    }

    /** The names of the files that {@link #files} makes for a mesh and this many frames, result.json aside. */
    public static List<String> names(Mesh mesh, int frames) {
        return Stream.concat(ReconstructionReport.names(mesh, frames).stream(), Stream.of(ImageFiles.UNCERTAINTY))
                .toList();
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(
            RunInfo run, Imaging.Images images, DataCheck check, List<ImageWarning> warnings) {
        EstimateReport report = new EstimateReport(run, images.shown());
        ImageFiles.of(images.frames().stream().map(Series.Frame::image).toList(), Optional.of(images.first()))
                .forEach(report.files::text);
        report.files.warn(ImageWarning.texts(warnings));
        EstimateSummary.add(report.files, images);
        CheckReport.addFindings(report.files, check);
        if (images.frames().size() > 1) {
            ContrastScale scale = report.contrast;
            ColourScale shared = scale.colours(scale.ofConductivity(SeriesSection.range(images.frames())));
            SeriesSection.add(
                    report.files,
                    images.frames(),
                    images.shownFrame(),
                    "The figures above and the sections below are of frame " + (images.shownFrame() + 1) + ", which "
                            + EstimateSummary.whyShown(images) + ".",
                    image -> report.tank.nodal(scale.ofConductivity(image.conductivity()), shared, "S/m"));
        }
        report.addImage();
        report.addUncertainty();
        report.addFit();
        return report.files.finish();
    }

    private void addImage() {
        double[] nodes = contrast.ofContrast(estimate.nodes().contrast());
        ColourScale scale = contrast.colours(nodes);
        TankPicture.Field conductivity =
                tank.ofPixels(contrast.ofContrast(estimate.pixels().contrast()), true, scale, "S/m");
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
                        "Colours follow the contrast (s - b)/(s + b) to "
                                + (estimate.change().referenceConductivity().isPresent()
                                        ? "the reference's conductivity b. Pale grey is no change, and"
                                        : "the background b, so")
                                + " insulators and metals show alike.")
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
                            estimate.objects().stream()
                                    .map(EstimateSummary::row)
                                    .toList());
        }
        ReconstructionReport.addSlices(files.page, mesh, cut -> cut.nodal(nodes, scale, "S/m"));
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
}
