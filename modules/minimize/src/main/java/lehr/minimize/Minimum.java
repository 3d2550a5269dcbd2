package lehr.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.anneal.Point;
import lehr.anneal.Solution;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.minimize.internal.problem.Variables;
import lehr.minimize.internal.search.SearchResult;

/** The best point that a run found: the feasible one of lowest cost or, if there was none, the least infeasible. */
public final class Minimum {
    private final SearchResult result;

    /**
     * A constraint at the best point.
     *
     * @param name its formula, or its place in the program's answer
     * @param margin how far it is from its limit; negative past it
     * @param holds false also for a strict inequality whose margin is 0
     */
    public record Constraint(String name, double margin, boolean holds) {}

    /** The best feasible cost after this many evaluations. */
    public record Improvement(long evaluations, double cost) {}

    Minimum(SearchResult result) {
        this.result = result;
    }

    /** The variables' values. */
    public Point point() {
        return result.best().point().copy();
    }

    /** The cost there. */
    public double cost() {
        return result.best().outcome().cost();
    }

    /** Whether every constraint holds. */
    public boolean feasible() {
        return result.best().outcome().feasible();
    }

    /** The program's constraints, and then the formulas. */
    public List<Constraint> constraints() {
        List<Double> excess = result.best().outcome().constraints();
        return IntStream.range(0, excess.size())
                .mapToObj(i -> new Constraint(
                        result.constraints().get(i),
                        excess.get(i) == SearchResult.EQUAL_SIDES ? 0 : 0 - excess.get(i),
                        excess.get(i) <= 0))
                .toList();
    }

    /** The evaluations that were completed. */
    public long evaluations() {
        return result.evaluations();
    }

    /** As in result.json: "budget", "target", "time", "frozen", "interrupted", or "failed" if the program did. */
    public String stopReason() {
        return result.stopReason();
    }

    /** What the program did wrong, if that ended the run. */
    public Optional<String> failure() {
        return result.failure();
    }

    /** The local minima that the algorithm met, lowest first, if it keeps them. */
    public List<Solution> localMinima() {
        return result.localMinima();
    }

    /** The best cost as it fell. Improvements less than 3% apart in evaluations are merged. */
    public List<Improvement> history() {
        return result.history();
    }

    /** Why this point may be no answer. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!feasible()) {
            warnings.add(constraints().stream()
                    .filter(constraint -> !constraint.holds())
                    .map(broken -> InputException.quote(broken.name())
                            + (broken.margin() == 0 ? " with equal sides" : " by " + Numbers.brief(-broken.margin())))
                    .collect(Collectors.joining(", ", "No feasible point was found. The nearest breaks ", ".")));
        }
        if (!result.unresolved().isEmpty()) {
            warnings.add("This may not be a minimum: the bounds of " + Variables.listed(result.unresolved())
                    + " are too wide for the search. Give tighter bounds, or a start of the right size.");
        }
        return warnings;
    }

    @Override
    public String toString() {
        return point() + " costs " + cost();
    }
}
