package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/** Springs that keep blobs inside the wall and out of each other: one for each corner that trespasses. */
final class OverlapPenalty {
    /** Lengths are shares of the arena's radius. A trespass this deep costs a half. */
    private static final double GIVE = 0.03;

    private static final double GAP = 0.04;
    private static final double THINNEST = 0.08;

    private final List<FourierInclusion> blobs;
    private final List<Spring> springs = new ArrayList<>();
    private final double give;

    /**
     * A corner of a blob, pushed out of the wall or out of another blob. Moving along x and y stretches it by the
     * slopes.
     */
    private record Spring(
            double stretch,
            int blob,
            int corner,
            double slopeX,
            double slopeY,
            int other,
            ClosedCurve.@Nullable Foot foot) {}

    OverlapPenalty(Domain arena, List<FourierInclusion> blobs) {
        this.blobs = blobs;
        give = GIVE * arena.radius;
        double gap = GAP * arena.radius;
        double thinnest = THINNEST * arena.radius;

        for (int blob = 0; blob < blobs.size(); blob++) {
            ClosedCurve ring = blobs.get(blob).ring;
            for (int corner = 0; corner < FourierInclusion.CORNERS; corner++) {
                double[] clearance = arena.clearance(ring.x[corner], ring.y[corner]);
                if (clearance[0] < gap) {
                    springs.add(new Spring(gap - clearance[0], blob, corner, -clearance[1], -clearance[2], blob, null));
                }
                ClosedCurve.Foot neck = ring.neck(corner, thinnest);
                if (neck != null) {
                    springs.add(new Spring(
                            thinnest + neck.depth(), blob, corner, -neck.outwardX(), -neck.outwardY(), blob, neck));
                }
                for (int other = 0; other < blobs.size(); other++) {
                    if (other != blob && blobs.get(other).ring.isNear(ring.x[corner], ring.y[corner], gap)) {
                        ClosedCurve.Foot foot = blobs.get(other).ring.foot(ring.x[corner], ring.y[corner]);
                        if (foot.depth() > -gap) {
                            springs.add(new Spring(
                                    gap + foot.depth(), blob, corner, -foot.outwardX(), -foot.outwardY(), other, foot));
                        }
                    }
                }
            }
        }
    }

    /** Each spring's stretch, scaled so that half its square is its cost. */
    double[] stretches() {
        return Vectors.of(springs.size(), i -> springs.get(i).stretch / give);
    }

    /** Their slopes: one row for each parameter of each blob. */
    Matrix slopes() {
        Matrix slopes = new Matrix(blobs.size() * FourierInclusion.PARAMETERS, springs.size());
        List<Matrix> motions = springs.isEmpty()
                ? List.of()
                : blobs.stream().map(FourierInclusion::motions).toList();
        for (int i = 0; i < springs.size(); i++) {
            Spring spring = springs.get(i);
            Matrix own = motions.get(spring.blob);
            double[] pushed = spring.foot == null
                    ? new double[FourierInclusion.PARAMETERS]
                    : FourierInclusion.deepening(motions.get(spring.other), spring.foot);
            for (int p = 0; p < FourierInclusion.PARAMETERS; p++) {
                slopes.add(
                        spring.blob * FourierInclusion.PARAMETERS + p,
                        i,
                        (spring.slopeX * own.get(2 * spring.corner, p)
                                        + spring.slopeY * own.get(2 * spring.corner + 1, p))
                                / give);
                slopes.add(spring.other * FourierInclusion.PARAMETERS + p, i, pushed[p] / give);
            }
        }
        return slopes;
    }
}
