package lehr.aircraft.internal.selection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.sqp.TrustRegionSqp;

/**
 * One set of parts, with the best continuous variables that were found for it while items may be split.
 *
 * @param expansions how often its neighbours have been tried
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Node(List<Integer> picks, double[] values, double objective, double violation, int expansions) {
    /** A violation below this is left to the last, tighter search. */
    private static final double NEGLIGIBLE = 2e-3;

    private static final double INFEASIBLE = 0.5;

    static final Comparator<Node> BEST_FIRST = Comparator.comparingDouble(node -> -node.rank());

    boolean feasible() {
        return violation < NEGLIGIBLE;
    }

    double rank() {
        return objective - TrustRegionSqp.FIRST_PENALTY * violation - (feasible() ? 0 : INFEASIBLE + 10 * violation);
    }

    Node expanded() {
        return new Node(picks, values, objective, violation, expansions + 1);
    }

    /** The picks that make its kind of aircraft. */
    List<Integer> family(List<Choice<?>> choices) {
        return IntStream.range(0, picks.size())
                .filter(i -> choices.get(i).kind().defining)
                .mapToObj(picks::get)
                .toList();
    }
}
