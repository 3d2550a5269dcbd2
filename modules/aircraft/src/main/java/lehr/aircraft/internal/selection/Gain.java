package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.internal.assessment.Constraint;

/**
 * What one limit costs, to first order: its Lagrange multiplier.
 *
 * @param name a constraint's, a rule's, or that of a parameter whose bound it is
 * @param pointsPerUnit the score gained for each unit by which it is relaxed
 * @param step a relaxation to show it by, in the same unit
 * @param weight its multiplier for the normalised margin, which compares limits that conflict
 */
public record Gain(
        String name, String label, String unit, double bound, double pointsPerUnit, double step, double weight) {
    /** The share of a limit by which it is relaxed for the reader. */
    public static final double STEP_SHARE = 0.05;

    /** Below this multiplier, a constraint that is not active is left out. */
    private static final double NEGLIGIBLE = 2e-3;

    public double points() {
        return pointsPerUnit * step;
    }

    /**
     * Those of the constraints that are active or have a multiplier, the dearest first.
     *
     * @param pointsPerObjective the slope of the score in the objective that the multipliers belong to
     */
    public static List<Gain> of(List<Constraint> constraints, double[] multipliers, double pointsPerObjective) {
        Map<String, Double> sums = new HashMap<>();
        for (int i = 0; i < multipliers.length; i++) {
            sums.merge(constraints.get(i).name(), multipliers[i], Double::sum);
        }
        List<Gain> gains = new ArrayList<>();
        for (Constraint one : Constraint.worst(constraints)) {
            double sum = sums.getOrDefault(one.name(), 0.0);
            // Where the scale grows with the value, it is the one at the limit that counts.
            double scale = one.limit().key().equals(Check.SPIRAL_DOUBLING.key())
                    ? Check.SPIRAL_DOUBLING.scale(one.bound(), one.bound())
                    : one.scale();
            if (one.active() || sum > NEGLIGIBLE) {
                gains.add(new Gain(
                        one.name(),
                        one.limit().label(),
                        one.limit().unit(),
                        one.bound(),
                        sum < NEGLIGIBLE / 20 ? 0 : sum * pointsPerObjective / scale,
                        STEP_SHARE * (Math.abs(one.bound()) < 1e-6 ? scale : Math.abs(one.bound())),
                        sum));
            }
        }
        return sorted(gains);
    }

    static List<Gain> sorted(List<Gain> gains) {
        return gains.stream()
                .sorted(Comparator.comparingDouble(gain -> -gain.points()))
                .toList();
    }
}
