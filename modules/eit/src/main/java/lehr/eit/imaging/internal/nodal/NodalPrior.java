package lehr.eit.imaging.internal.nodal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.BlockSolver;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A Gaussian Markov random field prior on the nodal log-conductivity, up to a scale. Its precision penalises the
 * gradient and, over long distances, the value. Iteratively reweighted least squares (lagged diffusivity) turns it into
 * total variation plus a 1-norm.
 */
final class NodalPrior {
    /** The correlation length, as a share of the body's size. */
    private static final double CORRELATION_LENGTH = 0.25;

    /** Smooths the absolute value at zero, as a share of the image's greatest gradient or value. */
    private static final double SMOOTHING = 0.02;

    /** The system has rows for the electrodes too. This negligible coupling keeps it nonsingular. */
    private static final double ELECTRODE_COUPLING = 1e-9;

    private final Mesh mesh;
    private final List<Term> elements;
    private final ElectrodeSystem system;
    private final double[] coefficients;
    private final double[] measures;
    private final SparseRows matrix;
    private final BlockSolver solver;

    NodalPrior(Mesh mesh) {
        this.mesh = mesh;
        Assembly assembly = new Assembly(mesh, 1, true);
        elements = assembly.elements();
        int firstContact = mesh.elementCount() + mesh.nodeCount();
        system = assembly.system(
                Stream.concat(elements.stream(), assembly.masses(mesh.elementCount()).stream())
                        .toList(),
                firstContact);
        measures = Vectors.of(
                mesh.elementCount(), e -> mesh.simplex(mesh.element(e)).measure());
        coefficients = Vectors.of(
                system.coefficientCount(),
                i -> i < mesh.elementCount() ? 1 : i < firstContact ? valueWeight() : ELECTRODE_COUPLING / mesh.size());
        matrix = system.emptyMatrix();
        system.assemble(coefficients, matrix);
        solver = new BlockSolver(system, matrix, Kernels.vector().orElseGet(Kernels::scalar));
    }

    /** One reweighting: each term's weight falls with the image's gradient or value there. */
    void reweight(double[] image) {
        double[] gradients =
                Vectors.of(measures.length, e -> Math.sqrt(Math.abs(form(elements.get(e), image)) / measures[e]));
        double steepest = gradients[Vectors.greatest(gradients)];
        double furthest = Arrays.stream(image).map(Math::abs).max().orElseThrow();
        if (steepest > 0) {
            for (int e = 0; e < gradients.length; e++) {
                coefficients[e] = 1 / (gradients[e] / steepest + SMOOTHING);
            }
            for (int node = 0; node < image.length; node++) {
                coefficients[gradients.length + node] = valueWeight() / (Math.abs(image[node]) / furthest + SMOOTHING);
            }
            system.assemble(coefficients, matrix);
            solver.refactor(matrix);
        }
    }

    /** The covariance times a matrix with a row for each node. */
    Matrix covarianceTimes(Matrix right) {
        Matrix placed = new Matrix(system.size(), right.columns);
        IntStream.range(0, right.rows)
                .forEach(node -> placed.block.copyRow(system.place(node), right.block, node, right.columns));
        solver.solve(placed.block, right.columns);
        return byNode(placed);
    }

    /** Draws, one a column. */
    Matrix draw(int count, UniformRandomProvider random) {
        Matrix white = Matrix.of(system.size(), count, row -> Vectors.normal(count, random));
        solver.colour(white.block, count);
        return byNode(white);
    }

    /** The squared norm of an image under the precision. */
    double quadraticForm(double[] image) {
        double sum = 0;
        for (int i = 0; i < measures.length + image.length; i++) {
            sum += coefficients[i] * form(system.terms(i).get(0), image);
        }
        return sum;
    }

    private double valueWeight() {
        return 1 / (CORRELATION_LENGTH * mesh.size() * CORRELATION_LENGTH * mesh.size());
    }

    private Matrix byNode(Matrix placed) {
        return Matrix.of(mesh.nodeCount(), placed.columns, node -> placed.row(system.place(node)));
    }

    private static double form(Term term, double[] image) {
        int size = term.rows.length;
        double sum = 0;
        for (int i = 0; i < term.matrix.length; i++) {
            sum += term.matrix[i] * image[term.rows[i / size]] * image[term.rows[i % size]];
        }
        return sum;
    }
}
