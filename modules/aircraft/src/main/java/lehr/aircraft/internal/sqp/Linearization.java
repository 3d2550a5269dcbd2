package lehr.aircraft.internal.sqp;

import java.util.Optional;
import java.util.function.Function;

/** A model's first derivatives at one point, by forward differences. Immutable. */
public final class Linearization {
    /** Wide enough to step over the corners of tables that are interpolated linearly. */
    private static final double STEP = 4e-4;

    final double[] gradient;

    /** One row a margin. */
    final double[][] jacobian;

    /**
     * Differences a model, in the variables' order. A variable at whose neighbour it fails has no slope.
     *
     * @param room how far each variable may rise
     */
    public Linearization(Function<double[], Optional<Sample>> model, double[] x, Sample here, double[] room) {
        gradient = new double[x.length];
        jacobian = new double[here.margins.length][x.length];
        for (int j = 0; j < x.length; j++) {
            double step = room[j] < STEP ? -STEP : STEP;
            double[] moved = x.clone();
            moved[j] += step;
            Sample there = model.apply(moved).orElse(here);
            gradient[j] = (there.objective - here.objective) / step;
            for (int i = 0; i < jacobian.length; i++) {
                jacobian[i][j] = (there.margins[i] - here.margins[i]) / step;
            }
        }
    }

    /** What it predicts after a step from a point with these values. */
    Sample after(Sample from, double[] step) {
        double[] margins = from.margins.clone();
        for (int i = 0; i < margins.length; i++) {
            margins[i] += dot(jacobian[i], step);
        }
        return new Sample(from.objective + dot(gradient, step), margins);
    }

    /** The gradient of the Lagrangian with these multipliers. */
    public double[] lagrangian(double[] multipliers) {
        double[] sum = gradient.clone();
        for (int i = 0; i < multipliers.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += multipliers[i] * jacobian[i][j];
            }
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
