package lehr.eit.imaging.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A set of shapes with its forward solution and the Laplace approximation of the posterior about it. The cost is
 * the negative log evidence (marginal likelihood) of that number and those materials of shapes, whose Occam factor
 * penalises needless ones. Immutable.
 */
public final class Scene<S extends Shape<S>> {
    public final double[] residual;
    public final double variance;

    /** The Jacobian of the whitened data, one row a parameter. */
    public final Matrix jacobian;

    final List<S> shapes;

    /** The Gauss-Newton Hessian of the misfit and the penalty. The posterior precision is this plus the identity. */
    final Matrix hessian;

    final Cholesky precision;
    final double[] gradient;

    /** The negative log posterior of the parameters, which refinement minimises: misfit, penalty and Gaussian prior. */
    final double energy;

    private final double[] table;
    private final double[] parameters;
    private final double[] penalties;
    private final Matrix penaltyJacobian;
    private final double cost;

    /** A mean and a covariance. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Marginal(double[] mean, Matrix covariance) {}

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

    /** Straight after the solve. */
    Scene(List<S> shapes, SceneModel.Solution solved, double priorCost) {
        this(
                shapes,
                solved.table(),
                solved.residual(),
                solved.penalties(),
                priorCost,
                Derivatives.of(
                        solved.jacobian().get(),
                        solved.penaltyJacobian().get(),
                        Likelihood.variance(solved.residual())));
    }

    private Scene(
            List<S> shapes, double[] table, double[] residual, double[] penalties, double priorCost, Derivatives all) {
        this.table = table;
        this.shapes = shapes;
        this.residual = residual;
        this.penalties = penalties;
        jacobian = all.ofData;
        parameters = parameters(shapes);
        penaltyJacobian = all.ofPenalty;
        variance = Likelihood.variance(residual);
        hessian = all.hessian;
        precision = new Cholesky(hessian, 1, 1);
        gradient = Vectors.plus(
                Vectors.plus(parameters, 1, penaltyJacobian.times(penalties)), 1 / variance, jacobian.times(residual));
        energy = energy(residual, penalties, parameters);
        cost = energy + precision.halfLogDeterminant() + priorCost;
    }

    static double[] parameters(List<? extends Shape<?>> shapes) {
        return shapes.stream()
                .flatMapToDouble(shape -> Arrays.stream(shape.parameters()))
                .toArray();
    }

    static double energy(double[] residual, double[] penalties, double[] parameters) {
        return Likelihood.misfit(residual)
                + (Vectors.dot(penalties, penalties) + Vectors.dot(parameters, parameters)) / 2;
    }

    /** The negative log evidence, with the prior of the number and kinds of objects. */
    public double cost() {
        return cost;
    }

    /** The negative log Likelihood. */
    public double misfit() {
        return Likelihood.misfit(residual);
    }

    /** The transfer table of its shapes. */
    public double[] table() {
        return table.clone();
    }

    /** Its shapes: once refined, a local MAP estimate. */
    public List<S> shapes() {
        return shapes;
    }

    /** The Gaussian posterior of one object's parameters, after a last Newton step. */
    public Marginal marginal(int object) {
        int first = parameters(shapes.subList(0, object)).length;
        int[] own = IntStream.range(first, first + shapes.get(object).parameters().length)
                .toArray();
        return new Marginal(
                Vectors.pick(Vectors.plus(parameters, -1, precision.solve(gradient)), own),
                precision.inverseFactor().pickedColumns(own).transposed().gram());
    }

    /** A zero-mean Gaussian step with the posterior covariance. */
    public double[] randomStep(UniformRandomProvider random) {
        return precision.colour(Vectors.normal(parameters.length, random));
    }

    /** The second-order correction of a step: it cancels the part of the reached residual that was not predicted. */
    double[] secondOrderCorrection(double[] step, double[] reached, Cholesky metric) {
        return Vectors.scaled(
                -1 / variance, metric.solve(jacobian.times(Vectors.plus(reached, -1, predictedResidual(step)))));
    }

    /** Its objects after a step in their parameters. */
    public List<S> moved(double[] step) {
        return each((shape, first) -> shape.moved(step, first));
    }

    /** The residual after a step, to first order. */
    double[] predictedResidual(double[] step) {
        return Vectors.plus(residual, 1, jacobian.combine(step));
    }

    /** The reduction of the energy that the linearised model predicts for a step. */
    double predictedReduction(double[] step) {
        return energy
                - energy(
                        predictedResidual(step),
                        Vectors.plus(penalties, 1, penaltyJacobian.combine(step)),
                        Vectors.plus(parameters, 1, step));
    }

    /** Empirical Bayes: the same objects, with their priors' scales one step nearer the evidence's maximum. */
    Scene<S> refitted(SceneModel<S> model) {
        double[] variances = precision.inverseDiagonal();
        List<S> refitted = each((shape, first) -> shape.refitted(variances, first));
        double[] units = IntStream.range(0, shapes.size())
                .mapToObj(i -> refitted.get(i).unitsOver(shapes.get(i)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new Scene<>(
                refitted,
                table,
                residual,
                penalties,
                model.priorCost(refitted),
                new Derivatives(jacobian, penaltyJacobian, hessian).scaled(units));
    }

    /** Maps each object, given the index of its first parameter. */
    private List<S> each(BiFunction<S, Integer, S> change) {
        List<S> changed = new ArrayList<>();
        int first = 0;
        for (S shape : shapes) {
            changed.add(change.apply(shape, first));
            first += shape.parameters().length;
        }
        return List.copyOf(changed);
    }
}
