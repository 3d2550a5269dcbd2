package lehr.eit.imaging.internal.method;

import lehr.eit.inverse.Series;

/** Adds up the progress of a series' frames, which may run at the same time. Thread-safe. */
final class SeriesProgress {
    private final double[] shares;
    private final Series.Listener listener;
    private double sum;

    SeriesProgress(int frames, Series.Listener listener) {
        shares = new double[frames];
        this.listener = listener;
    }

    /** The listener for one frame's own progress. */
    Series.Listener of(int frame) {
        return (share, cost) -> advance(frame, share, cost);
    }

    private synchronized void advance(int frame, double share, double cost) {
        sum += share - shares[frame];
        shares[frame] = share;
        listener.onProgress(Math.min(1, sum / shares.length), cost);
    }
}
