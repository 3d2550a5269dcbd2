package lehr.aircraft.evaluation;

/**
 * A constraint's value and its limit.
 *
 * @param check what it is
 * @param value in the check's unit
 * @param limit in the same unit
 */
public record Margin(Check check, double value, double limit) {
    private static final double ACTIVE_TOLERANCE = 0.01;

    /** How far inside the limit it lies; negative outside. */
    public double margin() {
        return check.atLeast() ? value - limit : limit - value;
    }

    /** The normalised margin, comparable between checks. A value of -1 is a severe violation. */
    public double relative() {
        return margin() / check.scale(value, limit);
    }

    /** Whether the limit is met. */
    public boolean holds() {
        return margin() >= 0;
    }

    /** Whether the constraint is active: met, with a normalised margin below 0.01. */
    public boolean active() {
        return holds() && relative() < ACTIVE_TOLERANCE;
    }
}
