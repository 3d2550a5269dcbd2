package lehr.eit.imaging.internal.method;

import java.util.List;
import java.util.Optional;
import lehr.eit.imaging.ImageWarning;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Series;

/**
 * What an {@link Imager} makes of a recording.
 *
 * @param first the first frame, in full
 * @param frames every frame, in brief
 * @param shownFrame the frame, from 0, that a reader should see first
 * @param shown that frame in full, if the method has kept it
 * @param warning why the images may mislead
 */
public record ImageSeries(
        FrameResult first,
        List<Series.Frame> frames,
        int shownFrame,
        Optional<FrameResult> shown,
        Optional<ImageWarning> warning) {}
