package lehr.anneal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The global surrogate of lq-CMA-ES (Hansen, GECCO 2019): a weighted least-squares fit to the latest points, which is
 * linear, then diagonal and then fully quadratic as they grow in number.
 */
final class QuadraticSurrogate {
    /** Above this dimension even a diagonal fit takes milliseconds, and none is made. */
    static final int MAX_DIMENSION = 40;

    /** Above this dimension the n⁶ operations of a full fit are too many, and it stays diagonal. */
    private static final int MAX_FULL_DIMENSION = 20;

    /** The points that a model needs for each of its coefficients. */
    private static final double POINTS_PER_COEFFICIENT = 1.1;

    /** The weight of the best point's residual. The worst one's is 1. */
    private static final double BEST_WEIGHT = 20;

    private static final double RIDGE = 1e-13;

    /** The latest points that are kept for each coefficient, and the share of them that is fitted. */
    private static final int KEPT_PER_COEFFICIENT = 2;

    private static final double FITTED_SHARE = 0.75;

    private final int n;
    private final int capacity;
    private List<double[]> points = new ArrayList<>();
    private List<Double> costs = new ArrayList<>();

    /** Of 1, each z, each z², and each product of two, as far as the model goes. */
    private double[] coefficients = new double[0];

    QuadraticSurrogate(int dimension, int population) {
        n = dimension;
        capacity = Math.max(population, KEPT_PER_COEFFICIENT * (n <= MAX_FULL_DIMENSION ? fullSize() : 2 * n + 1));
    }

    void keep(State state) {
        points = state.keepAll(double[].class, points);
        costs = state.keepAll(Double.class, costs);
    }

    void add(double[] point, double cost) {
        if (Double.isFinite(cost)) {
            points.add(point);
            costs.add(cost);
            if (points.size() > capacity) {
                points.remove(0);
                costs.remove(0);
            }
        }
    }

    /**
     * Fits the model in the distribution's own coordinates.
     *
     * @return the rank correlation of model and cost over so many of the latest points; 0 if there is no model
     */
    double fit(CmaDistribution distribution, int latest) {
        double[] values = costs.stream().mapToDouble(cost -> cost).toArray();
        int[] order = Vectors.order(values);
        int size = IntStream.of(n <= MAX_FULL_DIMENSION ? fullSize() : 0, 2 * n + 1, n + 1)
                .filter(count -> count > 0 && values.length >= POINTS_PER_COEFFICIENT * count)
                .findFirst()
                .orElse(0);
        coefficients = new double[0];
        if (size == 0) {
            return 0;
        }
        int used = Math.min(values.length, Math.max((int) (POINTS_PER_COEFFICIENT * size) + 1, (int)
                (FITTED_SHARE * values.length)));
        double spread = values[order[used - 1]] - values[order[0]];
        double[][] terms = points.stream()
                .map(point -> terms(distribution.whitened(point), size))
                .toArray(double[][]::new);
        double[][] lower = new double[size][];
        Arrays.setAll(lower, i -> new double[i + 1]);
        double[] right = new double[size];
        // The normal equations, which whitened coordinates keep well conditioned. Sums of rows are vectorised.
        for (int k = 0; k < used; k++) {
            double weight = Math.pow(BEST_WEIGHT - (BEST_WEIGHT - 1) * k / used, 2);
            double[] row = terms[order[k]];
            Vectors.add(right, weight * (values[order[k]] - values[order[0]]) / spread, row);
            for (int i = 0; i < size; i++) {
                Vectors.add(lower[i], weight * row[i], row);
            }
        }
        coefficients = solved(symmetric(lower), right);
        int from = Math.max(0, values.length - latest);
        return coefficients.length == 0
                ? 0
                : kendallTau(
                        Arrays.copyOfRange(values, from, values.length),
                        Vectors.times(Arrays.copyOfRange(terms, from, values.length), coefficients));
    }

    /** The model at a standard normal vector, in arbitrary units. */
    double predict(double[] z) {
        return coefficients.length == 0 ? 0 : Vectors.dot(coefficients, terms(z, coefficients.length));
    }

    /** The standard normal vector of the model's minimum, if it has one. */
    Optional<double[]> minimum() {
        if (coefficients.length <= n + 1) {
            return Optional.empty();
        }
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        int next = 2 * n + 1;
        for (int i = 0; i < n; i++) {
            hessian.set(i, i, 2 * coefficients[n + 1 + i]);
            for (int j = 0; j < i && next < coefficients.length; j++) {
                hessian.set(i, j, coefficients[next]);
                hessian.set(j, i, coefficients[next++]);
            }
        }
        return Optional.of(solved(hessian, Vectors.of(n, i -> -coefficients[1 + i])))
                .filter(z -> z.length > 0);
    }

    private int fullSize() {
        return (n + 1) * (n + 2) / 2;
    }

    private double[] terms(double[] z, int size) {
        double[] terms = new double[size];
        terms[0] = 1;
        System.arraycopy(z, 0, terms, 1, n);
        int next = 2 * n + 1;
        for (int i = 0; i < n && size > n + 1; i++) {
            terms[n + 1 + i] = z[i] * z[i];
            for (int j = 0; j < i && next < size; j++) {
                terms[next++] = z[i] * z[j];
            }
        }
        return terms;
    }

    private static DMatrixRMaj symmetric(double[][] lower) {
        DMatrixRMaj matrix = new DMatrixRMaj(lower.length, lower.length);
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = lower[i][j] * (i == j ? 1 + RIDGE : 1);
                matrix.unsafe_set(i, j, value);
                matrix.unsafe_set(j, i, value);
            }
        }
        return matrix;
    }

    /** Empty unless the matrix is positive definite. */
    private static double[] solved(DMatrixRMaj matrix, double[] right) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(right.length);
        DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
        if (MatrixFeatures_DDRM.hasUncountable(matrix) || !solver.setA(matrix)) {
            return new double[0];
        }
        solver.solve(DMatrixRMaj.wrap(right.length, 1, right), solution);
        return MatrixFeatures_DDRM.hasUncountable(solution) ? new double[0] : solution.data;
    }

    private static double kendallTau(double[] a, double[] b) {
        double concordant = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                concordant += Math.signum(a[i] - a[j]) * Math.signum(b[i] - b[j]);
            }
        }
        return 2 * concordant / (a.length * (a.length - 1.0));
    }
}
