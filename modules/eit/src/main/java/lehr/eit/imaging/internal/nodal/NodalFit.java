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

/** The likeliest nodal image under a smooth or a sharp-edged prior. Values are ln(conductivity / background). */
public final class NodalFit {
    private static final double FURTHEST = StrictMath.log(500);
    private static final int CHUNK = 256;
    private static final int DRAWS = 200;

    /** A step that moves no node further has converged. */
    private static final double SETTLED = 0.03;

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

    /** The solves of earlier sittings. */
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
        image = bounded(linearisation.estimate(residual));
        table = solve(image);
        residual = likelihood.residual(table);
        steps++;
    }

    /** Takes damped steps until they settle or the solves are spent. */
    public void converge(boolean sharp, long solves, DoubleConsumer progress, Checkpoint checkpoint) {
        if (checkpoint.restore(this::keep)) {
            relinearise(sharp);
        }
        while (evaluations() < solves && !checkpoint.interrupted()) {
            double[] step = Vectors.plus(bounded(linearisation.estimate(residual)), -1, image);
            double length = Arrays.stream(step).map(Math::abs).max().orElseThrow();
            if (!search(step, Math.min(1, 1.5 / length), solves) || length < SETTLED) {
                return;
            }
            progress.accept((double) evaluations() / solves);
            checkpoint.offer(this::keep);
            relinearise(sharp);
        }
    }

    private void relinearise(boolean sharp) {
        if (sharp) {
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

    /** What it is fitted to. */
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

    /** Minus the logarithm of its likelihood. */
    public double misfit() {
        return likelihood.misfit(residual);
    }

    /** Minus the logarithm of its prior, but for a constant. */
    public double priorCost() {
        return prior.roughness(image) / (2 * linearisation.ratio * linearisation.variance);
    }

    /** The exact solves so far. */
    public long evaluations() {
        return earlierSolves + fields.solves();
    }

    /** The steps taken so far. */
    public int steps() {
        return steps;
    }

    /** Draws from the Gaussian that the posterior is near the image. */
    public List<double[]> draws(UniformRandomProvider random) {
        return linearisation.deviations(prior.draw(DRAWS, random), random).stream()
                .map(deviation -> bounded(Vectors.plus(image, 1, deviation)))
                .toList();
    }

    private boolean search(double[] step, double longest, long solves) {
        double before = energy(image, residual);
        for (double share = longest; share > longest / 20 && evaluations() < solves; share /= 2.5) {
            double[] tried = Vectors.plus(image, share, step);
            double[] itsTable = solve(tried);
            double[] left = likelihood.residual(itsTable);
            if (energy(tried, left) < before) {
                image = tried;
                table = itsTable;
                residual = left;
                steps++;
                return true;
            }
        }
        return false;
    }

    private double energy(double[] tried, double[] left) {
        return Vectors.dot(left, left) + prior.roughness(tried) / linearisation.ratio;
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
            chunks.add(likelihood.changes(tables));
        }
        return new Linearisation(prior, Matrix.stack(chunks, likelihood.size()), image, residual, strength);
    }

    private static double[] bounded(double[] logarithms) {
        return Arrays.stream(logarithms)
                .map(value -> Math.max(-FURTHEST, Math.min(FURTHEST, value)))
                .toArray();
    }
}
