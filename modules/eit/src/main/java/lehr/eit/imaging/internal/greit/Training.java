package lehr.eit.imaging.internal.greit;

/**
 * The design of a GREIT matrix. Lengths are in radii of the body. A target's eccentricity e is 0 at the deepest point
 * and 1 at the wall.
 *
 * @param noiseFigure the readings' signal-to-noise ratio over the image's
 * @param focus the targets' density is exp(-focus e²) plus the floor. More sharpens the middle, and adds noise there
 * @param floor of that density
 * @param blur the radius of a desired image's disc
 * @param tapered whether the disc shrinks to a point towards the middle
 * @param skirt the share of a desired image that lies in a wide Gaussian, which offsets ringing
 * @param corrections rounds that correct the desired images for the errors in position and amplitude
 * @param movement the variance of the readings that moving electrodes cause, over that of the targets
 */
public record Training(
        double noiseFigure,
        double focus,
        double floor,
        double blur,
        boolean tapered,
        double skirt,
        int corrections,
        double movement) {
    /** For a body of known shape with fixed electrodes. It was tuned on a cylinder's figures of merit. */
    public static final Training SHARP = new Training(1.1, 15, 0.02, 0.16, true, 0.41, 1, 0);

    /** For a living chest, in whose middle the sharp design turns the model's error into artefacts. */
    public static final Training ROBUST = new Training(0.5, 3, 0, 0.15, false, 0, 0, 0.15);

    public Training withNoiseFigure(double figure) {
        return new Training(figure, focus, floor, blur, tapered, skirt, corrections, movement);
    }
}
