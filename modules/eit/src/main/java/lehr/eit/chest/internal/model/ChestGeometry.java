package lehr.eit.chest.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.Tank;
import org.locationtech.jts.geom.Envelope;

/**
 * A cross-section in any unit of length, with the front up and the patient's left at +x.
 *
 * @param wall its outline
 * @param shape whose lungs it has, stretched to the wall's bounding box
 * @param electrodes each one's place along the wall
 */
public record ChestGeometry(Outline wall, ChestShape shape, List<Double> electrodes) {
    /** The lungs' conductivity over the rest's. It is a linearisation point, and no mask. */
    private static final double LUNG_CONDUCTIVITY = 0.3;

    // Each lung's centre and radii, in half-widths and half-depths.
    private static final double LUNG_X = 0.44;
    private static final double LUNG_RADIUS_X = 0.33;
    private static final double LUNG_RADIUS_Y = 0.68;

    /** The least gap between two electrodes, as a share of an even spacing. Closer ones need too fine a mesh. */
    private static final double LEAST_GAP = 0.2;

    /** Checks that the electrodes lie apart. */
    public ChestGeometry {
        if (leastGap(wall, electrodes) < LEAST_GAP * wall.length() / electrodes.size()) {
            throw new IllegalArgumentException("two electrodes are closer than a fifth of an even spacing");
        }
    }

    /** The least distance along the wall between two electrodes. */
    static double leastGap(Outline wall, List<Double> places) {
        int count = places.size();
        return IntStream.range(0, count * count)
                .filter(pair -> pair / count < pair % count)
                .mapToDouble(pair -> Math.abs(
                        Math.IEEEremainder(places.get(pair / count) - places.get(pair % count), wall.length())))
                .min()
                .orElseThrow();
    }

    /** Evenly spaced electrodes, the first at an angle in degrees counter-clockwise from the patient's left. */
    public static ChestGeometry even(
            Outline wall, ChestShape shape, int electrodes, double firstAngle, boolean clockwise) {
        return new ChestGeometry(
                wall,
                shape,
                Arrays.stream(Tank.evenPlaces(wall, electrodes, firstAngle, clockwise))
                        .boxed()
                        .toList());
    }

    /** The conductivity at a point, over that outside the lungs. */
    public DoubleBinaryOperator conductivity() {
        Envelope box = wall.area().getEnvelopeInternal();
        return (x, y) -> {
            double across = (Math.abs(2 * (x - box.centre().x) / box.getWidth()) - LUNG_X) / LUNG_RADIUS_X;
            double along = (2 * (y - box.centre().y) / box.getHeight() - shape.lungShift) / LUNG_RADIUS_Y;
            return shape != ChestShape.CIRCLE && across * across + along * along < 1 ? LUNG_CONDUCTIVITY : 1;
        };
    }
}
