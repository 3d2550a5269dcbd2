package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.Analysis;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.Numbers;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Drawing;
import lehr.report.internal.drawing.Markup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The files of an AVL geometry's analysis. */
public final class AvlReport {
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(RunFiles.REPORT);

    private static final int PICTURE_SIZE = 420;

    private AvlReport() {}

    /** The lines for the console. */
    public static List<String> summary(Analysis analysis) {
        return analysis.coefficients().entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "%-4s%10s", entry.getKey(), shown(entry.getValue())))
                .toList();
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Analysis analysis) {
        AvlModel model = analysis.model();
        RunFiles files = new RunFiles(run).key("alpha", analysis.alphaDegrees());
        Map<String, Double> named = analysis.coefficients();
        named.forEach(files::key);
        files.key("panels", model.lattice().panelCount()).key("notes", model.notes());
        files.page.keyFigures(named.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), shown(entry.getValue())))
                .toArray(String[]::new));
        model.notes().forEach(files.page::warning);
        files.page
                .section(
                        model.title(),
                        "At " + Numbers.brief(analysis.alphaDegrees()) + "\u00b0, with "
                                + model.lattice().panelCount()
                                + " panels. Derivatives are per radian, in stability axes. CDi is from the"
                                + " Trefftz plane.")
                .figure(
                        "Strips",
                        strips(model.lattice().strips()),
                        "From above, and from behind. Check that this is the aircraft you meant.")
                .figure(
                        "Span load",
                        spanLoad(model.lattice().strips(), analysis.circulation()),
                        "Each strip's lift coefficient on its own chord. Upright surfaces are left out.");
        return files.finish();
    }

    /** A coefficient to five decimals, as AVL prints it. */
    private static String shown(double value) {
        return String.format(Locale.ROOT, "%.5f", Math.rint(value * 1e5) / 1e5 + 0.0);
    }

    private static Markup strips(List<Strip> strips) {
        Envelope plan = new Envelope();
        Envelope behind = new Envelope();
        strips.forEach(strip -> {
            Arrays.stream(corners(strip)).forEach(plan::expandToInclude);
            Stream.of(strip.start(), strip.end()).forEach(end -> behind.expandToInclude(end.y(), end.z()));
        });
        double scale = (PICTURE_SIZE - 40) / Math.max(plan.getWidth(), plan.getHeight() + behind.getHeight());
        Drawing drawing = new Drawing(
                PICTURE_SIZE,
                (int) (50 + scale * (plan.getHeight() + behind.getHeight())),
                scale,
                "The lattice's strips");
        double middle = PICTURE_SIZE / 2.0 - scale * plan.centre().x;
        Drawing.View above = drawing.view(middle, 10 + scale * plan.getMaxY());
        Drawing.View aft = drawing.view(middle, 40 + scale * (plan.getHeight() + behind.getMaxY()));
        for (Strip strip : strips) {
            above.shape(corners(strip), "#b5d7f0");
            aft.bar(
                    2 / scale,
                    "#0072b2",
                    new Coordinate(strip.start().y(), strip.start().z()),
                    new Coordinate(strip.end().y(), strip.end().z()));
        }
        return drawing.finish();
    }

    private static Coordinate[] corners(Strip strip) {
        Vector3 a = strip.start();
        Vector3 b = strip.end();
        return new Coordinate[] {
            new Coordinate(a.y(), -a.x()),
            new Coordinate(b.y(), -b.x()),
            new Coordinate(b.y(), -b.x() - strip.chord()),
            new Coordinate(a.y(), -a.x() - strip.chord())
        };
    }

    private static Markup spanLoad(List<Strip> strips, double[] circulation) {
        Chart chart = new Chart("y", "Section lift coefficient").fromZero();
        IntStream.range(0, strips.size())
                .boxed()
                .filter(i ->
                        Math.abs(strips.get(i).end().y() - strips.get(i).start().y())
                                > strips.get(i).width() / 2)
                .sorted(Comparator.comparingDouble(i -> strips.get(i).centre().y()))
                .collect(Collectors.groupingBy(i -> strips.get(i).surface(), TreeMap::new, Collectors.toList()))
                .forEach((surface, own) -> chart.line(
                        "surface " + (surface + 1),
                        own.stream()
                                .mapToDouble(i -> strips.get(i).centre().y())
                                .toArray(),
                        own.stream()
                                .mapToDouble(
                                        i -> Math.signum(strips.get(i).end().y()
                                                        - strips.get(i).start().y())
                                                * 2
                                                * circulation[i]
                                                / strips.get(i).chord())
                                .toArray()));
        return chart.svg();
    }
}
