package lehr.report.internal.eit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.EitImage;
import lehr.eit.format.ImageFiles;
import lehr.eit.forward.PatternTable;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.ImageWarning;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Page;

/** The files and the console summary of an EIT image, by any method. */
public final class ImageReport {
    private static final String PICTURE = "image.png";
    private static final int SLICES = 6;

    private final EitImage image;

    /** The frame that the page describes in full. */
    private final MethodSections detail;

    public ImageReport(EitImage image) {
        this.image = image;
        detail = MethodSections.of(image.shown().orElse(image.first()), image.method());
    }

    /** The names of the files that {@link #files} may make of a recording, result.json aside. */
    public static List<String> names(Recording recording) {
        return Stream.concat(
                        ImageFiles.names(
                                recording.body().mesh(), recording.frames().size())
                                .stream(),
                        Stream.of(
                                ImageFiles.UNCERTAINTY,
                                ImageFiles.SUSCEPTIVITY,
                                ImageFiles.SUSCEPTIVITY_FRAMES,
                                PICTURE,
                                RunFiles.REPORT))
                .toList();
    }

    /** Each file's content by its name, in the order to write them. */
    public Map<String, byte[]> files(RunInfo run) {
        RunFiles files = new RunFiles(run);
        TankPicture tank = new TankPicture(image.mesh());
        image.files().forEach(files::text);
        files.warn(image.warnings().stream().map(ImageWarning::text).toList());
        addKeys(files);
        CheckReport.addFindings(files, image.check());
        TankPicture.Field picture =
                detail.picture(tank, image.frames().get(image.shownFrame()).image());
        files.file(PICTURE, picture.png());
        Page page = files.page;
        if (isSeries()) {
            addSeries(files, tank);
            addAnswers(page);
            page.section("Frame " + detailedFrame(), orientation());
            addPicture(page, image.shown().isPresent() ? picture : detail.picture(tank, detail.frame.image()));
            SeriesSection.addMisfits(page, image.frames());
        } else {
            addPicture(page.section("Image", orientation()), picture);
            addAnswers(page);
        }
        addSlices(page);
        detail.addUncertainty(page, tank);
        addFit(page);
        page.section("Search").keyFigures(detail.keyFigures().toArray(String[]::new));
        detail.addSearch(page, tank);
        return files.key("method", image.method()).finish();
    }

    /** A few lines for the console, warnings first. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        image.warnings().forEach(warning -> lines.add("Warning: " + warning.text()));
        List<String> findings = new ArrayList<>(detail.findings());
        if (isSeries()) {
            String shown = "Frame " + (image.shownFrame() + 1) + " " + detail.whyShown();
            lines.add(SeriesSection.summary(image.frames()) + (image.shown().isPresent() ? "" : ". " + shown));
            findings.set(0, (image.shown().isPresent() ? shown : "The first") + ": " + findings.get(0));
        } else {
            findings.set(
                    0,
                    findings.get(0).substring(0, 1).toUpperCase(Locale.ROOT)
                            + findings.get(0).substring(1));
        }
        lines.addAll(findings);
        lines.add(evaluations() + " " + detail.evaluationName() + (evaluations() == 1 ? "" : "s")
                + (isSeries()
                        ? " in all"
                        : " in " + Numbers.rounded(image.first().seconds(), 2) + " s"));
        return lines;
    }

    /** The keys are the first frame's, and those under {@code shown} are of the frame that the page shows. */
    private void addKeys(RunFiles files) {
        MethodSections.of(image.first(), image.method()).keys().forEach(files::key);
        files.key("evaluations", evaluations());
        if (isSeries() && image.shown().isPresent()) {
            files.key("shown", detail.keys());
        }
    }

    private String orientation() {
        return (image.mesh().dimension() == 2 ? "" : "Flat pictures are cuts, at half height unless they give a z. ")
                + "x runs to the right and y up. Electrodes are orange.";
    }

    /** A cut may miss solid objects, so a view of their surfaces takes its place. */
    private void addPicture(Page page, TankPicture.Field picture) {
        if (detail.frame instanceof Estimate estimate && !estimate.surfaces().isEmpty()) {
            SolidView.add(page, estimate);
        } else {
            page.figure("Conductivity (S/m)", picture.svg("Conductivity in S/m"), detail.caption());
        }
    }

    private void addAnswers(Page page) {
        Answers answers = detail.answers();
        String frame = isSeries() ? " in frame " + detailedFrame() : "";
        page.column(() -> {
            page.paragraph("What was found" + frame, answers.found());
            detail.addObjects(page);
            page.paragraph("How sure it is", answers.certainty())
                    .paragraph("Do the data fit?", answers.fit(!image.warnings().isEmpty()) + calibratedElectrodes());
        });
    }

    /** Says why electrodes that the check of the frame alone names draw no warning. */
    private String calibratedElectrodes() {
        List<Integer> electrodes = new ArrayList<>(image.check().outliers());
        electrodes.removeAll(image.check().suspects());
        return electrodes.isEmpty()
                ? ""
                : " The misfit to a uniform body at electrode" + (electrodes.size() == 1 ? " " : "s ")
                        + electrodes.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + " is in the reference too, so the calibration removes it.";
    }

    private void addSeries(RunFiles files, TankPicture tank) {
        String shown = "frame " + (image.shownFrame() + 1) + ", which " + detail.whyShown() + ".";
        SeriesSection.add(
                files,
                image.frames(),
                image.shownFrame(),
                image.shown().isPresent()
                        ? "The rest of the page is of " + shown
                        : "It opens on " + shown + " The rest of the page is of the first.",
                detail.seriesPainter(tank, SeriesSection.range(image.frames())));
    }

    private void addSlices(Page page) {
        Mesh mesh = image.mesh();
        if (mesh.dimension() == 3) {
            page.section("Slices", "From the floor up, on one colour scale, each with its nearest ring of electrodes.");
            for (int slice = 0; slice < SLICES; slice++) {
                double z = mesh.least(2) + (slice + 0.5) / SLICES * (mesh.greatest(2) - mesh.least(2));
                String heading = "z = " + Numbers.rounded(z, 3) + " m";
                page.figure(
                        heading, detail.slice(new TankPicture(mesh, z)).svg("Conductivity in S/m at " + heading), "");
            }
        }
    }

    private void addFit(Page page) {
        FrameResult frame = detail.frame;
        PatternTable measured = frame.measured();
        PatternTable modelled = frame.modelled();
        double[] channels = CheckReport.counting(measured.electrodes());
        int worst = IntStream.range(0, measured.patterns())
                .boxed()
                .max(Comparator.comparingDouble(pattern -> squaredError(measured.row(pattern), modelled.row(pattern))))
                .orElseThrow();
        page.section("Fit")
                .figure(
                        "Measured against modelled voltages",
                        CheckReport.against(measured, modelled),
                        "Every reading that was used, with the instrument's errors still in it.")
                .figure(
                        "The pattern that fits worst: " + (worst + 1),
                        new Chart("Channel", "Voltage (V)")
                                .line("modelled", channels, modelled.row(worst))
                                .dots("measured", channels, measured.row(worst))
                                .svg(),
                        "A dot far from the line points to a bad channel or contact.")
                .figure(
                        "Contact impedances",
                        new Chart("Electrode", "Contact impedance (\u03a9 m\u00b2)")
                                .fromZero()
                                .dots(
                                        "",
                                        CheckReport.counting(image.mesh().electrodeCount()),
                                        frame.image().contactImpedance())
                                .svg(),
                        "Fitted to the readings. Electrodes that drive no current tell little of theirs.");
    }

    private static double squaredError(double[] measured, double[] modelled) {
        return IntStream.range(0, measured.length)
                .mapToDouble(channel -> Math.pow(measured[channel] - modelled[channel], 2))
                .filter(Double::isFinite)
                .sum();
    }

    /** The number, from 1, of the frame that the page describes in full. */
    private int detailedFrame() {
        return image.shown().isPresent() ? image.shownFrame() + 1 : 1;
    }

    private boolean isSeries() {
        return image.frames().size() > 1;
    }

    private long evaluations() {
        return image.frames().stream().mapToLong(Series.Frame::evaluations).sum();
    }
}
