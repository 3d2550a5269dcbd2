package lehr.eit.imaging.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The maximum a posteriori (MAP) nodal image, by Gauss-Newton steps with a backtracking line search, under a smoothness
 * or a total variation prior. Values are ln(conductivity / background).
 */
public final class NodalFit {
    private static final double MOST_LOG_RATIO = StrictMath.log(500);
    private static final int CHUNK = 256;
    private static final int DRAWS = 200;

    /** A step that moves no node further has converged. */
    private static final double TOLERANCE = 0.03;

    /** The line search: the most that a node may change, the divisor after a failed step, and the most in all. */
    private static final double LONGEST_STEP = 1.5;

    private static final double BACKTRACKING = 2.5;

    private static final double MOST_BACKTRACKING = 20;

    private final Mesh mesh;
    private final LeadFields fields;
    private final NodalPrior prior;
    private final double strength;
    private final int[][] elements;
    private final List<List<Integer>> around = new ArrayList<>();
    private final Likelihood likelihood;
    private Linearisation linearisation;
    private double[] image;
    private double[] table;
    private double[] residual;
    private int steps;

    /** The solves made before the run was resumed. */
    private long earlierSolves;

    /** Linearises about the empty body. A strength above 1 weighs the prior more than the data say. */
    public NodalFit(Likelihood likelihood, double strength) {
        this.likelihood = likelihood;
        this.strength = strength;
        mesh = likelihood.calibration().model().mesh();
        fields = new LeadFields(likelihood.calibration().model());
        prior = new NodalPrior(mesh);
        elements =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::element).toArray(int[][]::new);
        IntStream.range(0, mesh.nodeCount()).forEach(node -> around.add(new ArrayList<>()));
        IntStream.range(0, elements.length)
                .forEach(e -> Arrays.stream(elements[e])
                        .forEach(node -> around.get(node).add(e)));
        image = new double[mesh.nodeCount()];
        table = fields.table();
        residual = likelihood.residual(table);
        linearisation = linearise();
    }

    /** The one-step image of any frame with the same errors. Call it before any other step. */
    public double[] oneStep(double[] values) {
        return bounded(linearisation.estimate(likelihood.with(values).residual(table)));
    }

    /** Takes the one-step image as its own, and solves it. */
    public void takeOneStep() {
        adopt(linearisation.estimate(residual));
    }

    /** Takes an image as its own, and solves it. */
    public void adopt(double[] logarithms) {
        image = bounded(logarithms);
        table = solve(image);
        residual = likelihood.residual(table);
        steps++;
    }

    /** Takes Gauss-Newton steps until they converge or the solves are spent. */
    public void converge(boolean totalVariation, long solves, DoubleConsumer progress, Checkpoint checkpoint) {
        if (checkpoint.restore(this::keep)) {
            relinearise(totalVariation);
        }
        while (evaluations() < solves && !checkpoint.interrupted()) {
            double[] step = Vectors.plus(bounded(linearisation.estimate(residual)), -1, image);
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
            prior.reweight(image);
        }
        linearisation = linearise();
    }

    private void keep(State state) {
        image = state.keep(image);
        steps = state.keep(steps);
        long solves = state.keep(evaluations());
        if (state.restoring()) {
            table = solve(image);
            residual = likelihood.residual(table);
            earlierSolves = solves - fields.solves();
        }
    }

    /** The likelihood that it is fitted to. */
    public Likelihood likelihood() {
        return likelihood;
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
        return prior.quadraticForm(image) / (2 * linearisation.ratio * linearisation.variance);
    }

    /** The forward solves so far. */
    public long evaluations() {
        return earlierSolves + fields.solves();
    }

    /** The steps taken so far. */
    public int steps() {
        return steps;
    }

    /** Draws from the Laplace approximation of the posterior about the image. */
    public List<double[]> draws(UniformRandomProvider random) {
        return linearisation.deviations(prior.draw(DRAWS, random), random).stream()
                .map(deviation -> bounded(Vectors.plus(image, 1, deviation)))
                .toList();
    }

    private boolean lineSearch(double[] step, double longest, long solves) {
        double before = energy(image, residual);
        for (double share = longest;
                share > longest / MOST_BACKTRACKING && evaluations() < solves;
                share /= BACKTRACKING) {
            double[] tried = Vectors.plus(image, share, step);
            double[] triedTable = solve(tried);
            double[] triedResidual = likelihood.residual(triedTable);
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
        return Vectors.dot(triedResidual, triedResidual) + prior.quadraticForm(tried) / linearisation.ratio;
    }

    private double[] solve(double[] logarithms) {
        double[] nodal = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
        return fields.solve(Vectors.of(
                elements.length,
                e -> Arrays.stream(elements[e])
                        .mapToDouble(node -> nodal[node])
                        .average()
                        .orElseThrow()));
    }

    private Linearisation linearise() {
        List<Matrix> chunks = new ArrayList<>();
        for (int first = 0; first < image.length; first += CHUNK) {
            Matrix tables = fields.tables(Math.min(CHUNK, image.length - first));
            for (int row = 0; row < tables.rows; row++) {
                double rise = StrictMath.exp(image[first + row]) / (mesh.dimension() + 1);
                for (int element : around.get(first + row)) {
                    fields.addElement(element, rise, tables, row);
                }
            }
            chunks.add(likelihood.project(tables));
        }
        return new Linearisation(prior, Matrix.stack(chunks, likelihood.size()), image, residual, strength);
    }

    /** Within the contrasts that the model is solved for. */
    public static double[] bounded(double[] logarithms) {
        return Arrays.stream(logarithms)
                .map(value -> Math.max(-MOST_LOG_RATIO, Math.min(MOST_LOG_RATIO, value)))
                .toArray();
    }
}
