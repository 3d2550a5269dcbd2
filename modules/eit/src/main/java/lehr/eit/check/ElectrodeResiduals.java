package lehr.eit.check;

import java.util.Arrays;
import lehr.eit.forward.PatternTable;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;

/** A frame's residual against a uniform body, shared out among the electrodes that read it. */
final class ElectrodeResiduals {
    private final PatternTable channels;

    // Both are over the root mean square of the readings, so that frames in different backgrounds compare.
    private final double[] modelled;
    private final double[] residual;

    ElectrodeResiduals(Measurement measurement, UniformFit fit) {
        channels = measurement.channels();
        double scale = 1 / measurement.values().rms();
        modelled = fit.modelled().scaled(scale).toArray();
        residual = Vectors.plus(measurement.values().scaled(scale).toArray(), -1, modelled);
    }

    /** For each electrode, the root mean square residual of its readings over that of all readings. */
    double[] overAllReadings() {
        return byElectrode(residual);
    }

    /** The same over the electrode's own modelled readings: 1 if it reads nothing. */
    double[] overOwnReadings() {
        double[] missed = byElectrode(residual);
        double[] own = byElectrode(modelled);
        return Vectors.of(own.length, e -> missed[e] / own[e]);
    }

    /** As {@link #overAllReadings}, less another frame's residual if that has the same channels. */
    double[] less(ElectrodeResiduals other) {
        return Arrays.equals(channels.toArray(), other.channels.toArray())
                ? byElectrode(Vectors.plus(residual, -1, other.residual))
                : overAllReadings();
    }

    /** Root mean squares, each channel counting by the square of its weight on the electrode. NaN is left out. */
    private double[] byElectrode(double[] values) {
        double[] squares = new double[channels.electrodes()];
        double[] weights = new double[channels.electrodes()];
        for (int channel = 0; channel < channels.patterns(); channel++) {
            double sum = 0;
            int count = 0;
            for (int i = channel; i < values.length; i += channels.patterns()) {
                sum += Double.isNaN(values[i]) ? 0 : values[i] * values[i];
                count += Double.isNaN(values[i]) ? 0 : 1;
            }
            for (int e = 0; e < squares.length; e++) {
                double weight = channels.get(channel, e) * channels.get(channel, e);
                squares[e] += weight * sum;
                weights[e] += weight * count;
            }
        }
        return Vectors.of(squares.length, e -> Math.sqrt(squares[e] / weights[e]));
    }
}
