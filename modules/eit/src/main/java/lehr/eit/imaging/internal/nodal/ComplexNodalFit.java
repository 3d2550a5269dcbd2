package lehr.eit.imaging.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.complex.ComplexLeadFields;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.complex.ComplexMatrix;
import lehr.eit.imaging.internal.complex.Contrasts;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A complex nodal image. Values are ln(admittivity / background), {@link Stacked}: the magnitudes' logarithms, then the
 * phases. The two have independent priors, each scaled by the evidence of its own part of the readings, so that a
 * strong change in one does not bring noise into the other.
 */
public final class ComplexNodalFit extends GaussNewtonFit {
    private final ComplexLikelihood likelihood;
    private final ComplexLeadFields fields;
    private final double strength;
    private final List<NodalPrior> priors;

    /** Each prior's variance, up to a factor that they share. */
    private final double[] weights = new double[2];

    /** Linearises about the empty body. A strength above 1 weighs the prior more than the data say. */
    public ComplexNodalFit(ComplexLikelihood likelihood, double strength) {
        super(likelihood.real().calibration().model().mesh());
        this.likelihood = likelihood;
        this.strength = strength;
        fields = new ComplexLeadFields(likelihood.errors().model());
        priors = List.of(new NodalPrior(mesh), new NodalPrior(mesh));
        start(new double[2 * mesh.nodeCount()], Stacked.of(fields.empty()));
    }

    /** The likelihood that it is fitted to. */
    public ComplexLikelihood likelihood() {
        return likelihood;
    }

    /** The one-step image under the same likelihood of another frame. Call it before any other step. */
    public double[] oneStep(ComplexLikelihood other) {
        return clamped(linearisation().estimate(other.residual(Stacked.split(table))));
    }

    /** Draws from the Laplace approximation of the posterior about the image. */
    public List<double[]> draws(UniformRandomProvider random) {
        Matrix unconditioned =
                stack(part -> priors.get(part).draw(DRAWS, random).scaledRows(row -> Math.sqrt(weights[part])), DRAWS);
        return linearisation().deviations(unconditioned, random).stream()
                .map(deviation -> clamped(Vectors.plus(image, 1, deviation)))
                .toList();
    }

    @Override
    double[] solve(double[] logarithms) {
        List<Complex> nodal = IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> Stacked.entry(logarithms, node).exp())
                .toList();
        return Stacked.of(fields.solve(e -> Arrays.stream(elements[e])
                .mapToObj(nodal::get)
                .reduce(Complex::plus)
                .orElseThrow()
                .times(1.0 / elements[e].length)));
    }

    @Override
    long solves() {
        return fields.solves();
    }

    @Override
    double[] residualOf(double[] transferTable) {
        return likelihood.residual(Stacked.split(transferTable));
    }

    @Override
    Linearisation linearise() {
        List<Matrix> jacobians = jacobians();
        List<Matrix> covariances = List.of(
                priors.get(0).covarianceTimes(jacobians.get(0)), priors.get(1).covarianceTimes(jacobians.get(1)));
        int[] ends = {0, likelihood.real().size(), likelihood.size()};
        for (int part = 0; part < 2; part++) {
            int[] own = IntStream.range(ends[part], ends[part + 1]).toArray();
            Linearisation alone = new Linearisation(
                    covariances.get(part).pickedColumns(own),
                    jacobians.get(part).pickedColumns(own),
                    part(image, part),
                    Vectors.pick(residual, own),
                    1);
            weights[part] = alone.ratio * alone.variance;
        }
        return new Linearisation(
                stack(part -> covariances.get(part).scaledRows(row -> weights[part]), likelihood.size()),
                Matrix.stack(jacobians, likelihood.size()),
                image,
                residual,
                strength);
    }

    @Override
    void reweight() {
        priors.get(0).reweight(part(image, 0));
        priors.get(1).reweight(part(image, 1));
    }

    @Override
    double quadraticForm(double[] logarithms) {
        return priors.get(0).quadraticForm(part(logarithms, 0)) / weights[0]
                + priors.get(1).quadraticForm(part(logarithms, 1)) / weights[1];
    }

    @Override
    double[] clamped(double[] logarithms) {
        double phase = likelihood.errors().background().phase();
        return Stacked.join(
                NodalFit.bounded(part(logarithms, 0)),
                Arrays.stream(part(logarithms, 1))
                        .map(value ->
                                Math.max(-Contrasts.MOST_PHASE - phase, Math.min(Contrasts.MOST_PHASE - phase, value)))
                        .toArray());
    }

    /** Of the whitened data in the magnitudes' logarithms, and in the phases. */
    private List<Matrix> jacobians() {
        List<Matrix> magnitudes = new ArrayList<>();
        List<Matrix> phases = new ArrayList<>();
        for (int first = 0; first < mesh.nodeCount(); first += CHUNK) {
            ComplexMatrix tables = fields.tables(Math.min(CHUNK, mesh.nodeCount() - first));
            for (int row = 0; row < tables.real().rows; row++) {
                Complex rise = Stacked.entry(image, first + row).exp().times(1.0 / (mesh.dimension() + 1));
                for (int element : around.get(first + row)) {
                    fields.addElement(element, rise, tables, row);
                }
            }
            magnitudes.add(likelihood.project(tables));
            phases.add(likelihood.project(tables.timesJ()));
        }
        return List.of(Matrix.stack(magnitudes, likelihood.size()), Matrix.stack(phases, likelihood.size()));
    }

    private double[] part(double[] logarithms, int part) {
        return Arrays.copyOfRange(logarithms, part * mesh.nodeCount(), (part + 1) * mesh.nodeCount());
    }

    private static Matrix stack(IntFunction<Matrix> part, int columns) {
        return Matrix.stack(List.of(part.apply(0), part.apply(1)), columns);
    }
}
