package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.inverse.InverseProblem;
import lehr.eit.inverse.Reconstructor;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Interval simulated annealing on nodal conductivities (Duran et al., 2021): absolute images, with no calibration.
 *
 * @param recording the frames
 * @param problem the first frame's, whose bounds and prior serve all
 * @param cold for the first frame
 * @param warm for each later one, which starts from the image before it
 * @param reciprocity the recording's reciprocity error, if it can be measured
 */
public record IntervalImager(
        Recording recording, InverseProblem problem, Reconstructor cold, Reconstructor warm, OptionalDouble reciprocity)
        implements Imager {
    @Override
    public ImageSeries run(long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        Series series = Series.of(recording, problem, cold, warm, seed, listener, checkpoint);
        return new ImageSeries(
                series.first(),
                series.frames(),
                leastUniform(series.frames()),
                Optional.empty(),
                FitWarnings.of(series, reciprocity));
    }

    /** The frame whose log-conductivity has the largest variance over the nodes. */
    private static int leastUniform(List<Series.Frame> frames) {
        return Vectors.greatest(Vectors.of(frames.size(), frame -> {
            double[] logarithms = Arrays.stream(frames.get(frame).image().conductivity())
                    .map(StrictMath::log)
                    .toArray();
            double mean = Arrays.stream(logarithms).average().orElseThrow();
            return Vectors.rms(Vectors.of(logarithms.length, node -> logarithms[node] - mean));
        }));
    }
}
