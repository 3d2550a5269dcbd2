package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lehr.eit.chest.internal.greit.Greit;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.chest.internal.recording.Quadrupole;

/**
 * A recording and how to image it. It is read three times: for its reference and noise, for its waveforms, and for its
 * tidal images. Only five numbers a frame are kept.
 *
 * @param name its file's, with its frames if it is a stretch
 * @param recording the frames
 * @param geometry the chest and its belt
 * @param frameRate frames a second
 * @param rateAssumed whether neither the file nor the user gave that
 * @param noiseFigure of the imager
 * @param firstReference the first of the frames, from 0, whose mean is the reference
 * @param lastReference the last
 * @param dead electrodes to leave out, from 0
 */
public record Monitor(
        String name,
        BeltRecording recording,
        ChestGeometry geometry,
        double frameRate,
        boolean rateAssumed,
        double noiseFigure,
        int firstReference,
        int lastReference,
        List<Integer> dead) {
    /** Does the long work, for monitors of one chest and noise figure. Those with the same readings share an imager. */
    public static List<Monitoring> run(List<Monitor> monitors) {
        Monitor first = monitors.get(0);
        ChestModel model = ChestModel.of(first.geometry);
        Map<List<Quadrupole>, Greit> imagers = new HashMap<>();
        List<Monitoring> results = new ArrayList<>();
        for (Monitor one : monitors) {
            Greit greit = imagers.computeIfAbsent(
                    one.recording.readings(),
                    readings -> new Greit(first.geometry, model, readings, first.noiseFigure));
            FrameSample sample = new FrameSample(one.recording, one.firstReference, one.lastReference);
            results.add(new Monitoring(
                    one, greit, sample, new ReadingWeights(one.recording, sample, model, greit, one.dead)));
        }
        return results;
    }
}
