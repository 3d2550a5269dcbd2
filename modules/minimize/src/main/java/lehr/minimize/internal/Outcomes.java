package lehr.minimize.internal;

import java.util.Comparator;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;

/** The order of outcomes. */
public final class Outcomes {
    /** By violation, then by cost. */
    public static final Comparator<Outcome> BETTER_FIRST =
            Comparator.comparingDouble(Outcome::violation).thenComparingDouble(Outcome::cost);

    public static final Comparator<Found> BETTER_FOUND_FIRST = Comparator.comparing(Found::outcome, BETTER_FIRST);

    private Outcomes() {}

    public static boolean isFinite(Outcome outcome) {
        return Double.isFinite(outcome.cost()) && Double.isFinite(outcome.violation());
    }
}
