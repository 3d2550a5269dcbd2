package lehr.aircraft.internal.competition;

import java.util.List;

/** One part of a mission. A limit that is not given is {@link Expression#NONE}. */
public sealed interface Segment {
    /** The index of a variable that a segment does not have. */
    int NO_VARIABLE = -1;

    /** Its name in formulas and results. */
    String name();

    /** From rest until it is off the ground, or above the obstacle if that has a height. */
    record TakeOff(String name, Expression within, Expression obstacle) implements Segment {}

    /** To a height at full power or, with a time, as high as that allows up to the height. */
    record Climb(String name, Expression height, Expression time) implements Segment {}

    /**
     * Straights and turns at the mission's speed, repeated a number of times or for a time.
     *
     * @param countVariable the variable that holds the number of laps, if the search sets it
     * @param within a limit on its time
     * @param endHeight where it ends, if not at the height of its start
     */
    record Laps(
            String name,
            List<Leg> lap,
            Expression count,
            int countVariable,
            Expression time,
            Expression within,
            Expression endHeight)
            implements Segment {}

    /** A glide to the ground, and the roll to a stop. */
    record Landing(String name, Expression within) implements Segment {}

    /**
     * A straight of this length, or a turn through this angle. A turn with no radius and no bank takes the mission's
     * bank.
     */
    record Leg(boolean turn, Expression size, Expression radius, Expression bank) {}
}
