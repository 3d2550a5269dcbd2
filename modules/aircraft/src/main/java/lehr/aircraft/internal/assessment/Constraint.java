package lehr.aircraft.internal.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.aircraft.evaluation.Margin;

/**
 * A value against its limit. One kind may be checked several times in one place, as at each corner of the envelope.
 *
 * @param place a mission or one of its segments, or nothing
 * @param bound infinite if there is no limit
 * @param scale what the margin is divided by, so that constraints compare
 */
public record Constraint(Limit limit, String place, double value, double bound, double scale) {
    private static final double ROUNDING = 1e-10;
    private static final double ACTIVE = 0.01;

    Constraint(Limit limit, String place, double value, double bound) {
        this(limit, place, value, bound, limit.scale() > 0 ? limit.scale() : Math.max(1e-9, Math.abs(bound)));
    }

    /** One that the paper's problem has too. */
    public static Constraint of(Margin margin, String place) {
        return new Constraint(
                Limit.of(margin.check()),
                place,
                margin.value(),
                margin.limit(),
                margin.check().scale(margin.value(), margin.limit()));
    }

    /** Those that have a limit, with only the least of each name. */
    public static List<Constraint> worst(List<Constraint> all) {
        Map<String, Constraint> worst = new LinkedHashMap<>();
        all.stream()
                .filter(one -> !Double.isInfinite(one.bound))
                .forEach(one -> worst.merge(one.name(), one, (a, b) -> b.relative() < a.relative() ? b : a));
        return List.copyOf(worst.values());
    }

    /** Its name in results. */
    public String name() {
        return place.isEmpty() ? limit.key() : place + "." + limit.key();
    }

    /** How far inside the limit it lies; negative outside. */
    public double margin() {
        return limit.atLeast() ? value - bound : bound - value;
    }

    /** The margin over its scale. A violation v counts as ln(1 + v), so that none dominates. */
    public double relative() {
        if (Double.isInfinite(bound)) {
            return 1;
        }
        double relative = margin() / scale + ROUNDING;
        return relative >= 0 ? relative : -Math.log1p(-relative);
    }

    public boolean holds() {
        return relative() >= 0;
    }

    /** Whether it is only just met. */
    public boolean active() {
        return holds() && relative() < ACTIVE;
    }
}
