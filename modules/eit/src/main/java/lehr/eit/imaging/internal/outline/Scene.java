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
 * Some blobs, solved exactly, with the Gaussian that their posterior is near them. Its cost is minus the logarithm of
 * the evidence for that many blobs of those kinds, by Laplace's method, so a blob must pay for its parameters.
 * Immutable.
 */
public final class Scene {
    final List<FourierInclusion> blobs;
    final double[] residual;
    final double variance;

    /** Parameters by the likelihood's sums. */
    final Matrix slopes;

    /** The data's and the springs' share of the posterior's precision. */
    final Matrix curvature;

    final Cholesky precision;
    final double[] gradient;

    /** The misfit, the springs, and the parameters' prior: what a step must lower. */
    final double energy;

    private final Likelihood likelihood;
    private final double[] table;
    private final double[] parameters;
    private final double[] stretches;
    private final Matrix springSlopes;
    private final double cost;

    private record Slopes(Matrix ofSums, Matrix ofSprings, Matrix curvature) {
        static Slopes of(Matrix ofSums, Matrix ofSprings, double variance) {
            return new Slopes(ofSums, ofSprings, ofSprings.gram().plus(1 / variance, ofSums.gram()));
        }

        /** For parameters in other units. */
        Slopes scaled(double[] units) {
            return new Slopes(
                    ofSums.scaledRows(row -> units[row]),
                    ofSprings.scaledRows(row -> units[row]),
                    curvature.scaledColumns(units).scaledRows(row -> units[row]));
        }
    }

    Scene(
            Likelihood likelihood,
            List<FourierInclusion> blobs,
            double[] table,
            double[] residual,
            Matrix slopes,
            OverlapPenalty crowding) {
        this(
                likelihood,
                blobs,
                table,
                residual,
                crowding.stretches(),
                Slopes.of(slopes, crowding.slopes(), likelihood.variance(residual)));
    }

    private Scene(
            Likelihood likelihood,
            List<FourierInclusion> blobs,
            double[] table,
            double[] residual,
            double[] stretches,
            Slopes all) {
        this.table = table;
        this.likelihood = likelihood;
        this.blobs = blobs;
        this.residual = residual;
        this.stretches = stretches;
        slopes = all.ofSums;
        parameters = parameters(blobs);
        springSlopes = all.ofSprings;
        variance = likelihood.variance(residual);
        curvature = all.curvature;
        precision = new Cholesky(curvature, 1, 1);
        gradient = Vectors.plus(
                Vectors.plus(parameters, 1, springSlopes.times(stretches)), 1 / variance, slopes.times(residual));
        energy = energy(likelihood, residual, stretches, parameters);
        cost = energy + precision.halfLogDeterminant() + ShapePrior.of(blobs);
    }

    static double[] parameters(List<FourierInclusion> blobs) {
        return blobs.stream()
                .flatMapToDouble(blob -> Arrays.stream(blob.parameters))
                .toArray();
    }

    static double energy(Likelihood likelihood, double[] residual, double[] stretches, double[] parameters) {
        return likelihood.misfit(residual)
                + (Vectors.dot(stretches, stretches) + Vectors.dot(parameters, parameters)) / 2;
    }

    /** Minus the logarithm of its evidence. */
    public double cost() {
        return cost;
    }

    /** The part of that which is the data's. */
    public double misfit() {
        return likelihood.misfit(residual);
    }

    /** The transfer table of its likeliest blobs. */
    public double[] table() {
        return table.clone();
    }

    /** Its likeliest blobs. */
    public List<FourierInclusion> blobs() {
        return blobs;
    }

    /** A step to a draw from its Gaussian. */
    double[] randomStep(UniformRandomProvider random) {
        return precision.colour(Vectors.normal(parameters.length, random));
    }

    /** The step that takes back what another did to the residual beyond first order. */
    double[] unbend(double[] step, double[] reached, Cholesky metric) {
        return Vectors.scaled(
                -1 / variance, metric.solve(slopes.times(Vectors.plus(reached, -1, foreseenResidual(step)))));
    }

    List<FourierInclusion> moved(double[] step) {
        return IntStream.range(0, blobs.size())
                .mapToObj(i -> blobs.get(i).moved(step, i * FourierInclusion.PARAMETERS))
                .toList();
    }

    /** The residual after a step, to first order. */
    double[] foreseenResidual(double[] step) {
        return Vectors.plus(residual, 1, slopes.combine(step));
    }

    /** How far a step lowers the energy, by that. */
    double foreseenGain(double[] step) {
        return energy
                - energy(
                        likelihood,
                        foreseenResidual(step),
                        Vectors.plus(stretches, 1, springSlopes.combine(step)),
                        Vectors.plus(parameters, 1, step));
    }

    /** The same outlines, each with its roughness a step nearer to the one with the most evidence. */
    Scene withFittedRoughness() {
        double[] variances = precision.inverseDiagonal();
        List<FourierInclusion> refitted = new ArrayList<>();
        double firmness = 1 / (ShapePrior.ROUGHNESS_SPREAD * ShapePrior.ROUGHNESS_SPREAD);
        for (FourierInclusion blob : blobs) {
            int first = refitted.size() * FourierInclusion.PARAMETERS;
            double determined = 0;
            double squares = 0;
            for (int p = FourierInclusion.FIRST_HARMONIC; p < FourierInclusion.PARAMETERS; p++) {
                determined += 1 - variances[first + p];
                squares += blob.parameters[p] * blob.parameters[p];
            }
            double slope =
                    determined - squares + StrictMath.log(blob.roughness / FourierInclusion.USUAL_ROUGHNESS) * firmness;
            refitted.add(
                    blob.withRoughness(blob.roughness * StrictMath.exp(-slope / (determined + squares + firmness))));
        }
        double[] units = Vectors.of(
                parameters.length,
                row -> row % FourierInclusion.PARAMETERS < FourierInclusion.FIRST_HARMONIC
                        ? 1
                        : refitted.get(row / FourierInclusion.PARAMETERS).roughness
                                / blobs.get(row / FourierInclusion.PARAMETERS).roughness);
        return new Scene(
                likelihood,
                List.copyOf(refitted),
                table,
                residual,
                stretches,
                new Slopes(slopes, springSlopes, curvature).scaled(units));
    }
}
