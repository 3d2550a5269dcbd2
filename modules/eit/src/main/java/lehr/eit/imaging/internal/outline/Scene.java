package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A set of inclusions with its forward solution and the Laplace approximation of the posterior about it. The cost is
 * the negative log evidence (marginal likelihood) of that number and those materials of inclusions, whose Occam factor
 * penalises needless ones. Immutable.
 */
public final class Scene {
    final List<FourierInclusion> inclusions;
    final double[] residual;
    final double variance;

    /** The Jacobian of the whitened data, one row a parameter. */
    final Matrix jacobian;

    /** The Gauss-Newton Hessian of the misfit and the penalty. The posterior precision is this plus the identity. */
    final Matrix hessian;

    final Cholesky precision;
    final double[] gradient;

    /** The negative log posterior of the parameters, which refinement minimises: misfit, penalty and Gaussian prior. */
    final double energy;

    private final Likelihood likelihood;
    private final double[] table;
    private final double[] parameters;
    private final double[] penalties;
    private final Matrix penaltyJacobian;
    private final double cost;

    private record Derivatives(Matrix ofData, Matrix ofPenalty, Matrix hessian) {
        static Derivatives of(Matrix ofData, Matrix ofPenalty, double variance) {
            return new Derivatives(ofData, ofPenalty, ofPenalty.gram().plus(1 / variance, ofData.gram()));
        }

        /** For parameters in other units. */
        Derivatives scaled(double[] units) {
            return new Derivatives(
                    ofData.scaledRows(row -> units[row]),
                    ofPenalty.scaledRows(row -> units[row]),
                    hessian.scaledColumns(units).scaledRows(row -> units[row]));
        }
    }

    Scene(
            Likelihood likelihood,
            List<FourierInclusion> inclusions,
            double[] table,
            double[] residual,
            Matrix jacobian,
            OverlapPenalty overlap) {
        this(
                likelihood,
                inclusions,
                table,
                residual,
                overlap.penalties(),
                Derivatives.of(jacobian, overlap.jacobian(), likelihood.variance(residual)));
    }

    private Scene(
            Likelihood likelihood,
            List<FourierInclusion> inclusions,
            double[] table,
            double[] residual,
            double[] penalties,
            Derivatives all) {
        this.table = table;
        this.likelihood = likelihood;
        this.inclusions = inclusions;
        this.residual = residual;
        this.penalties = penalties;
        jacobian = all.ofData;
        parameters = parameters(inclusions);
        penaltyJacobian = all.ofPenalty;
        variance = likelihood.variance(residual);
        hessian = all.hessian;
        precision = new Cholesky(hessian, 1, 1);
        gradient = Vectors.plus(
                Vectors.plus(parameters, 1, penaltyJacobian.times(penalties)), 1 / variance, jacobian.times(residual));
        energy = energy(likelihood, residual, penalties, parameters);
        cost = energy + precision.halfLogDeterminant() + ShapePrior.of(inclusions);
    }

    static double[] parameters(List<FourierInclusion> inclusions) {
        return inclusions.stream()
                .flatMapToDouble(inclusion -> Arrays.stream(inclusion.parameters))
                .toArray();
    }

    static double energy(Likelihood likelihood, double[] residual, double[] penalties, double[] parameters) {
        return likelihood.misfit(residual)
                + (Vectors.dot(penalties, penalties) + Vectors.dot(parameters, parameters)) / 2;
    }

    /** The negative log evidence, with the {@link ShapePrior}. */
    public double cost() {
        return cost;
    }

    /** The negative log likelihood. */
    public double misfit() {
        return likelihood.misfit(residual);
    }

    /** The transfer table of its inclusions. */
    public double[] table() {
        return table.clone();
    }

    /** Its inclusions: once refined, a local MAP estimate. */
    public List<FourierInclusion> inclusions() {
        return inclusions;
    }

    /** A zero-mean Gaussian step with the posterior covariance. */
    double[] randomStep(UniformRandomProvider random) {
        return precision.colour(Vectors.normal(parameters.length, random));
    }

    /** The second-order correction of a step: it cancels the part of the reached residual that was not predicted. */
    double[] secondOrderCorrection(double[] step, double[] reached, Cholesky metric) {
        return Vectors.scaled(
                -1 / variance, metric.solve(jacobian.times(Vectors.plus(reached, -1, predictedResidual(step)))));
    }

    List<FourierInclusion> moved(double[] step) {
        return IntStream.range(0, inclusions.size())
                .mapToObj(i -> inclusions.get(i).moved(step, i * FourierInclusion.PARAMETERS))
                .toList();
    }

    /** The residual after a step, to first order. */
    double[] predictedResidual(double[] step) {
        return Vectors.plus(residual, 1, jacobian.combine(step));
    }

    /** The reduction of the energy that the linearised model predicts for a step. */
    double predictedReduction(double[] step) {
        return energy
                - energy(
                        likelihood,
                        predictedResidual(step),
                        Vectors.plus(penalties, 1, penaltyJacobian.combine(step)),
                        Vectors.plus(parameters, 1, step));
    }

    /** Empirical Bayes: the same outlines, each with its roughness one step nearer the evidence's maximum. */
    Scene withFittedRoughness() {
        double[] variances = precision.inverseDiagonal();
        List<FourierInclusion> refitted = new ArrayList<>();
        double hyperpriorPrecision = 1 / (ShapePrior.ROUGHNESS_SPREAD * ShapePrior.ROUGHNESS_SPREAD);
        for (FourierInclusion inclusion : inclusions) {
            int first = refitted.size() * FourierInclusion.PARAMETERS;
            double effectiveParameters = 0;
            double squares = 0;
            for (int p = FourierInclusion.FIRST_HARMONIC; p < FourierInclusion.PARAMETERS; p++) {
                effectiveParameters += 1 - variances[first + p];
                squares += inclusion.parameters[p] * inclusion.parameters[p];
            }
            double slope = effectiveParameters
                    - squares
                    + StrictMath.log(inclusion.roughness / FourierInclusion.MEDIAN_ROUGHNESS) * hyperpriorPrecision;
            refitted.add(inclusion.withRoughness(inclusion.roughness
                    * StrictMath.exp(-slope / (effectiveParameters + squares + hyperpriorPrecision))));
        }
        double[] units = Vectors.of(
                parameters.length,
                row -> row % FourierInclusion.PARAMETERS < FourierInclusion.FIRST_HARMONIC
                        ? 1
                        : refitted.get(row / FourierInclusion.PARAMETERS).roughness
                                / inclusions.get(row / FourierInclusion.PARAMETERS).roughness);
        return new Scene(
                likelihood,
                List.copyOf(refitted),
                table,
                residual,
                penalties,
                new Derivatives(jacobian, penaltyJacobian, hessian).scaled(units));
    }
}
