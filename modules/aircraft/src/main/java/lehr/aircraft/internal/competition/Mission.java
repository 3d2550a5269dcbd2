package lehr.aircraft.internal.competition;

import java.util.List;

/**
 * One flight of the airframe.
 *
 * @param speedVariable the index of its cruising speed among the variables
 * @param bankVariable that of its bank, if any turn leaves that open
 * @param timeLimit from the start to the end of the last segment before the landing
 * @param addedDrag the drag over dynamic pressure of anything that it tows or carries outside
 * @param addedMass of that, or of any other equipment for this flight alone
 */
public record Mission(
        String name,
        List<Load> loads,
        List<Segment> segments,
        int speedVariable,
        int bankVariable,
        Expression timeLimit,
        Expression addedDrag,
        Expression addedMass) {
    /** A kind of cargo, and the index of the variable that holds its amount. */
    public record Load(Payload payload, int variable) {}

    /** The mass of a candidate's cargo. */
    public double payload(Candidate candidate) {
        double sum = 0;
        for (Load load : loads) {
            sum += load.payload.mass(candidate.get(load.variable));
        }
        return sum;
    }
}
