package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.chest.Breath;
import lehr.eit.chest.RegionalMeasures;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Each breath's image at its peak less that at its start, from a stream of frames. Both are means under the breath
 * detector's filter, which keeps the heart's signal out. Only the breaths under way are in memory.
 */
final class TidalImages {
    /** The mean inspiration is kept at this many steps after its start. */
    private static final int STEPS = 20;

    /** A pixel's delay ends when it reaches this share of its own tidal change. */
    private static final double FILLED = 0.4;

    private final double[][] inspiration;
    private double[] previous;
    private final List<BreathDetector.Cycle> cycles;
    private final double[] kernel;
    private final Matrix transposed;
    private final ImageGrid grid;
    private final Map<Integer, double[]> open = new HashMap<>();
    private final List<RegionalMeasures> measures = new ArrayList<>();
    private final List<Double> sums = new ArrayList<>();
    private double[] total;
    private double[] directions;

    TidalImages(List<BreathDetector.Cycle> cycles, double smoothing, Matrix transposed, ImageGrid grid) {
        this.cycles = cycles;
        this.transposed = transposed;
        this.grid = grid;
        inspiration = new double[STEPS + 1][transposed.rows];
        previous = new double[transposed.rows];
        kernel = Signals.gaussian(smoothing);
        total = new double[grid.count()];
        directions = new double[grid.count()];
    }

    /** Takes the next frame's normalised change. */
    void add(double[] change, int frame) {
        for (int i = measures.size(); i < cycles.size() && cycles.get(i).start() - kernel.length < frame; i++) {
            BreathDetector.Cycle cycle = cycles.get(i);
            double weight = weight(frame, cycle.peak(), cycle.end()) - weight(frame, cycle.start(), cycle.end());
            double[] sum = open.computeIfAbsent(i, unused -> new double[change.length]);
            for (int reading = 0; reading < sum.length; reading++) {
                sum[reading] += weight * change[reading];
            }
            addToInspiration(cycle, change, frame);
            if (frame == cycle.end()) {
                close(transposed.combine(sum));
                open.remove(i);
            }
        }
        previous = change.clone();
    }

    /** Interpolates the steps of the inspiration that fall between the last frame and this one. */
    private void addToInspiration(BreathDetector.Cycle cycle, double[] change, int frame) {
        for (int step = 0; frame >= cycle.start() && frame <= cycle.peak() && step <= STEPS; step++) {
            double ago = frame - cycle.start() - (double) step * (cycle.peak() - cycle.start()) / STEPS;
            for (int i = 0; ago >= 0 && ago < 1 && i < change.length; i++) {
                inspiration[step][i] += change[i] + ago * (previous[i] - change[i]);
            }
        }
    }

    /**
     * Regional ventilation delay (Muders et al., 2012): the share of the mean inspiration that passes before a lung
     * pixel reaches 40% of its own tidal change.
     */
    double[] delay() {
        List<double[]> images = Arrays.stream(inspiration)
                .map(step -> transposed.combine(Vectors.plus(step, -1, inspiration[0])))
                .toList();
        double least = TidalMeasures.LUNG * total[Vectors.greatest(total)];
        return Vectors.of(total.length, pixel -> {
            double goal = FILLED * images.get(STEPS)[pixel];
            for (int step = 1; total[pixel] >= least && goal > 0 && step <= STEPS; step++) {
                double now = images.get(step)[pixel];
                if (now >= goal) {
                    return (step - (now - goal) / (now - images.get(step - 1)[pixel])) / STEPS;
                }
            }
            return Double.NaN;
        });
    }

    double[] mean() {
        return Vectors.scaled(1.0 / Math.max(1, sums.size()), total);
    }

    /** The length of the mean of the images as unit vectors: 1 if all are alike. */
    double coherence() {
        return Math.sqrt(Vectors.dot(directions, directions)) / sums.size();
    }

    List<Breath> breaths(double[] waveform) {
        double unit = Arrays.stream(mean()).sum();
        return IntStream.range(0, measures.size())
                .mapToObj(i -> {
                    BreathDetector.Cycle cycle = cycles.get(i);
                    return new Breath(
                            cycle.start(),
                            cycle.peak(),
                            cycle.end(),
                            sums.get(i) / unit,
                            waveform[cycle.start()] / unit,
                            measures.get(i));
                })
                .toList();
    }

    private void close(double[] image) {
        measures.add(TidalMeasures.of(grid, image));
        sums.add(Arrays.stream(image).sum());
        total = Vectors.plus(total, 1, image);
        directions = Vectors.plus(directions, 1 / Math.sqrt(Vectors.dot(image, image)), image);
    }

    /**
     * A frame's weight in the mean about a centre. The window is cut to be whole within the recording and the breath.
     */
    private double weight(int frame, int centre, int end) {
        int reach = Math.min(kernel.length - 1, Math.min(centre, end - centre));
        int apart = Math.abs(frame - centre);
        return apart > reach
                ? 0
                : kernel[apart] / (2 * Arrays.stream(kernel, 0, reach + 1).sum() - 1);
    }
}
