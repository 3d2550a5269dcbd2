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
 * Empirical Bayes for a linear Gaussian model of the readings: estimates each {@link ErrorSource}'s variance by
 * MacKay's (1992) fixed-point updates of the evidence (marginal likelihood), and the noise along with them. Arrays
 * cover all readings; those that are NaN in the data are ignored.
 */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
final class EvidenceMaximisation {
    /** Zero is a fixed point of the update, so standard deviations stay above this. */
    private static final double LEAST_DEVIATION = 1e-7;

    /** The noise's first and least standard deviations, as shares of a typical reading. */
    private static final double FIRST_NOISE = 1e-3;

    private static final double LEAST_NOISE = 1e-5;

    /** A source with fewer well-determined parameters keeps its standard deviation. */
    private static final double LEAST_EFFECTIVE_PARAMETERS = 1e-6;

    /** The least share of the degrees of freedom that is left to the noise. */
    private static final double LEAST_FREEDOM = 0.02;

    /** The least common factor of the readings. */
    private static final double LEAST_SCALE = 0.5;

    private final double[] data;
    private final int[] present;
    private final StudentNoise noise;
    private final Map<ErrorSource, Matrix> bases = new EnumMap<>(ErrorSource.class);
    private final double[] deviations = Arrays.stream(ErrorSource.values())
            .mapToDouble(source -> source.firstDeviation)
            .toArray();
    private final double[][] coefficients = new double[deviations.length][];
    private final Set<ErrorSource> held = EnumSet.noneOf(ErrorSource.class);
    private double[] residual;

    /**
     * The noise's variance is a weighted sum of a constant and the shapes' squares. The size is a typical reading's.
     */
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
                FIRST_NOISE * size,
                LEAST_NOISE * size);
    }

    /** Sets a source's basis, one vector a row. */
    void set(ErrorSource source, Matrix rows) {
        bases.put(source, rows.pickedColumns(present));
    }

    /** Keeps a source's deviation as it is. */
    void hold(ErrorSource source) {
        held.add(source);
    }

    /** Alternates this many times between the coefficients' posterior mean and the variances' update. */
    void refine(int rounds) {
        Matrix all = Matrix.stack(List.copyOf(bases.values()), present.length);
        ErrorSource[] sourceOf = bases.entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue().rows, entry.getKey()).stream())
                .toArray(ErrorSource[]::new);
        int[] nonzero = IntStream.range(0, all.rows)
                .filter(row -> Arrays.stream(all.row(row)).anyMatch(value -> value != 0))
                .toArray();
        double[] values = Vectors.pick(data, present);
        for (int round = 0; round < rounds; round++) {
            double[] weights = noise.weights();
            Matrix scaled = Matrix.of(
                    nonzero.length,
                    present.length,
                    i -> Vectors.product(
                            weights, Vectors.scaled(deviation(sourceOf[nonzero[i]]), all.row(nonzero[i]))));
            Cholesky factor = new Cholesky(scaled.gram(), 1, 1);
            double[] fitted = factor.solve(scaled.times(Vectors.product(weights, values)));
            double[] variances = factor.inverseDiagonal();
            double[] whole = new double[all.rows];
            double[] wellDetermined = new double[all.rows];
            for (int i = 0; i < nonzero.length; i++) {
                whole[nonzero[i]] = fitted[i] * deviation(sourceOf[nonzero[i]]);
                wellDetermined[nonzero[i]] = 1 - variances[i];
            }
            residual = Vectors.plus(values, -1, all.combine(whole));
            learn(whole, wellDetermined);
        }
    }

    /** The estimated standard deviations of the error sources, by name. */
    Map<String, Double> learnedDeviations() {
        Map<String, Double> learned = new LinkedHashMap<>();
        bases.keySet().stream()
                .filter(source -> source.learned && source != ErrorSource.OBJECTS)
                .forEach(source -> learned.put(Spelling.normal(source.name()), deviation(source)));
        return Collections.unmodifiableMap(learned);
    }

    private double deviation(ErrorSource source) {
        return deviations[source.ordinal()];
    }

    double[] coefficients(ErrorSource source) {
        return coefficients[source.ordinal()];
    }

    /** The common factor of the readings, from {@link ErrorSource#DRIFT}. */
    double scale() {
        return Math.max(LEAST_SCALE, 1 + coefficients(ErrorSource.DRIFT)[0]);
    }

    /** What no source explains; 0 where there is no reading. */
    double[] residual() {
        return scatter(residual);
    }

    /** The median deviation of a reading's own noise. */
    double medianNoise() {
        return 1 / Arrays.stream(noise.weights()).sorted().toArray()[present.length / 2];
    }

    /** One over the deviation of each reading's own noise; 0 where there is no reading. */
    double[] noiseWeights() {
        return scatter(noise.weights());
    }

    /** Each row times the inverse covariance of the noise and of all sources but the objects (Woodbury identity). */
    Matrix timesPrecision(Matrix rows) {
        double[] weights = noise.weights();
        Matrix others = Matrix.stack(
                        bases.entrySet().stream()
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
        Matrix product = scaled.plus(-1, explained).scaledColumns(weights);
        return Matrix.of(rows.rows, data.length, row -> scatter(product.row(row)));
    }

    private void learn(double[] whole, double[] wellDetermined) {
        int first = 0;
        for (Map.Entry<ErrorSource, Matrix> entry : bases.entrySet()) {
            int end = first + entry.getValue().rows;
            int source = entry.getKey().ordinal();
            coefficients[source] = Arrays.copyOfRange(whole, first, end);
            double count = Arrays.stream(wellDetermined, first, end).sum();
            if (entry.getKey().learned && !held.contains(entry.getKey()) && count > LEAST_EFFECTIVE_PARAMETERS) {
                deviations[source] = Math.max(
                        LEAST_DEVIATION, Math.sqrt(Vectors.dot(coefficients[source], coefficients[source]) / count));
            }
            first = end;
        }
        noise.learn(
                residual,
                Math.max(LEAST_FREEDOM, 1 - Arrays.stream(wellDetermined).sum() / present.length));
    }

    private double[] scatter(double[] values) {
        double[] all = new double[data.length];
        for (int i = 0; i < present.length; i++) {
            all[present[i]] = values[i];
        }
        return all;
    }
}
