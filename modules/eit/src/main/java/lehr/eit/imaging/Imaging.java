package lehr.eit.imaging;

import java.util.List;
import java.util.Optional;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.internal.method.CalibratedImager;
import lehr.eit.imaging.internal.method.Calibrator;
import lehr.eit.imaging.internal.method.ImageSeries;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;

/**
 * The calibrated (Bayesian) methods on readings that are already in memory, against a reference frame or without one.
 * For one caller at a time. {@code lehr.eit.Eit} runs any method from a case file.
 */
public final class Imaging {
    /** The most electrodes, patterns and readings. The error model's cost grows with the cube of the last. */
    private static final int MOST_ELECTRODES = 64;

    private static final int MOST_PATTERNS = 256;
    private static final int MOST_READINGS = 8192;

    private final Calibrator calibrator;

    /**
     * The images of all frames.
     *
     * @param first the first frame's, in full
     * @param frames every frame's, in brief
     */
    public record Images(Estimate first, List<Series.Frame> frames) {}

    /**
     * Does no long work yet.
     *
     * @param reference the readings of the empty body, in the protocol's order
     * @throws IllegalArgumentException if the protocol is too large
     */
    public Imaging(Recording recording, Optional<double[]> reference) {
        calibrator = new Calibrator(recording, reference);
        requireFeasible(recording.protocol());
    }

    /** Whether a protocol is small enough. */
    public static boolean isFeasible(Protocol protocol) {
        PatternTable currents = protocol.currents();
        return currents.electrodes() <= MOST_ELECTRODES
                && currents.patterns() <= MOST_PATTERNS
                && currents.patterns() * protocol.channels().patterns() <= MOST_READINGS;
    }

    /** Throws an {@link IllegalArgumentException} for a protocol that is too large. */
    public static void requireFeasible(Protocol protocol) {
        PatternTable currents = protocol.currents();
        int readings = currents.patterns() * protocol.channels().patterns();
        if (!isFeasible(protocol)) {
            throw new IllegalArgumentException("found " + currents.electrodes() + " electrodes, " + currents.patterns()
                    + " patterns and " + readings + " readings; calibrated imaging takes " + MOST_ELECTRODES + ", "
                    + MOST_PATTERNS + " and " + MOST_READINGS + " at most");
        }
    }

    /** Images any frame of this tank and protocol. The result does not depend on the threads. */
    public Estimate image(
            double[] frame, Recipe recipe, long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        return CalibratedImager.of(calibrator, recipe).image(frame, seed, threads, listener, checkpoint);
    }

    /** Images every frame of the recording. If interrupted, those that were finished, or the first as it stands. */
    public Images all(Recipe recipe, long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        ImageSeries series = CalibratedImager.of(calibrator, recipe).run(seed, threads, listener, checkpoint);
        return new Images((Estimate) series.first(), series.frames());
    }
}
