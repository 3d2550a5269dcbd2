package lehr.aircraft;

/**
 * The load on one spanwise strip, in the geometry's unit of length.
 *
 * @param surface its surface's name
 * @param y where its control points lie
 * @param z the same
 * @param chord its chord
 * @param width its width across the stream
 * @param lift its lift coefficient on its own area: positive upward or, on an upright surface, to the left
 * @param stallLift the lift coefficient of the same sign at which it stalls
 * @param stallFromPolar whether CDCL gave that. If not, it is a rough estimate from the camber
 * @param upright whether it is nearer vertical than horizontal
 */
public record StripLoad(
        String surface,
        double y,
        double z,
        double chord,
        double width,
        double lift,
        double stallLift,
        boolean stallFromPolar,
        boolean upright) {
    /** Its lift over that at stall. */
    public double shareOfStall() {
        return lift / stallLift;
    }
}
