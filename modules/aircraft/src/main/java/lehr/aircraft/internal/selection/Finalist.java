package lehr.aircraft.internal.selection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;

/**
 * One set of parts as it would be built: with whole items, and checked on the fine lattice.
 *
 * @param relaxed the best values while items may be split, after the first correction
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Finalist(List<Integer> picks, Assessment assessment, double[] relaxed) {
    private static final int ROUNDS = 6;
    private static final double TOLERANCE = 5e-5;

    /** The normalised margin that the corrections keep in reserve, which doubles in each round. */
    private static final double RESERVE = 2e-4;

    /** A correction holds only near the design that it was made at. This reach halves in each round. */
    private static final double REACH = 0.05;

    /** Values are rounded to these, so that the file which a team reads is exactly the design that was checked. */
    private static final MathContext DIGITS = new MathContext(6);

    /** Feasible ones by their scores, and then the others by their violations. */
    static final Comparator<Assessment> BEST_FIRST = Comparator.<Assessment>comparingDouble(
                    one -> one.constraints.stream()
                            .mapToDouble(constraint -> Math.max(0, -constraint.relative()))
                            .sum())
            .thenComparingDouble(one -> -one.score);

    /** The coarse lattice does the searching, with its margins corrected to the fine one's in each round. */
    static Optional<Finalist> of(Assessor assessor, List<Integer> picks, double[] start) {
        Components parts = assessor.problem.choices().pick(picks);
        LocalSearch local = new LocalSearch(assessor, parts);
        Optional<Assessment> first = assessor.assess(built(assessor.problem, start, parts), Fidelity.FINE);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Assessment best = first.get();
        Assessment last = best;
        double[] relaxed = start;
        for (int round = 0; round < ROUNDS && assessor.left() > ROUNDS; round++) {
            // The first round must leave enough to meet the fine lattice's margins.
            assessor.reserve(round == 0 ? 1 + assessor.left() / 4 : 1);
            local.correctTo(last, RESERVE * (1 << round));
            local.restrictTo(REACH / (1 << round));
            LocalSearch.Solution whole = round == 0 ? null : Rounding.pinned(local, last.candidate.values());
            if (whole == null || !whole.feasible()) {
                LocalSearch.Solution split =
                        local.relaxed(last.candidate.values(), TOLERANCE, Double.NEGATIVE_INFINITY);
                relaxed = split.values();
                whole = Rounding.of(local, split);
            }
            assessor.reserve(0);
            last = assessor.assess(built(assessor.problem, whole.values(), parts), Fidelity.FINE)
                    .orElse(last);
            best = BEST_FIRST.compare(last, best) <= 0 ? last : best;
            if (round > 0 && (last.feasible() || !whole.feasible())) {
                break;
            }
        }
        return Optional.of(new Finalist(picks, best, relaxed));
    }

    /** With whole counts, and with few digits but for what the case pins. */
    static Candidate built(DesignProblem problem, double[] values, Components parts) {
        double[] rounded = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            DesignVariable variable = problem.variables().get(i);
            double value = variable.whole()
                    ? Math.floor(values[i] + 1e-3)
                    : new BigDecimal(values[i]).round(DIGITS).doubleValue();
            rounded[i] = Math.max(variable.lower(), Math.min(variable.upper(), value)) + 0.0;
        }
        return new Candidate(rounded, parts, false);
    }
}
