package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.Spelling;

/**
 * Explains readings by their causes and by noise, and learns the size of each from the readings themselves, by MacKay's
 * (1992) updates of the evidence. Arrays cover all readings; those that are NaN in the data count for nothing.
 */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
final class EvidenceMaximisation {
    /** Causes that start at 0 could never grow. */
    private static final double LEAST_DEVIATION = 1e-7;

    private final double[] data;
    private final int[] present;
    private final StudentNoise noise;
    private final Map<ErrorSource, Matrix> shapes = new EnumMap<>(ErrorSource.class);
    private final double[] deviations = Arrays.stream(ErrorSource.values())
            .mapToDouble(cause -> cause.firstDeviation)
            .toArray();
    private final double[][] amounts = new double[deviations.length][];
    private final Set<ErrorSource> held = EnumSet.noneOf(ErrorSource.class);
    private double[] residual;

    /** The noise grows with each of the noise shapes, and the size is that of a usual reading. */
    EvidenceMaximisation(double[] data, int channels, List<double[]> noiseShapes, double size) {
        this.data = data;
        present = IntStream.range(0, data.length)
                .filter(i -> !Double.isNaN(data[i]))
                .toArray();
        residual = Vectors.pick(data, present);
        noise = new StudentNoise(
                Stream.concat(Stream.of(Vectors.of(data.length, i -> 1)), noiseShapes.stream())
                        .map(shape -> Vectors.pick(shape, present))
                        .toList(),
                Arrays.stream(present).map(i -> i % channels).toArray(),
                1e-3 * size,
                1e-5 * size);
    }

    /** Gives a cause its shapes, one a row, in place of any that it had. */
    void set(ErrorSource cause, Matrix rows) {
        shapes.put(cause, rows.pickedColumns(present));
    }

    /** Keeps a cause's deviation as it is. */
    void hold(ErrorSource cause) {
        held.add(cause);
    }

    /** Fits and learns this many times. */
    void refine(int rounds) {
        Matrix all = Matrix.stack(List.copyOf(shapes.values()), present.length);
        ErrorSource[] causeOf = shapes.entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue().rows, entry.getKey()).stream())
                .toArray(ErrorSource[]::new);
        int[] acting = IntStream.range(0, all.rows)
                .filter(row -> Arrays.stream(all.row(row)).anyMatch(value -> value != 0))
                .toArray();
        double[] values = Vectors.pick(data, present);
        for (int round = 0; round < rounds; round++) {
            double[] weights = noise.weights();
            Matrix scaled = Matrix.of(
                    acting.length,
                    present.length,
                    i -> Vectors.product(weights, Vectors.scaled(deviation(causeOf[acting[i]]), all.row(acting[i]))));
            Cholesky factor = new Cholesky(scaled.gram(), 1, 1);
            double[] fitted = factor.solve(scaled.times(Vectors.product(weights, values)));
            double[] variances = factor.inverseDiagonal();
            double[] whole = new double[all.rows];
            double[] determined = new double[all.rows];
            for (int i = 0; i < acting.length; i++) {
                whole[acting[i]] = fitted[i] * deviation(causeOf[acting[i]]);
                determined[acting[i]] = 1 - variances[i];
            }
            residual = Vectors.plus(values, -1, all.combine(whole));
            learn(whole, determined);
        }
    }

    /** Those of the errors, by their causes' names. */
    Map<String, Double> learnedDeviations() {
        Map<String, Double> learned = new LinkedHashMap<>();
        shapes.keySet().stream()
                .filter(cause -> cause.learned && cause != ErrorSource.OBJECTS)
                .forEach(cause -> learned.put(Spelling.normal(cause.name()), deviation(cause)));
        return Collections.unmodifiableMap(learned);
    }

    private double deviation(ErrorSource cause) {
        return deviations[cause.ordinal()];
    }

    double[] amounts(ErrorSource cause) {
        return amounts[cause.ordinal()];
    }

    /** What no cause explains; 0 where there is no reading. */
    double[] residual() {
        return spread(residual);
    }

    /** The median deviation of a reading's own noise. */
    double usualNoise() {
        return 1 / Arrays.stream(noise.weights()).sorted().toArray()[present.length / 2];
    }

    /** One over the deviation of each reading's own noise; 0 where there is no reading. */
    double[] noiseWeights() {
        return spread(noise.weights());
    }

    /** Each row times the inverse covariance of the noise and of all causes but the body, by Woodbury's identity. */
    Matrix weigh(Matrix rows) {
        double[] weights = noise.weights();
        Matrix others = Matrix.stack(
                        shapes.entrySet().stream()
                                .filter(entry -> entry.getKey() != ErrorSource.OBJECTS)
                                .map(entry -> entry.getValue().scaledRows(row -> deviation(entry.getKey())))
                                .toList(),
                        present.length)
                .scaledColumns(weights);
        Matrix inverse = new Cholesky(others.gram(), 1, 1).inverseFactor();
        Matrix scaled = rows.pickedColumns(present).scaledColumns(weights);
        Matrix explained = scaled.times(others.transposed())
                .times(inverse.transposed())
                .times(inverse)
                .times(others);
        Matrix weighed = scaled.plus(-1, explained).scaledColumns(weights);
        return Matrix.of(rows.rows, data.length, row -> spread(weighed.row(row)));
    }

    private void learn(double[] whole, double[] determined) {
        int first = 0;
        for (Map.Entry<ErrorSource, Matrix> entry : shapes.entrySet()) {
            int end = first + entry.getValue().rows;
            int cause = entry.getKey().ordinal();
            amounts[cause] = Arrays.copyOfRange(whole, first, end);
            double count = Arrays.stream(determined, first, end).sum();
            if (entry.getKey().learned && !held.contains(entry.getKey()) && count > 1e-6) {
                deviations[cause] =
                        Math.max(LEAST_DEVIATION, Math.sqrt(Vectors.dot(amounts[cause], amounts[cause]) / count));
            }
            first = end;
        }
        noise.learn(residual, Math.max(0.02, 1 - Arrays.stream(determined).sum() / present.length));
    }

    private double[] spread(double[] values) {
        double[] all = new double[data.length];
        for (int i = 0; i < present.length; i++) {
            all[present[i]] = values[i];
        }
        return all;
    }
}
