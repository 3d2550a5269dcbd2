package lehr.report.internal.chest;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.Ventilation;
import lehr.eit.chest.Breath;
import lehr.eit.chest.PeepTrial;
import lehr.eit.chest.RegionalMeasures;
import lehr.files.Numbers;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Page;

/** The files and the console summary of chest recordings. Of several, the first is described in full. */
public final class ChestReport {
    public static final String FRAMES = "frames.npy";

    /** The names of the run's files, result.json aside. */
    public static final List<String> NAMES =
            List.of("tidal.csv", "delay.csv", "cardiac.csv", "waveform.csv", "breaths.csv", FRAMES, RunFiles.REPORT);

    /** A longer curve is drawn by the least and the greatest value of this many spans. */
    private static final int MOST_SPANS = 700;

    private final List<Ventilation> all;
    private final Ventilation first;
    private final Optional<PeepTrial> trial;

    public ChestReport(List<Ventilation> all, Optional<PeepTrial> trial) {
        this.all = all;
        this.trial = trial;
        first = all.get(0);
    }

    /** Those of every recording, each once. */
    public List<String> warnings() {
        return all.stream()
                .flatMap(one -> one.warnings().stream()
                        .map(text ->
                                all.stream().allMatch(other -> other.warnings().contains(text))
                                        ? text
                                        : one.name() + ": " + text))
                .distinct()
                .toList();
    }

    /** What the page is about. */
    public String title() {
        return first.name() + (all.size() > 1 ? " and others" : "");
    }

    /** A few lines for the console. */
    public List<String> summary() {
        return Stream.concat(
                        all.stream()
                                .map(one -> one.name() + ": "
                                        + one.measures()
                                                .map(measures -> one.breaths().size()
                                                        + (one.breaths().size() == 1 ? " breath at " : " breaths at ")
                                                        + Numbers.rounded(one.breathsPerMinute(), 3)
                                                        + " a minute, right share "
                                                        + Numbers.percent(measures.rightShare())
                                                        + ", centre of ventilation "
                                                        + Numbers.percent(measures.centreOfVentilation()))
                                                .orElse("no breath")),
                        trial.map(ComparisonSection::crossing).stream())
                .toList();
    }

    /** The file of every frame's image, which is made as it is written. */
    public Map<String, OutputFolder.Content> frames() {
        return Map.of(FRAMES, out -> ChestTables.writeFrames(first, out));
    }

    /** Each file's content by its name, in the order to write them. */
    public Map<String, byte[]> files(RunInfo run) {
        RunFiles files = new RunFiles(run);
        ChestTables.keys(first).forEach(files::key);
        files.text("tidal.csv", ChestTables.square(first.tidalImage()));
        files.text("delay.csv", ChestTables.square(first.delayImage()));
        files.text("cardiac.csv", ChestTables.square(first.cardiacImage()));
        files.text("waveform.csv", ChestTables.waveform(first));
        files.text("breaths.csv", ChestTables.breaths(first));
        files.warn(warnings());
        trial.ifPresent(steps -> ComparisonSection.add(files, steps));
        if (all.size() > 1) {
            ComparisonSection.add(files, all);
        } else {
            first.measures()
                    .ifPresent(measures -> files.page.keyFigures(
                            "Breaths a minute", Numbers.rounded(first.breathsPerMinute(), 3),
                            "Right share", Numbers.percent(measures.rightShare()),
                            "Centre of ventilation", Numbers.percent(measures.centreOfVentilation()),
                            "Global inhomogeneity", Numbers.rounded(measures.globalInhomogeneity(), 2),
                            "Breaths", Integer.toString(first.breaths().size())));
        }
        addImages(files.page);
        addCurves(files.page);
        first.measures().ifPresent(measures -> addMeasures(files.page, measures));
        addHeart(files.page);
        return files.finish();
    }

    /** The greatest magnitude in an image. */
    static double reach(double[] image) {
        return Arrays.stream(image)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private void addImages(Page page) {
        ChestPicture picture = new ChestPicture(first);
        page.section(
                "Ventilation" + (all.size() > 1 ? " in " + first.name() : ""),
                "Seen from the feet, as a CT is. Check the electrodes' numbers against your belt: the data"
                        + " cannot show that"
                        + " they are turned or mirrored. Lehr is for research, and is not a medical device.");
        if (!first.breaths().isEmpty()) {
            double[] tidal = first.tidalImage();
            page.figure(
                    "Tidal image",
                    picture.svg(tidal, ChestPicture.airScale(reach(tidal)), "Air", "The mean tidal image"),
                    "The end of inspiration less its start, as a mean over the breaths."
                            + (first.badElectrodes().isEmpty() ? "" : " Red electrodes are left out."));
        }
        Film.add(page, first, picture);
    }

    private void addHeart(Page page) {
        double rate = first.heartbeatsPerMinute();
        if (Double.isNaN(rate)) {
            page.section("Heart", "No heartbeat stands out from the breathing and the noise.");
            return;
        }
        double[] swing = first.cardiacImage();
        page.section("Heart", "A rhythm of " + Math.round(rate) + " a minute is left beside the breathing.")
                .figure(
                        "Cardiac signal",
                        new ChestPicture(first)
                                .svg(
                                        swing,
                                        new ColourScale(Arrays.stream(swing)
                                                .filter(Double::isFinite)
                                                .toArray()),
                                        "Swing",
                                        "The cardiac signal"),
                        "Each pixel's swing at that rate, in the tidal image's unit. It is not perfusion.");
    }

    private void addCurves(Page page) {
        page.section("Waveforms", "Sums of each frame's image, unfiltered, in units of the mean tidal change.");
        Chart global = curve(new Chart("Time (s)", "Air"), "", first.waveform());
        if (first.breaths().size() < MOST_SPANS) {
            global.dots(
                    "end-expiratory level",
                    first.breaths().stream()
                            .mapToDouble(breath -> breath.start() / first.frameRate())
                            .toArray(),
                    first.breaths().stream()
                            .mapToDouble(Breath::endExpiratoryLevel)
                            .toArray());
        }
        Chart regional = new Chart("Time (s)", "Air");
        for (boolean front : new boolean[] {true, false}) {
            for (boolean right : new boolean[] {true, false}) {
                curve(regional, (right ? "R " : "L ") + (front ? "front" : "back"), first.waveform(right, front));
            }
        }
        page.figure("Global", global.svg(), "").figure("By quadrant", regional.svg(), "");
    }

    private Chart curve(Chart chart, String name, double[] values) {
        int span = (values.length + MOST_SPANS - 1) / MOST_SPANS;
        Comparator<Integer> byValue = Comparator.comparingDouble(i -> values[i]);
        int[] kept = IntStream.iterate(0, start -> start < values.length, start -> start + span)
                .flatMap(start -> {
                    List<Integer> own = IntStream.range(start, Math.min(values.length, start + span))
                            .boxed()
                            .toList();
                    return IntStream.of(Collections.min(own, byValue), Collections.max(own, byValue))
                            .sorted()
                            .distinct();
                })
                .toArray();
        return chart.line(
                name,
                Arrays.stream(kept).mapToDouble(i -> i / first.frameRate()).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    private void addMeasures(Page page, RegionalMeasures measures) {
        double[] delay =
                Arrays.stream(first.delayImage()).map(share -> 100 * share).toArray();
        page.section(
                        "Measures",
                        "Of the mean tidal image, by the names of Frerichs et al. (2017). breaths.csv has"
                                + " them for each breath.")
                .table(
                        List.of("Measure", "Value", "Definition"),
                        List.of(
                                List.of(
                                        "Right share",
                                        Numbers.percent(measures.rightShare()),
                                        "Of the image's positive sum"),
                                List.of(
                                        "Layer shares",
                                        measures.layerShares().stream()
                                                .map(Numbers::percent)
                                                .collect(Collectors.joining(", ")),
                                        "The same in four layers of equal depth, front to back"),
                                List.of(
                                        "Centre of ventilation",
                                        Numbers.percent(measures.centreOfVentilation()),
                                        "The weighted mean depth: 0 at the front, and 100% at the back"),
                                List.of(
                                        "Global inhomogeneity",
                                        Numbers.rounded(measures.globalInhomogeneity(), 2),
                                        "Over the pixels at 20% of the maximum or more, the distances from"
                                                + " their median over their sum"),
                                List.of(
                                        "Silent spaces",
                                        Double.isNaN(measures.silentFront())
                                                ? "the model has no lungs"
                                                : Numbers.percent(measures.silentFront()) + " front, "
                                                        + Numbers.percent(measures.silentBack()) + " back",
                                        "The share of the model's lungs under 10% of the maximum, on each"
                                                + " side of the centre"),
                                List.of(
                                        "Delay inhomogeneity",
                                        Numbers.percent(ChestTables.deviation(first.delayImage())),
                                        "The standard deviation of the delay below")))
                .figure(
                        "Regional ventilation delay",
                        new ChestPicture(first)
                                .svg(
                                        delay,
                                        new ColourScale(Arrays.stream(delay)
                                                .filter(Double::isFinite)
                                                .toArray()),
                                        "%",
                                        "Regional ventilation delay"),
                        "The share of inspiration that passes before a pixel reaches 40% of its own tidal change.");
    }
}
