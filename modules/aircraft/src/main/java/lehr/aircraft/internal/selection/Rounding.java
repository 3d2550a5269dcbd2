package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.DesignVariable;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the variables that count items or laps. Each in turn is pinned to the whole numbers around its
 * relaxed value, the one that is worth most first, and the rest are searched again.
 */
final class Rounding {
    private static final double TOLERANCE = 1e-4;

    /** A branch that cannot gain this much in the objective is dropped. */
    private static final double WORTHWHILE = 1e-3;

    /** How far below its relaxed value a count is tried, and how far if nothing feasible has been found. */
    private static final int DEPTH = 2;

    private static final int DESPERATE_DEPTH = 4;

    /** A relaxed value whose fraction is below this is not rounded up, unless more counts remain to make room. */
    private static final double LEAST_FRACTION = 0.25;

    private final LocalSearch local;
    private final DesignProblem problem;
    private final List<Integer> order;
    private LocalSearch.@Nullable Solution best;

    private Rounding(LocalSearch local, double[] values) {
        this.local = local;
        problem = local.assessor.problem;
        Map<Integer, Double> worth = new LinkedHashMap<>();
        List<DesignVariable> variables = problem.variables();
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).whole()
                    && variables.get(i).lower() < variables.get(i).upper()) {
                double[] more = values.clone();
                more[i]++;
                worth.put(
                        i,
                        local.assessor
                                .assess(new Candidate(more, local.parts, true), Fidelity.COARSE)
                                .map(found -> -found.score)
                                .orElse(0.0));
            }
        }
        order = worth.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The best solution in whole numbers near a relaxed one. */
    static LocalSearch.Solution of(LocalSearch local, LocalSearch.Solution relaxed) {
        Rounding search = new Rounding(local, relaxed.values());
        if (search.order.isEmpty()) {
            return pinned(local, relaxed.values());
        }
        search.branch(0, relaxed, search.problem.lower(), search.problem.upper());
        return Objects.requireNonNull(search.best);
    }

    /** Searches again with the counts as they are, rounded down. */
    static LocalSearch.Solution pinned(LocalSearch local, double[] values) {
        DesignProblem problem = local.assessor.problem;
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        for (int i = 0; i < values.length; i++) {
            if (problem.variables().get(i).whole()) {
                lower[i] = floor(values[i]);
                upper[i] = lower[i];
            }
        }
        return local.solve(local.new Box(values, lower, upper, false), TOLERANCE, Double.NEGATIVE_INFINITY);
    }

    private static double floor(double value) {
        return Math.floor(value + 1e-3);
    }

    private void branch(int level, LocalSearch.Solution parent, double[] lower, double[] upper) {
        int variable = order.get(level);
        boolean last = level + 1 == order.size();
        double below = floor(parent.values()[variable]);
        for (double count : counts(parent.values()[variable], lower[variable], upper[variable], last)) {
            if (isOver(parent, !last && count <= below - DEPTH)) {
                return;
            }
            double[] least = lower.clone();
            double[] most = upper.clone();
            least[variable] = count;
            most[variable] = count;
            double cutoff = best == null || !best.feasible() ? Double.NEGATIVE_INFINITY : best.objective();
            LocalSearch.Solution child =
                    local.solve(local.new Box(parent.values(), least, most, !last), TOLERANCE, cutoff);
            if (last) {
                best = best == null || child.rank() > best.rank() ? child : best;
                if (count < below && (child.feasible() || child.objective() < cutoff)) {
                    return;
                }
            } else if (improves(child)) {
                branch(level + 1, child, least, most);
            }
        }
    }

    private boolean isOver(LocalSearch.Solution parent, boolean deep) {
        return best != null && (local.assessor.left() == 0 || !improves(parent) || (deep && best.feasible()));
    }

    private boolean improves(LocalSearch.Solution bound) {
        return best == null || bound.rank() > best.rank() + WORTHWHILE;
    }

    /** The whole number below first, since that is most likely feasible. */
    private static List<Double> counts(double relaxed, double lower, double upper, boolean last) {
        double below = floor(relaxed);
        List<Double> counts = new ArrayList<>(List.of(below));
        if (!last || relaxed - below > LEAST_FRACTION) {
            counts.add(below + 1);
        }
        for (int less = 1; less <= DESPERATE_DEPTH; less++) {
            counts.add(below - less);
        }
        return counts.stream().filter(count -> count >= lower && count <= upper).toList();
    }
}
