package lehr.aircraft.internal.competition;

import lehr.files.internal.Unit;

/**
 * A number that a search may set: an airframe's parameter, or a mission's load, speed, bank or laps.
 *
 * @param mission empty for the airframe
 * @param whole whether it counts things
 * @param stated whether the case file gives its bounds
 */
public record DesignVariable(
        String mission,
        String key,
        Unit unit,
        double lower,
        double upper,
        double start,
        boolean whole,
        boolean stated) {
    /** Its name in results. */
    public String name() {
        return mission.isEmpty() ? key : mission + "." + key;
    }

    /** Between other bounds. */
    public DesignVariable within(double least, double most, boolean byTheCase) {
        return new DesignVariable(
                mission, key, unit, least, most, Math.max(least, Math.min(most, start)), whole, byTheCase);
    }
}
