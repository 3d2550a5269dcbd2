package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lehr.eit.chest.Breath;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.imaging.ImageWarning;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.Numbers;

/** The images, waveforms and breaths of one recording. */
public final class Monitoring {
    private static final int QUADRANTS = 4;

    /** Frames that are imaged in one matrix product. */
    private static final int BATCH = 256;

    /** The mean tidal image of true breaths is mostly one pattern, repeated. Noise's breaths have little in common. */
    private static final double LEAST_COHERENCE = 0.6;

    /** A breath's image is mostly positive: its sum is at least this share of that of its magnitudes. */
    private static final double LEAST_FILLING = 0.35;

    /** Breaths a minute. */
    private static final double FASTEST = 82;

    private static final int FEWEST_BREATHS = 3;

    public final Monitor monitor;
    public final ImageGrid grid;
    public final List<Breath> breaths;

    /** The mean of the breaths' tidal images; zeros if there is no breath. */
    public final double[] tidal;

    /** The regional ventilation delay of each lung pixel, and NaN elsewhere. */
    public final double[] delay;

    private final Matrix transposed;
    private final FrameSample sample;
    private final ReadingWeights weights;

    /** Each frame's sum over the right front, left front, right back and left back. */
    private final double[][] quadrants;

    private final double[] waveform;
    private final double coherence;
    private final Heartbeat heartbeat;

    Monitoring(Monitor monitor, ImageGrid grid, FrameSample sample, ReadingWeights weights) {
        this.monitor = monitor;
        this.sample = sample;
        this.weights = weights;
        this.grid = grid;
        Matrix matrix = weights.matrix;
        transposed = matrix.transposed();
        Matrix sums = Matrix.of(
                        QUADRANTS,
                        grid.count(),
                        quadrant -> Vectors.of(
                                grid.count(),
                                pixel -> (grid.depth(pixel) < 0.5 ? 0 : 2) + (grid.isRight(pixel) ? 0 : 1) == quadrant
                                        ? 1
                                        : 0))
                .times(matrix);
        quadrants = new double[QUADRANTS][monitor.recording().frames()];
        sample.forEachChange((change, frame) -> {
            double[] own = sums.times(change);
            for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
                quadrants[quadrant][frame] = own[quadrant];
            }
        });
        waveform =
                Arrays.stream(quadrants).reduce((a, b) -> Vectors.plus(a, 1, b)).orElseThrow();
        BreathDetector detector = new BreathDetector(waveform, monitor.frameRate());
        List<BreathDetector.Cycle> cycles = detector.cycles();
        TidalImages images = new TidalImages(cycles, detector.smoothing, transposed, grid);
        List<double[]> excerpt = new ArrayList<>();
        int length = (int) (Heartbeat.EXCERPT_SECONDS * monitor.frameRate());
        int from = Math.max(0, (waveform.length - length) / 2);
        sample.forEachChange((change, frame) -> {
            images.add(change, frame);
            if (frame >= from && frame < from + length) {
                excerpt.add(change.clone());
            }
        });
        tidal = images.mean();
        delay = images.delay();
        coherence = images.coherence();
        breaths = images.breaths(waveform);
        heartbeat =
                new Heartbeat(matrix.times(Matrix.of(excerpt).transposed()), monitor.frameRate(), breathsPerMinute());
    }

    /** NaN if no heartbeat stands out. */
    public double heartbeatsPerMinute() {
        return heartbeat.perMinute;
    }

    /** Each pixel's swing at that rate, from peak to peak. */
    public double[] cardiac() {
        return heartbeat.image.clone();
    }

    /** Each frame's image, summed, in units of the mean tidal change if there is one. */
    public double[] waveform() {
        return Vectors.scaled(1 / unit(), waveform);
    }

    /** The same over the right front, left front, right back or left back, for 0 to 3. */
    public double[] quadrant(int quadrant) {
        return Vectors.scaled(1 / unit(), quadrants[quadrant]);
    }

    /** From 1. */
    public List<Integer> badElectrodes() {
        return weights.badElectrodes.stream().map(electrode -> electrode + 1).toList();
    }

    /** How many readings have lost half their weight or more. */
    public int discountedReadings() {
        return weights.discounted();
    }

    /** Why the result may mislead. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        monitor.recording()
                .warnings()
                .forEach(text -> warnings.add(ImageWarning.of(text).text()));
        breathWarning().ifPresent(warnings::add);
        List<String> found = weights.badElectrodes.stream()
                .filter(electrode -> !monitor.dead().contains(electrode))
                .map(electrode -> Integer.toString(electrode + 1))
                .toList();
        if (!found.isEmpty()) {
            warnings.add("These electrodes look loose or noisy, and the images are made without them: "
                    + String.join(", ", found) + ". The shares may be out by up to 0.15.");
        }
        if (5 * discountedReadings() > 2 * weights.weights.length) {
            warnings.add(discountedReadings() + " of the " + weights.weights.length
                    + " readings have little or no weight, so the images are coarse and may be displaced.");
        }
        if (monitor.rateAssumed()) {
            warnings.add("The file does not give its frame rate, so " + Numbers.brief(monitor.frameRate())
                    + " a second is assumed. If that is wrong, so are the breathing rate and all"
                    + " times: give --frame-rate.");
        }
        return warnings;
    }

    /** From their mean duration; NaN if there are none. */
    public double breathsPerMinute() {
        return 60
                * monitor.frameRate()
                / breaths.stream()
                        .mapToInt(breath -> breath.end() - breath.start())
                        .average()
                        .orElse(Double.NaN);
    }

    private Optional<String> breathWarning() {
        if (breaths.isEmpty()) {
            return Optional.of("No whole breath was found, so there is no tidal image. Check the frame rate.");
        }
        if (coherence < LEAST_COHERENCE) {
            return Optional.of("The breaths' images have little in common, so they may be noise or movement, and the"
                    + " measures mean little. Check the frame rate, the belt's contact and the order of the readings.");
        }
        double filling =
                Arrays.stream(tidal).sum() / Arrays.stream(tidal).map(Math::abs).sum();
        if (breathsPerMinute() > FASTEST || filling < LEAST_FILLING) {
            return Optional.of("This rhythm may be the heartbeat or movement, and not breathing: "
                    + (filling < LEAST_FILLING
                            ? "much of its image empties as the rest fills."
                            : "it is faster than a baby's."));
        }
        return breaths.size() < FEWEST_BREATHS
                ? Optional.of("The measures rest on fewer than " + FEWEST_BREATHS + " breaths.")
                : Optional.empty();
    }

    /** Gives the images of the chosen frames in turn, as whole squares. It reads the recording once more. */
    public void forEachImage(IntPredicate chosen, Consumer<double[]> images) {
        List<double[]> batch = new ArrayList<>();
        Runnable flush = () -> {
            Matrix product =
                    Matrix.of(batch.size(), transposed.rows, batch::get).times(transposed);
            IntStream.range(0, batch.size()).forEach(i -> images.accept(grid.square(product.row(i))));
            batch.clear();
        };
        sample.forEachChange((change, frame) -> {
            if (chosen.test(frame) && batch.add(change.clone()) && batch.size() == BATCH) {
                flush.run();
            }
        });
        flush.run();
    }

    private double unit() {
        double sum = Arrays.stream(tidal).sum();
        return sum > 0 ? sum : 1;
    }
}
