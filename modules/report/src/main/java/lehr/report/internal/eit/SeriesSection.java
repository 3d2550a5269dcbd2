package lehr.report.internal.eit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Series;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Page;

/** The frames of a series, under a slider. */
final class SeriesSection {
    /** Each is a picture in the page. */
    private static final int MOST_SHOWN = 200;

    private SeriesSection() {}

    /** One line on the whole series. */
    static String summary(List<Series.Frame> frames) {
        double[] range = range(frames);
        return frames.size() + " frames, with conductivities from " + Numbers.rounded(range[0], 3) + " to "
                + Numbers.rounded(range[1], 3) + " S/m";
    }

    /**
     * Starts the section with the slider, and adds its keys.
     *
     * @param start the frame, from 0, that the slider opens on
     * @param others which frame the rest of the page is of
     * @param painter draws a frame's image in some unit, on a scale that all frames share
     */
    static void add(
            RunFiles files,
            List<Series.Frame> frames,
            int start,
            String others,
            Function<Image, TankPicture.Field> painter) {
        files.key("shownFrame", start + 1);
        files.key(
                "frames",
                frames.stream()
                        .map(frame -> Json.object(
                                "cost",
                                frame.cost(),
                                "relativeMisfit",
                                frame.relativeMisfit(),
                                "evaluations",
                                frame.evaluations(),
                                "contactImpedance",
                                frame.image().contactImpedance()))
                        .toList());
        files.page.section("Series", summary(frames) + ", on one colour scale. " + others);
        addSlider(files.page, "Conductivity", frames, start, painter);
        if (frames.get(0).image().susceptivity().isPresent()) {
            addSlider(files.page, "Susceptivity", frames, start, SusceptivityPictures.painter(frames));
            // Two sliders fill the row.
            files.page.section("Findings");
        }
    }

    private static void addSlider(
            Page page,
            String quantity,
            List<Series.Frame> frames,
            int start,
            Function<Image, TankPicture.Field> painter) {
        IntFunction<TankPicture.Field> field =
                frame -> painter.apply(frames.get(frame).image());
        int count = Math.min(MOST_SHOWN, frames.size());
        int[] shown = IntStream.concat(
                        IntStream.of(start), IntStream.range(0, count).map(i -> i * (frames.size() - 1) / (count - 1)))
                .distinct()
                .sorted()
                .toArray();
        page.slider(
                quantity + " by frame (S/m)",
                field.apply(start).svg(quantity + " in S/m"),
                Arrays.stream(shown)
                        .mapToObj(frame -> field.apply(frame).pixels())
                        .toList(),
                Arrays.stream(shown)
                        .mapToObj(frame -> "Frame " + (frame + 1) + " of " + frames.size())
                        .toList(),
                Arrays.binarySearch(shown, start));
    }

    static void addMisfits(Page page, List<Series.Frame> frames) {
        // Linear frames are not solved, so they have no misfit.
        if (frames.stream().allMatch(frame -> Double.isFinite(frame.relativeMisfit()))) {
            page.figure(
                    "Misfit by frame",
                    new Chart("Frame", "Misfit (% of the data)")
                            .fromZero()
                            .line(
                                    "",
                                    CheckReport.counting(frames.size()),
                                    frames.stream()
                                            .mapToDouble(frame -> 100 * frame.relativeMisfit())
                                            .toArray())
                            .svg(),
                    "A jump marks a bad frame, or a change too fast to follow.");
        }
    }

    /** The least and the greatest conductivity of all frames. */
    static double[] range(List<Series.Frame> frames) {
        DoubleSummaryStatistics all = frames.stream()
                .flatMapToDouble(frame -> Arrays.stream(frame.image().conductivity()))
                .summaryStatistics();
        return new double[] {all.getMin(), all.getMax()};
    }
}
