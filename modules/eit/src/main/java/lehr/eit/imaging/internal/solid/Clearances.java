package lehr.eit.imaging.internal.solid;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A quadratic penalty that keeps solids off the electrodes, and apart along the lines between their centres. A solid
 * may reach through the rest of the wall, as a rod does that stands on the floor.
 */
final class Clearances {
    /** The least gap, and the violation that costs 1/2, as shares of the solids' own extents. */
    private static final double LEAST_GAP = 0.1;

    private static final double SCALE = 0.05;

    private final List<Solid> solids;
    private final List<Double> penalties = new ArrayList<>();
    private final List<double[]> gradients = new ArrayList<>();

    Clearances(Container container, List<Solid> solids) {
        this.solids = solids;
        for (int i = 0; i < solids.size(); i++) {
            for (double[] electrode : container.electrodes) {
                double depth = solids.get(i).level(electrode) + LEAST_GAP;
                if (depth > 0) {
                    addLevel(violation(depth), i, electrode, 1);
                }
            }
            for (int other = 0; other < i; other++) {
                separate(i, other);
            }
        }
    }

    /** The penalty as least-squares residuals: half of each one's square is its cost. */
    double[] penalties() {
        return Vectors.of(penalties.size(), penalties::get);
    }

    /** The Jacobian of those residuals, one row a parameter. */
    Matrix jacobian() {
        return Matrix.of(gradients.size(), solids.size() * Solid.PARAMETERS, gradients::get)
                .transposed();
    }

    private void separate(int first, int second) {
        double sum = reach(first, second) + reach(second, first);
        double depth = StrictMath.log(sum) + LEAST_GAP;
        if (depth > 0) {
            double[] gradient = violation(depth);
            addReach(gradient, first, second, sum);
            addReach(gradient, second, first, sum);
        }
    }

    /** The share of the way to another's centre that a solid fills. */
    private double reach(int from, int to) {
        return 1 / Math.max(1e-6, 1 - solids.get(from).level(solids.get(to).centre));
    }

    private void addReach(double[] gradient, int from, int to, double sum) {
        double factor = reach(from, to) * reach(from, to) / sum;
        Solid other = solids.get(to);
        addLevel(gradient, from, other.centre, factor);
        double[] slope = solids.get(from).levelSlope(other.centre);
        for (int axis = 0; axis < 3; axis++) {
            gradient[to * Solid.PARAMETERS + axis] += factor * slope[axis] * other.centreUnit(axis) / SCALE;
        }
    }

    private void addLevel(double[] gradient, int solid, double[] point, double factor) {
        double[] own = solids.get(solid).levelGradient(point);
        for (int p = 0; p < own.length; p++) {
            gradient[solid * Solid.PARAMETERS + p] += factor * own[p] / SCALE;
        }
    }

    /** Adds a residual, and gives its gradient to be filled. */
    private double[] violation(double depth) {
        double[] gradient = new double[solids.size() * Solid.PARAMETERS];
        penalties.add(depth / SCALE);
        gradients.add(gradient);
        return gradient;
    }
}
