package lehr.eit.chest.internal.breathing;

import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.greit.Greit;
import lehr.eit.chest.internal.recording.BeltRecording;
import java.util.List;
/**
 * A recording and how to image it. It is read three times: for its reference and noise, for its waveforms, and for its
 * tidal images. Only five numbers a frame are kept.
 *
 * @param recording the frames
 * @param geometry the chest and its belt
 * @param frameRate frames a second
 * @param noiseFigure of the imager
 * @param firstReference the first of the frames, from 0, whose mean is the reference
 * @param lastReference the last
 * @param dead electrodes to leave out, from 0
 */
public record Monitor(
        BeltRecording recording,
        ChestGeometry geometry,
        double frameRate,
        double noiseFigure,
        int firstReference,
        int lastReference,
        List<Integer> dead) {
    /** Does the long work. */
    public Monitoring run() {
        ChestModel model = ChestModel.of(geometry);
        Greit greit = new Greit(geometry, model, recording.readings(), noiseFigure);
        FrameSample sample = new FrameSample(recording, firstReference, lastReference);
        return new Monitoring(this, greit, sample, new ReadingWeights(recording, sample, model, greit, dead));
    }
}
