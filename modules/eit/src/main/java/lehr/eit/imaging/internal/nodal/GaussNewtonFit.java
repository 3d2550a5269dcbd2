package lehr.eit.imaging.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The maximum a posteriori (MAP) nodal image, by Gauss-Newton steps with a backtracking line search. A subclass gives
 * the model and the prior.
 */
public abstract class GaussNewtonFit {
    static final int CHUNK = 256;
    static final int DRAWS = 200;

    /** A step that moves no node further has converged. */
    private static final double TOLERANCE = 0.03;

    /** The line search: the most that a node may change, the divisor after a failed step, and the most in all. */
    private static final double LONGEST_STEP = 1.5;

    private static final double BACKTRACKING = 2.5;

    private static final double MOST_BACKTRACKING = 20;

    final Mesh mesh;
    final int[][] elements;
    final List<List<Integer>> around = new ArrayList<>();

    private @Nullable Linearisation linearisation;
    double[] image = {};
    double[] table = {};
    double[] residual = {};
    private int steps;

    /** The solves made before the run was resumed. */
    private long earlierSolves;

    GaussNewtonFit(Mesh mesh) {
        this.mesh = mesh;
        elements =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::element).toArray(int[][]::new);
        IntStream.range(0, mesh.nodeCount()).forEach(node -> around.add(new ArrayList<>()));
        IntStream.range(0, elements.length)
                .forEach(e -> Arrays.stream(elements[e])
                        .forEach(node -> around.get(node).add(e)));
    }

    /** One forward solve, to a transfer table. */
    abstract double[] solve(double[] logarithms);

    abstract long solves();

    abstract double[] residualOf(double[] transferTable);

    /** About the image, which was the last to be solved. */
    abstract Linearisation linearise();

    /** One reweighting of the prior toward total variation. */
    abstract void reweight();

    /** The squared norm of an image under the prior's precision. */
    abstract double quadraticForm(double[] logarithms);

    /** Within the values that the model is solved for. */
    abstract double[] clamped(double[] logarithms);

    /** Linearises about the empty body. A subclass's constructor ends with it. */
    final void start(double[] zeros, double[] emptyTable) {
        image = zeros;
        table = emptyTable;
        residual = residualOf(table);
        linearisation = linearise();
    }

    final Linearisation linearisation() {
        return Objects.requireNonNull(linearisation);
    }

    /** Takes the one-step image as its own, and solves it. */
    public void takeOneStep() {
        adopt(linearisation().estimate(residual));
    }

    /** Takes an image as its own, and solves it. */
    public void adopt(double[] logarithms) {
        image = clamped(logarithms);
        table = solve(image);
        residual = residualOf(table);
        steps++;
    }

    /** Takes Gauss-Newton steps until they converge or the solves are spent. */
    public void converge(boolean totalVariation, long solves, DoubleConsumer progress, Checkpoint checkpoint) {
        if (checkpoint.restore(this::keep)) {
            relinearise(totalVariation);
        }
        while (evaluations() < solves && !checkpoint.interrupted()) {
            double[] step = Vectors.plus(clamped(linearisation().estimate(residual)), -1, image);
            double length = Arrays.stream(step).map(Math::abs).max().orElseThrow();
            if (!lineSearch(step, Math.min(1, LONGEST_STEP / length), solves) || length < TOLERANCE) {
                return;
            }
            progress.accept((double) evaluations() / solves);
            checkpoint.offer(this::keep);
            relinearise(totalVariation);
        }
    }

    private void relinearise(boolean totalVariation) {
        if (totalVariation) {
            reweight();
        }
        linearisation = linearise();
    }

    private void keep(State state) {
        image = state.keep(image);
        steps = state.keep(steps);
        long solves = state.keep(evaluations());
        if (state.restoring()) {
            table = solve(image);
            residual = residualOf(table);
            earlierSolves = solves - solves();
        }
    }

    /** The image. */
    public double[] image() {
        return image.clone();
    }

    /** Its transfer table. */
    public double[] table() {
        return table.clone();
    }

    /** The negative log likelihood. */
    public double misfit() {
        return Likelihood.misfit(residual);
    }

    /** The negative log prior, up to a constant. */
    public double priorCost() {
        return quadraticForm(image) / (2 * linearisation().ratio * linearisation().variance);
    }

    /** The forward solves so far. */
    public long evaluations() {
        return earlierSolves + solves();
    }

    /** The steps taken so far. */
    public int steps() {
        return steps;
    }

    private boolean lineSearch(double[] step, double longest, long solves) {
        double before = energy(image, residual);
        for (double share = longest;
                share > longest / MOST_BACKTRACKING && evaluations() < solves;
                share /= BACKTRACKING) {
            double[] tried = Vectors.plus(image, share, step);
            double[] triedTable = solve(tried);
            double[] triedResidual = residualOf(triedTable);
            if (energy(tried, triedResidual) < before) {
                image = tried;
                table = triedTable;
                residual = triedResidual;
                steps++;
                return true;
            }
        }
        return false;
    }

    private double energy(double[] tried, double[] triedResidual) {
        return Vectors.dot(triedResidual, triedResidual) + quadraticForm(tried) / linearisation().ratio;
    }
}
