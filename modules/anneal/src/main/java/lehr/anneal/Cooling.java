package lehr.anneal;

import lehr.anneal.internal.chain.CoolingSchedule;

/** A cooling schedule: the rule that gives each level's temperature. */
public final class Cooling {
    private final CoolingSchedule schedule;

    private Cooling(CoolingSchedule schedule) {
        this.schedule = schedule;
    }

    /** Geometric cooling: multiplies the temperature by a fixed factor below 1. Duran et al. (2021) use 0.98. */
    public static Cooling geometric(double factor) {
        requireFraction("cooling factor", factor);
        return new Cooling(new CoolingSchedule.Geometric(factor));
    }

    /**
     * Adaptive cooling: multiplies the temperature by max(0.8, exp(-0.05 T/s)), s being the standard deviation of the
     * level's accepted costs, and by 0.99 if fewer than two were accepted. The constants are those of Duran et al.'s
     * program.
     */
    public static Cooling adaptive() {
        return new Cooling(new CoolingSchedule.Adaptive());
    }

    /** Cools exponentially, so as to reach this fraction of the first temperature as the evaluations run out. */
    public static Cooling fittedToBudget(double finalFraction) {
        requireFraction("final fraction of the temperature", finalFraction);
        return new Cooling(new CoolingSchedule.FittedToBudget(finalFraction));
    }

    private static void requireFraction(String what, double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException("the " + what + " must lie between 0 and 1, found " + value);
        }
    }

    CoolingSchedule schedule() {
        return schedule;
    }
}
