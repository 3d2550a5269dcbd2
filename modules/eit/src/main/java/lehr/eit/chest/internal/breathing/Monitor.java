package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import lehr.eit.chest.internal.greit.ChestImager;
import lehr.eit.chest.internal.greit.ReadingPredictor;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.imaging.internal.greit.Training;

/**
 * A recording and how to image it. It is read three times: for its reference and noise, for its waveforms, and for its
 * tidal images. Only five numbers a frame are kept.
 *
 * @param name its file's, with its frames if it is a stretch
 * @param recording the frames
 * @param geometry the chest and its belt
 * @param frameRate frames a second
 * @param rateAssumed whether neither the file nor the user gave that
 * @param training of the imager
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
        Training training,
        int firstReference,
        int lastReference,
        List<Integer> dead) {
    /** The share of the progress that stands for the model and its imager. */
    private static final double MODEL_SHARE = 0.4;

    private record Imager(ChestImager chest, ReadingPredictor predictor) {}

    /** Does the long work, for monitors of one chest and training. Those with the same readings share an imager. */
    public static List<Monitoring> run(List<Monitor> monitors, DoubleConsumer progress) {
        Monitor first = monitors.get(0);
        ChestModel model = ChestModel.of(first.geometry);
        Map<List<Quadrupole>, Imager> imagers = new HashMap<>();
        List<Monitoring> results = new ArrayList<>();
        for (Monitor one : monitors) {
            Imager imager = imagers.computeIfAbsent(one.recording.readings(), readings -> {
                ChestImager chest = new ChestImager(first.geometry, model, readings, first.training);
                return new Imager(
                        chest, new ReadingPredictor(first.geometry, model, readings, chest.targetCovariance()));
            });
            DoubleConsumer own = share ->
                    progress.accept(MODEL_SHARE + (1 - MODEL_SHARE) * (results.size() + share) / monitors.size());
            own.accept(0);
            FrameSample sample = new FrameSample(one.recording, one.firstReference, one.lastReference);
            ReadingWeights weights =
                    new ReadingWeights(one.recording, sample, model, imager.chest.greit, imager.predictor, one.dead);
            own.accept(0.4);
            results.add(new Monitoring(one, imager.chest.grid, sample, weights));
        }
        return results;
    }
}
