package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.MixedRows;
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
    private final Map<ErrorSource, List<WeightedBases.BasisVector>> bases = new EnumMap<>(ErrorSource.class);
    private final double[] deviations = Arrays.stream(ErrorSource.values())
            .mapToDouble(source -> source.firstDeviation)
            .toArray();
    private final double[][] coefficients = new double[deviations.length][];
    private final Set<ErrorSource> held = EnumSet.noneOf(ErrorSource.class);
    private double[] residual;

    record Learned(Map<ErrorSource, Double> deviations, StudentNoise noise) {}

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
        bases.put(
                source,
                IntStream.range(0, rows.rows)
                        .mapToObj(
                                row -> new WeightedBases.BasisVector(source, row, Vectors.pick(rows.row(row), present)))
                        .toList());
    }

    /** Starts from the deviations and the noise of an earlier fit to the same readings, but for the objects'. */
    void startFrom(Learned earlier) {
        earlier.deviations.forEach((source, deviation) -> deviations[source.ordinal()] = deviation);
        noise.startFrom(earlier.noise);
    }

    /** What a later fit can start from. This fit must not be refined further. */
    Learned learned() {
        Map<ErrorSource, Double> found = new EnumMap<>(ErrorSource.class);
        bases.keySet().stream()
                .filter(source -> source != ErrorSource.OBJECTS)
                .forEach(source -> found.put(source, deviation(source)));
        return new Learned(found, noise);
    }

    /** Keeps a source's deviation as it is. */
    void hold(ErrorSource source) {
        held.add(source);
    }

    /** Alternates this many times between the coefficients' posterior mean and the variances' update. */
    void refine(int rounds) {
        double[] values = Vectors.pick(data, present);
        for (int round = 0; round < rounds; round++) {
            double[] weights = noise.weights();
            WeightedBases basis = weighted(source -> true, weights);
            Cholesky factor = new Cholesky(basis.rows.gram(), 1, 1);
            double[] fitted = factor.solve(basis.rows.times(Vectors.product(weights, values)));
            double[] explained = basis.rows.combine(Matrix.of(List.of(fitted))).row(0);
            residual = Vectors.of(values.length, i -> values[i] - explained[i] / weights[i]);
            learn(basis.vectors, fitted, factor.inverseDiagonal());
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
        MixedRows others = weighted(source -> source != ErrorSource.OBJECTS, weights).rows;
        Matrix inverse = new Cholesky(others.gram(), 1, 1).inverseFactor();
        Matrix scaled = rows.pickedColumns(present).scaledColumns(weights);
        Matrix explained = others.combine(
                inverse.times(others.times(scaled.transposed())).transposed().times(inverse));
        return Matrix.of(
                rows.rows,
                data.length,
                row -> scatter(Vectors.product(weights, Vectors.plus(scaled.row(row), -1, explained.row(row)))));
    }

    private WeightedBases weighted(Predicate<ErrorSource> chosen, double[] weights) {
        return new WeightedBases(
                bases.values().stream()
                        .flatMap(List::stream)
                        .filter(vector -> chosen.test(vector.source))
                        .toList(),
                this::deviation,
                weights);
    }

    /** From each vector's posterior mean and variance, in units of its deviation. */
    private void learn(List<WeightedBases.BasisVector> vectors, double[] means, double[] variances) {
        bases.forEach((source, basis) -> coefficients[source.ordinal()] = new double[basis.size()]);
        double[] wellDetermined = new double[deviations.length];
        for (int i = 0; i < means.length; i++) {
            ErrorSource source = vectors.get(i).source;
            coefficients(source)[vectors.get(i).index] = means[i] * deviation(source);
            wellDetermined[source.ordinal()] += 1 - variances[i];
        }
        for (ErrorSource source : bases.keySet()) {
            double count = wellDetermined[source.ordinal()];
            if (source.learned && !held.contains(source) && count > LEAST_EFFECTIVE_PARAMETERS) {
                deviations[source.ordinal()] = Math.max(
                        LEAST_DEVIATION, Math.sqrt(Vectors.dot(coefficients(source), coefficients(source)) / count));
            }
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
