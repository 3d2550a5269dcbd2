package lehr.eit.chest.internal.greit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.imaging.internal.greit.Greit;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/**
 * Gaussian-process regression among a frame's readings, under a prior of mostly broad, tall changes, as breaths are.
 * GREIT's own prior of small targets predicts too little of a missing reading, and so dims the lung beside a loose
 * electrode.
 */
public final class ReadingPredictor {
    /** The small targets' share of the prior's variance, and the noise's. */
    private static final double FINE = 0.02;

    private static final double NOISE = 0.003;

    /**
     * The further variances by which missing readings are predicted, in the same unit. They were fitted to leave-one-
     * electrode-out errors of the right share, on six simulated chests and six recordings.
     */
    private static final double COMMON = 2.4;

    private static final double SMOOTH = 0.6;
    private static final double PAIR_GAINS = 0.3;
    private static final double MOVEMENT = 0.08;
    private static final double NEAR = 0.12;
    private static final double FURTHER_FINE = 0.03;
    private static final double WHOLE_NOISE = 0.01;

    /** The shares of the prior that may be symmetric. The marginal likelihood chooses among them. */
    private static final double[] SYMMETRIC_SHARES = {0, 0.5, 0.8, 0.94};

    /** The deviation of a broad change, in radii, and the pixels a side that it is drawn on. */
    private static final double BROAD = 0.4;

    private static final int TARGETS = 18;

    /** Of what happens inside the body. A loose electrode must not fit it, so it has no effects of the belt. */
    private final Matrix interior;

    private final Matrix whole;

    /** The same for a chest whose right side mirrors its left. */
    private final Matrix symmetric;

    /** The fine part of the prior is the covariance of the readings of small targets. */
    public ReadingPredictor(ChestGeometry geometry, ChestModel model, List<Quadrupole> readings, Matrix fine) {
        Matrix broad = broad(geometry, model, readings);
        double scale = 1 / medianDiagonal(broad);
        interior = broad.scaledRows(row -> scale).plus(FINE / medianDiagonal(fine), fine);
        BeltEffects belt = new BeltEffects(readings, geometry.electrodes().size());
        Matrix movement = belt.movement().transposed().gram();
        double[] sizes =
                readings.stream().mapToDouble(model::reading).map(Math::abs).toArray();
        double largest = sizes[Vectors.greatest(sizes)];
        // The largest readings see the skin between close electrodes, which the others do not.
        Matrix rest = Matrix.of(
                sizes.length,
                sizes.length,
                i -> Vectors.of(
                        sizes.length,
                        j -> COMMON + (i == j ? NEAR * sizes[i] / largest * Math.sqrt(sizes[i] / largest) : 0)));
        whole = interior.plus(FURTHER_FINE / medianDiagonal(fine), fine)
                .plus(SMOOTH, belt.smooth())
                .plus(PAIR_GAINS, belt.pairGains())
                .plus(MOVEMENT / medianDiagonal(movement), movement)
                .plus(1, rest);
        symmetric = symmetric(whole, mirrors(model.section, readings));
    }

    /** The inverse covariance of the weighted readings of a sound belt, where each one's noise is 1 over its weight. */
    public Matrix precision(double[] weights) {
        return Greit.precision(interior, weights, NOISE);
    }

    /**
     * The matrix that replaces each reading by its posterior mean, as far as its trust is under 1.
     *
     * @param typical a change of the readings, such as a breath's
     */
    public Matrix imputation(double[] weights, double[] trust, double[] typical) {
        // A reading of little weight must be noisy against all of its prior variance.
        double[] sharper = Vectors.product(weights, weights);
        List<Matrix> priors = Arrays.stream(SYMMETRIC_SHARES)
                .mapToObj(share -> whole.plus(-share, whole).plus(share, symmetric))
                .toList();
        Matrix prior = priors.get(
                Vectors.greatest(Vectors.of(priors.size(), i -> logEvidence(priors.get(i), sharper, typical))));
        Matrix matrix = prior.scaledColumns(sharper)
                .times(Greit.precision(prior, sharper, WHOLE_NOISE))
                .scaledColumns(sharper)
                .scaledRows(row -> 1 - trust[row] * trust[row]);
        for (int i = 0; i < trust.length; i++) {
            matrix.add(i, i, trust[i] * trust[i]);
        }
        return matrix;
    }

    /** With the prior's scale at its best, and up to a constant. */
    private static double logEvidence(Matrix prior, double[] weights, double[] change) {
        Cholesky factor = new Cholesky(prior.scaledColumns(weights).scaledRows(row -> weights[row]), 1, WHOLE_NOISE);
        double[] weighted = Vectors.product(change, weights);
        return -factor.halfLogDeterminant()
                - Arrays.stream(weights).sum() / 2 * StrictMath.log(Vectors.dot(weighted, factor.solve(weighted)));
    }

    /** Each reading's mirror image between right and left, or the reading itself if the belt has none. */
    private static int[] mirrors(Mesh section, List<Quadrupole> readings) {
        int count = section.electrodeCount();
        double across = section.least(0) + section.greatest(0);
        int[] mirror = IntStream.range(0, count)
                .map(e -> Vectors.greatest(Vectors.of(
                        count,
                        other -> -Math.hypot(
                                section.electrodeCentre(e, 0) + section.electrodeCentre(other, 0) - across,
                                section.electrodeCentre(e, 1) - section.electrodeCentre(other, 1)))))
                .toArray();
        int[] places = Ring.places(
                readings.stream()
                        .map(r -> new Quadrupole(
                                mirror[r.sink()], mirror[r.source()], mirror[r.minus()], mirror[r.plus()]))
                        .toList(),
                readings);
        return IntStream.range(0, places.length)
                .map(i -> places[i] < 0 ? i : places[i])
                .toArray();
    }

    /** The covariance of a change plus its mirror image, halved. */
    private static Matrix symmetric(Matrix prior, int[] mirrors) {
        Matrix half = prior.plus(1, prior.pickedColumns(mirrors)).transposed();
        return half.plus(1, half.pickedColumns(mirrors)).scaledRows(row -> 0.5);
    }

    private static Matrix broad(ChestGeometry geometry, ChestModel model, List<Quadrupole> readings) {
        PixelGrid grid = PixelGrid.around(model.section, TARGETS);
        Points at = Points.pixels(model.section, grid);
        double width = BROAD * geometry.wall().radius();
        DoubleBinaryOperator conductivity = geometry.conductivity();
        // Gaussian bumps, strongest in the model's lungs.
        Matrix bumps = Matrix.of(
                at.count(),
                at.count(),
                centre -> Vectors.of(at.count(), i -> {
                    double dx = (at.x[i] - at.x[centre]) / width;
                    double dy = (at.y[i] - at.y[centre]) / width;
                    return StrictMath.exp(-(dx * dx + dy * dy) / 2) / conductivity.applyAsDouble(at.x[i], at.y[i]);
                }));
        // Each bump reaches from the belt's plane to every height in turn.
        Matrix column = new Matrix(at.count(), readings.size());
        Matrix broad = new Matrix(readings.size(), readings.size());
        for (int layer = 1; layer < ChestModel.LAYERS; layer++) {
            column = column.plus(1, model.jacobian(grid, readings, layer));
            broad = broad.plus(1, bumps.times(column).transposed().gram());
        }
        return broad;
    }

    private static double medianDiagonal(Matrix matrix) {
        return Vectors.median(IntStream.range(0, matrix.rows).mapToDouble(i -> matrix.get(i, i)));
    }
}
