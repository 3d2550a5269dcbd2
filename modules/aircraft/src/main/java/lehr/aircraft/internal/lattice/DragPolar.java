package lehr.aircraft.internal.lattice;

/**
 * A section's profile drag: two parabolas that meet with zero slope at the least drag, and a steep rise past stall.
 *
 * @param leastLift cl at negative stall
 * @param dragAtLeast cd there
 * @param bestLift cl at the least drag
 * @param bestDrag that drag
 * @param mostLift cl at stall
 * @param dragAtMost cd there
 */
public record DragPolar(
        double leastLift, double dragAtLeast, double bestLift, double bestDrag, double mostLift, double dragAtMost) {
    /** No profile drag. */
    public static final DragPolar NONE = new DragPolar(0, 0, 0, 0, 0, 0);

    /** Past stall cd rises by this times the square of the excess cl, beyond the parabola's tangent. */
    private static final double STALL_RISE = 1.25;

    /** Whether it is a polar at all. */
    public boolean isGiven() {
        return bestDrag != 0 && leastLift < bestLift && bestLift < mostLift;
    }

    double drag(double lift) {
        double range = (lift < bestLift ? leastLift : mostLift) - bestLift;
        double rise = (lift < bestLift ? dragAtLeast : dragAtMost) - bestDrag;
        double share = (lift - bestLift) / range;
        double excess = lift - bestLift - range;
        return bestDrag + (share <= 1 ? rise * share * share : rise * (2 * share - 1) + STALL_RISE * excess * excess);
    }

    /** This share of the way to another. */
    DragPolar toward(DragPolar other, double share) {
        return new DragPolar(
                leastLift + share * (other.leastLift - leastLift),
                dragAtLeast + share * (other.dragAtLeast - dragAtLeast),
                bestLift + share * (other.bestLift - bestLift),
                bestDrag + share * (other.bestDrag - bestDrag),
                mostLift + share * (other.mostLift - mostLift),
                dragAtMost + share * (other.dragAtMost - dragAtMost));
    }
}
