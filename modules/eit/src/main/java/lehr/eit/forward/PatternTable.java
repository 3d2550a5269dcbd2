package lehr.eit.forward;

import java.util.Arrays;
import java.util.Objects;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * One number for each drive pattern and electrode, both counted from 0: currents or potentials. It also serves for
 * channels by electrodes, and for patterns by channels. NaN stands for a missing number. Immutable.
 */
public final class PatternTable {
    private final int electrodes;
    private final double[] values;

    /** A table of these values, pattern after pattern. */
    public PatternTable(int electrodes, double[] values) {
        if (electrodes < 1 || values.length == 0 || values.length % electrodes != 0) {
            throw new IllegalArgumentException(values.length + " values do not fill rows of " + electrodes);
        }
        this.electrodes = electrodes;
        this.values = values.clone();
    }

    /** How many patterns it has. */
    public int patterns() {
        return values.length / electrodes;
    }

    /** How many electrodes it has. */
    public int electrodes() {
        return electrodes;
    }

    /** One value. */
    public double get(int pattern, int electrode) {
        return values[pattern * electrodes + Objects.checkIndex(electrode, electrodes)];
    }

    /** One pattern's values. */
    public double[] row(int pattern) {
        return Arrays.copyOfRange(
                values, pattern * electrodes, (Objects.checkIndex(pattern, patterns()) + 1) * electrodes);
    }

    /** All values, pattern after pattern. */
    public double[] toArray() {
        return values.clone();
    }

    /** The same table with each pattern's mean subtracted. */
    public PatternTable centred() {
        double[] centred = toArray();
        for (int pattern = 0; pattern < patterns(); pattern++) {
            double mean = Arrays.stream(row(pattern))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            for (int electrode = 0; electrode < electrodes; electrode++) {
                centred[pattern * electrodes + electrode] -= mean;
            }
        }
        return new PatternTable(electrodes, centred);
    }

    /** The same table times a factor. */
    public PatternTable scaled(double factor) {
        return new PatternTable(
                electrodes, Arrays.stream(values).map(value -> factor * value).toArray());
    }

    /** This table times the transpose of the weights. A NaN affects only the sums that give it a non-zero weight. */
    public PatternTable weighted(PatternTable weights) {
        int count = weights.patterns();
        double[] sums = new double[patterns() * count];
        for (int i = 0; i < weights.values.length; i++) {
            for (int pattern = 0; weights.values[i] != 0 && pattern < patterns(); pattern++) {
                sums[pattern * count + i / electrodes] +=
                        weights.values[i] * values[pattern * electrodes + i % electrodes];
            }
        }
        return new PatternTable(count, sums);
    }

    /** Half a row's 1-norm. For currents, that is the total current through the body. */
    public double flow(int pattern) {
        double sum = 0;
        for (int electrode = 0; electrode < electrodes; electrode++) {
            sum += Math.abs(get(pattern, electrode));
        }
        return sum / 2;
    }

    /** The root mean square of its finite values. */
    public double rms() {
        return Vectors.rms(values);
    }
}
