package lehr.aircraft.internal.sqp;

/** A model's values at one point: an objective to maximise, and margins that must not be negative. */
public final class Sample {
    public final double objective;
    final double[] margins;

    public Sample(double objective, double[] margins) {
        this.objective = objective;
        this.margins = margins.clone();
    }

    /** The sum of what the margins lack of this floor. */
    public double violation(double floor) {
        double sum = 0;
        for (double margin : margins) {
            sum += Math.max(0, floor - margin);
        }
        return sum;
    }

    /** The exact l1 penalty function. */
    public double merit(double penalty) {
        return objective - penalty * violation(0);
    }

    /** The objective plus each margin times its multiplier. */
    public double lagrangian(double[] multipliers) {
        return objective + Linearization.dot(multipliers, margins);
    }
}
