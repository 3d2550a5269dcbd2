package lehr.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lehr.anneal.Point;
import lehr.anneal.Solution;
import lehr.files.InputException;
import lehr.files.Numbers;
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

    /**
     * The fresh evaluations of a noisy cost at the best point, none of which took part in choosing it.
     *
     * @param count how many
     * @param standardError that of their mean
     */
    public record Measurement(int count, double standardError) {}

    /** A point that no other beats in every objective, and its objectives. */
    public record ParetoPoint(Point point, List<Double> costs) {}

    Minimum(SearchResult result) {
        this.result = result;
    }

    /** The variables' values. */
    public Point point() {
        return result.point().copy();
    }

    /** The cost there: the mean of its measurements if it is noisy, and the first objective if there are several. */
    public double cost() {
        return result.cost();
    }

    /** Whether every constraint holds. */
    public boolean feasible() {
        return constraints().stream().allMatch(Constraint::holds);
    }

    /** The program's constraints, and then the formulas. */
    public List<Constraint> constraints() {
        return result.constraints();
    }

    /** The evaluations that were completed. */
    public long evaluations() {
        return result.ending().evaluations();
    }

    /** The points at which a program crashed, hung, or gave no finite number. */
    public long failures() {
        return result.ending().failures();
    }

    /** How the cost was measured, if it is noisy. */
    public Optional<Measurement> measurement() {
        return result.measurement();
    }

    /** The objectives' names, if there are several. */
    public List<String> objectives() {
        return result.objectives();
    }

    /** Their Pareto front, by the first objective. {@link #point} is its member nearest to the ideal. */
    public List<ParetoPoint> front() {
        return result.front();
    }

    /** As in result.json: "budget", "target", "time", "frozen", "interrupted", or "failed". */
    public String stopReason() {
        return result.ending().reason();
    }

    /** What the program did wrong, if that ended the run. */
    public Optional<String> failure() {
        return result.ending().failure();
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
        warnings.addAll(result.warnings());
        return warnings;
    }

    @Override
    public String toString() {
        return point() + " costs " + cost();
    }
}
