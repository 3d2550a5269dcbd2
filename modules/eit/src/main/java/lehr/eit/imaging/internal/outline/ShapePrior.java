package lehr.eit.imaging.internal.outline;

import java.util.List;

/** Minus the logarithm of the prior odds of some blobs, their Gaussian parameters aside. */
final class ShapePrior {
    /** The deviation of the logarithm of an outline's roughness. */
    static final double ROUGHNESS_SPREAD = 0.8;

    /**
     * A blob pays more if it acts less than an insulator of this share of the arena's radius, or specks and faint
     * patches would mop up errors.
     */
    private static final double SLIGHT = 0.08;

    private static final double SLIGHT_PRICE = 50;

    /** Blobs pay for what they cover beyond this share of the body, or one could stand in for the background. */
    private static final double FULL = 0.7;

    private static final double FULL_PRICE = 1000;
    private static final double BLOB_PRICE = 2;
    private static final double OWN_CONDUCTIVITY_PRICE = 3;
    private static final double KNOT_PRICE = 5;

    private ShapePrior() {}

    static double of(List<FourierInclusion> blobs) {
        double covered = blobs.stream()
                .mapToDouble(blob -> blob.ring.polygon().getArea() / blob.arena.area)
                .sum();
        return blobs.stream().mapToDouble(ShapePrior::of).sum() + FULL_PRICE * Math.max(0, covered - FULL);
    }

    private static double of(FourierInclusion blob) {
        double unusual = StrictMath.log(blob.roughness / FourierInclusion.USUAL_ROUGHNESS) / ROUGHNESS_SPREAD;
        double actingRadius = blob.radius() * Math.sqrt(blob.contrast());
        return BLOB_PRICE
                + SLIGHT_PRICE * Math.max(0, StrictMath.log(SLIGHT * blob.arena.radius / actingRadius))
                + unusual * unusual / 2
                + (blob.material.isExtreme() ? 0 : OWN_CONDUCTIVITY_PRICE)
                + (blob.ring.polygon().isSimple() ? 0 : KNOT_PRICE);
    }
}
