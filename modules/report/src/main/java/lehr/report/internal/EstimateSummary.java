package lehr.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Inclusion;
import lehr.eit.inverse.Segmentation;
import lehr.eit.inverse.Series;
import lehr.files.Numbers;
import lehr.files.internal.Json;

/** Calibrated EIT imaging in figures: for the console, the top of the report, and result.json. */
public final class EstimateSummary {
    private static final int MOST_LISTED = 10;

    private EstimateSummary() {}

    /** A few lines for the console. */
    public static List<String> lines(Imaging.Images images) {
        Estimate shown = images.shown();
        int frames = images.frames().size();
        List<String> lines = new ArrayList<>();
        if (frames > 1) {
            lines.add(SeriesSection.summary(images.frames()));
        }
        lines.add((frames == 1 ? "" : "Frame " + (images.shownFrame() + 1) + " " + whyShown(images) + ": ")
                + (shown.objects().isEmpty() ? "no" : shown.objects().size())
                + (shown.objects().size() == 1 ? " object" : " objects") + " in "
                + Numbers.rounded(shown.background(), 3) + " S/m");
        shown.objects().stream()
                .limit(MOST_LISTED)
                .map(EstimateSummary::row)
                .forEach(row -> lines.add("  " + row.get(0) + " at (" + row.get(1) + ") m, size " + row.get(2) + ", "
                        + row.get(3) + " S/m"));
        long solves = evaluations(images);
        lines.add(solves
                + (solves == 1 ? " solve" : " solves")
                + (frames == 1 ? " in " + Numbers.rounded(shown.effort().seconds(), 2) + " s" : " in all"));
        return lines;
    }

    static String whyShown(Imaging.Images images) {
        return images.shown().change().referenceConductivity().isPresent()
                ? "changes most from the reference"
                : "differs most from a uniform body";
    }

    /** The keys are the first frame's, and those under {@code shown} are of the frame that the page shows. */
    static void add(RunFiles files, Imaging.Images images) {
        Estimate shown = images.shown();
        keys(images.first()).forEach(files::key);
        files.key("evaluations", evaluations(images)).key("cgIterationsMean", 0).key("cgIterationsMax", 0);
        shown.change().referenceConductivity().ifPresent(value -> files.key("referenceConductivity", value));
        List<String> figures = new ArrayList<>();
        if (images.frames().size() > 1) {
            files.key("shown", keys(shown));
            figures.addAll(List.of(
                    "Frame shown",
                    images.shownFrame() + 1 + " of " + images.frames().size()));
        }
        Estimate.Fit fit = shown.fit();
        figures.addAll(List.of(
                "Objects", Integer.toString(shown.objects().size()),
                "Background", Numbers.rounded(shown.background(), 3) + " S/m",
                "Noise of a reading",
                        ReconstructionReport.percent(
                                fit.noise() / fit.measured().rms()),
                "Residual over the errors", Numbers.rounded(fit.excess(), 2),
                "Exact solves", Long.toString(shown.effort().evaluations()),
                "Search", Numbers.rounded(shown.effort().seconds(), 2) + " s"));
        files.page.keyFigures(figures.toArray(String[]::new));
    }

    private static long evaluations(Imaging.Images images) {
        return images.frames().stream().mapToLong(Series.Frame::evaluations).sum();
    }

    private static Map<String, Object> keys(Estimate estimate) {
        Estimate.Fit fit = estimate.fit();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("cost", fit.cost());
        keys.put("misfit", fit.misfit());
        keys.put("prior", fit.prior());
        keys.put("relativeMisfit", fit.relativeMisfit());
        keys.put("relativeChange", estimate.change().size());
        keys.put("changeOverNoise", estimate.change().overNoise());
        keys.put("changeExplained", estimate.change().explained());
        keys.put("evaluations", estimate.effort().evaluations());
        keys.put("accepted", estimate.effort().accepted());
        keys.put("annealSeconds", estimate.effort().seconds());
        keys.put("contactImpedance", estimate.image().contactImpedance());
        keys.put("backgroundConductivity", estimate.background());
        keys.put("noise", fit.noise());
        keys.put("errors", fit.errors());
        keys.put(
                "objects",
                estimate.objects().stream().map(EstimateSummary::keys).toList());
        return keys;
    }

    private static Map<String, Object> keys(Inclusion object) {
        return Json.object(
                "class",
                kind(object),
                "label",
                object.conductive() ? Segmentation.CONDUCTIVE : Segmentation.RESISTIVE,
                "centre",
                object.centre(),
                object.centre().size() == 2 ? "area" : "volume",
                object.size(),
                "conductivity",
                object.conductivity(),
                "probability",
                object.probability());
    }

    private static String kind(Inclusion object) {
        return object.conductive() ? "conductive" : "resistive";
    }

    /** Its class, centre, size, conductivity and probability. */
    static List<String> row(Inclusion object) {
        boolean flat = object.centre().size() == 2;
        return List.of(
                kind(object),
                object.centre().stream().map(value -> Numbers.rounded(value, 3)).collect(Collectors.joining(", ")),
                Numbers.rounded(object.size() * (flat ? 1e4 : 1e6), 3) + (flat ? " cm\u00b2" : " cm\u00b3"),
                Numbers.rounded(object.conductivity(), 2),
                Numbers.rounded(object.probability(), 2));
    }
}
