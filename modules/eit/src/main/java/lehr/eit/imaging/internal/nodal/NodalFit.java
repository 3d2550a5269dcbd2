package lehr.eit.imaging.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** A real nodal image under a smoothness or a total variation prior. Values are ln(conductivity / background). */
public final class NodalFit extends GaussNewtonFit {
    private static final double MOST_LOG_RATIO = StrictMath.log(500);
    private final LeadFields fields;
    private final NodalPrior prior;
    private final double strength;
    private final Likelihood likelihood;
    /** Linearises about the empty body. A strength above 1 weighs the prior more than the data say. */
    public NodalFit(Likelihood likelihood, double strength) {
        super(likelihood.calibration().model().mesh());
        this.likelihood = likelihood;
        this.strength = strength;
        fields = new LeadFields(likelihood.calibration().model());
        prior = new NodalPrior(mesh);
        start(new double[mesh.nodeCount()], fields.table());
    }

    /** The one-step image of any frame with the same errors. Call it before any other step. */
    public double[] oneStep(double[] values) {
        return bounded(linearisation().estimate(likelihood.with(values).residual(table)));
    }

    /** The likelihood that it is fitted to. */
    public Likelihood likelihood() {
        return likelihood;
    }

    /** Draws from the Laplace approximation of the posterior about the image. */
    public List<double[]> draws(UniformRandomProvider random) {
        return linearisation().deviations(prior.draw(DRAWS, random), random).stream()
                .map(deviation -> bounded(Vectors.plus(image, 1, deviation)))
                .toList();
    }

    @Override
    long solves() {
        return fields.solves();
    }

    @Override
    double[] residualOf(double[] transferTable) {
        return likelihood.residual(transferTable);
    }

    @Override
    void reweight() {
        prior.reweight(image);
    }

    @Override
    double quadraticForm(double[] logarithms) {
        return prior.quadraticForm(logarithms);
    }

    @Override
    double[] clamped(double[] logarithms) {
        return bounded(logarithms);
    }

    @Override
    double[] solve(double[] logarithms) {
        double[] nodal = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
        return fields.solve(Vectors.of(
                elements.length,
                e -> Arrays.stream(elements[e])
                        .mapToDouble(node -> nodal[node])
                        .average()
                        .orElseThrow()));
    }

    @Override
    Linearisation linearise() {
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
