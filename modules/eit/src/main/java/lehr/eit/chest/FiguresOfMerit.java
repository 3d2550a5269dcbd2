package lehr.eit.chest;

/**
 * GREIT's figures of merit on a uniform cylinder of radius 1, as means over the targets at one distance from its axis.
 *
 * @param radius that distance
 * @param amplitude the image's sum, which is ideally 1
 * @param positionError the target's radius less that of the image's centre
 * @param resolution the square root of the share of the disk that the image covers
 * @param deformation the share of the image that lies outside a circle of its area
 * @param ringing the negative pixels' sum over the image's own
 */
public record FiguresOfMerit(
        double radius, double amplitude, double positionError, double resolution, double deformation, double ringing) {}
