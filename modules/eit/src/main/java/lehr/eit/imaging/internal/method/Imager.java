package lehr.eit.imaging.internal.method;

import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.inverse.Series;

/** An imaging method, set up for one recording. Setting it up checks its input and does no long work. */
public interface Imager {
    /**
     * Images every frame. The result depends on the seed, and not on the threads. An interrupted run gives the frames
     * that were finished, or the first as it stands.
     */
    ImageSeries run(long seed, int threads, Series.Listener listener, Checkpoint checkpoint);
}
