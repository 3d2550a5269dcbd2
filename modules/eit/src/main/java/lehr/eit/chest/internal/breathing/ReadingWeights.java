package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.greit.ReadingPredictor;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.imaging.internal.greit.Greit;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * How far each reading is trusted, and which electrodes are bad. The evidence is poor reciprocity, and leave-one-out
 * residuals: what the other readings do not predict of one, under a Gaussian prior.
 */
final class ReadingWeights {
    /** A residual of up to this many times the median one is ordinary. */
    private static final double ORDINARY = 3;

    /** So is one under this share of the median reading's own change. */
    private static final double HARMLESS = 0.4;

    /** Reciprocal readings that differ by more than this factor cannot both be right. */
    private static final double MOST_MISMATCH = 2;

    /** A reading under this share of the median one is magnified so much by normalising that it loses weight. */
    private static final double FAINT = 0.1;

    /** An electrode is bad if this share of its readings, as a drive or as a channel, has lost half its weight. */
    private static final double BAD_SHARE = 0.6;

    private static final int ROUNDS = 5;

    /** 1 for an ordinary reading, down to 0. */
    final double[] weights;

    /** The reconstruction matrix under those weights, pixels by readings. */
    final Matrix matrix;

    /** From 0. */
    final List<Integer> badElectrodes = new ArrayList<>();

    private final List<Quadrupole> readings;
    private final int electrodes;

    /** The dead electrodes, from 0, are left out whatever the data say. */
    ReadingWeights(
            BeltRecording recording,
            FrameSample sample,
            ChestModel model,
            Greit greit,
            ReadingPredictor predictor,
            List<Integer> dead) {
        readings = recording.readings();
        electrodes = recording.electrodes();
        double[] measured = relativeSizes(sample.reference);
        double[] modelled =
                relativeSizes(readings.stream().mapToDouble(model::reading).toArray());
        double[] start = Vectors.of(measured.length, i -> Math.min(1, Math.min(measured[i], modelled[i]) / FAINT));
        int[] reciprocals = Ring.reciprocals(readings);
        double[] trust = Vectors.of(start.length, i -> {
            double ratio = measured[i] / measured[reciprocals[i] < 0 ? i : reciprocals[i]];
            return measured[i] == 0 ? 0 : start[i] == 1 && Math.max(ratio, 1 / ratio) > MOST_MISMATCH ? 0.1 : 1;
        });
        dead.forEach(electrode -> exclude(electrode, trust));
        Matrix changes = Matrix.of(
                sample.frames.size(),
                start.length,
                i -> sample.normalise(sample.frames.get(i), new double[start.length]));
        Matrix byReading = changes.transposed();
        double signal = Signals.quantile(Vectors.of(start.length, i -> Vectors.rms(byReading.row(i))), 0.5);
        double[] initial = trust.clone();
        for (int round = 0, restarts = 0; round < ROUNDS; round++) {
            discount(trust, Vectors.product(start, trust), changes, signal, predictor);
            int known = badElectrodes.size();
            findBadElectrode(trust);
            if (badElectrodes.size() > known && restarts++ < ROUNDS) {
                // Sound readings that the electrode's made unpredictable get their weight back.
                Arrays.setAll(trust, i -> badElectrodes.stream().anyMatch(readings.get(i)::uses) ? 0 : initial[i]);
                round = -1;
            }
        }
        weights = Vectors.product(start, trust);
        // Each frame counts by its mean change, which leaves the breathing's own pattern.
        double[] typical = changes.combine(changes.times(Vectors.product(weights, weights)));
        matrix = Arrays.stream(trust).allMatch(one -> one == 1)
                ? greit.matrix(start)
                : greit.matrix(start).times(predictor.imputation(weights, trust, typical));
        Collections.sort(badElectrodes);
    }

    /** The readings that have lost half their weight or more. */
    int discounted() {
        return (int) Arrays.stream(weights).filter(weight -> weight < 0.5).count();
    }

    /** Only the worst lose weight in a round, since a faulty reading also spoils the prediction of its neighbours. */
    private static void discount(
            double[] trust, double[] weights, Matrix changes, double signal, ReadingPredictor predictor) {
        Matrix precision = predictor.precision(weights);
        Matrix scores = changes.scaledColumns(weights).times(precision).transposed();
        double[] residuals = Vectors.of(trust.length, i -> Vectors.rms(scores.row(i)) / Math.sqrt(precision.get(i, i)));
        double median = Signals.quantile(
                IntStream.range(0, trust.length)
                        .filter(i -> weights[i] > 0)
                        .mapToDouble(i -> residuals[i])
                        .toArray(),
                0.5);
        double worst = Arrays.stream(residuals).max().orElseThrow();
        for (int i = 0; i < trust.length; i++) {
            if (residuals[i] > Math.max(ORDINARY * median, worst / 10)
                    && residuals[i] / Math.sqrt(precision.get(i, i)) > HARMLESS * signal) {
                trust[i] *= median / residuals[i];
            }
        }
    }

    private void findBadElectrode(double[] trust) {
        double[] shares = Vectors.of(
                electrodes,
                electrode -> Math.max(
                        distrusted(trust, reading -> reading.source() == electrode || reading.sink() == electrode),
                        distrusted(trust, reading -> reading.plus() == electrode || reading.minus() == electrode)));
        int worst = Vectors.greatest(shares);
        if (shares[worst] > BAD_SHARE) {
            exclude(worst, trust);
            if (badElectrodes.size() < electrodes / 2) {
                findBadElectrode(trust);
            }
        }
    }

    /** The share of some readings that have lost half their weight, among those of no bad electrode. */
    private double distrusted(double[] trust, Predicate<Quadrupole> chosen) {
        return IntStream.range(0, trust.length)
                .filter(i ->
                        chosen.test(readings.get(i)) && badElectrodes.stream().noneMatch(readings.get(i)::uses))
                .mapToDouble(i -> trust[i] < 0.5 ? 1 : 0)
                .average()
                .orElse(0);
    }

    private void exclude(int electrode, double[] trust) {
        badElectrodes.add(electrode);
        Arrays.setAll(trust, i -> readings.get(i).uses(electrode) ? 0 : trust[i]);
    }

    /** Magnitudes over their median; 0 for a reading that is missing. */
    private static double[] relativeSizes(double[] values) {
        double median = Signals.quantile(
                Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray(), 0.5);
        return Arrays.stream(values)
                .map(value -> Math.abs(value) > 0 ? Math.abs(value) / median : 0)
                .toArray();
    }
}
