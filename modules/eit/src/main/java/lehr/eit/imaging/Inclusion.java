package lehr.eit.imaging;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A connected part of a segmentation.
 *
 * @param conductive whether it conducts better than the background or, if they differ mostly in susceptivity, has
 *     more of that
 * @param centre its centroid's x and y, and z in 3D, in metres
 * @param size its area in m², or its volume in m³
 * @param conductivity the image's median within it, S/m
 * @param probability its class's mean probability within it
 * @param susceptivity the image's median within it in S/m, if the readings were complex
 */
public record Inclusion(
        boolean conductive,
        List<Double> centre,
        double size,
        double conductivity,
        double probability,
        OptionalDouble susceptivity) {
    /** One in a real image. */
    public Inclusion(boolean conductive, List<Double> centre, double size, double conductivity, double probability) {
        this(conductive, centre, size, conductivity, probability, OptionalDouble.empty());
    }

    /** The same with this susceptivity. */
    public Inclusion withSusceptivity(double value) {
        return new Inclusion(conductive, centre, size, conductivity, probability, OptionalDouble.of(value));
    }
}
