package lehr.eit.imaging.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.Drives;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Recording;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Cylinder;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.Tank;

/**
 * A cylinder 0.2 m across and 0.1 m high, with two rings of eight electrodes. Its readings come from the plain forward
 * model, in which each element has the conductivity at its centroid, and so share nothing with the solids' own model.
 */
final class SolidTank {
    static final double BACKGROUND = 0.5;

    private static final Protocol PROTOCOL = Protocol.singleEnded(Drives.skipping(16, 2, 0.001));

    final Body body;

    private final ForwardModel model;

    /** A true object, with the centre and volume that geometry gives it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Truth(double[] centre, double volume, double conductivity, Predicate<double[]> holds) {
        static Truth ball(double x, double y, double z, double radius, double conductivity) {
            double[] centre = {x, y, z};
            return new Truth(
                    centre,
                    4 * Math.PI / 3 * radius * radius * radius,
                    conductivity,
                    point -> Vectors.distance(point, centre) < radius);
        }

        /** It stands on the floor. */
        static Truth rod(double x, double y, double radius, double height, double conductivity) {
            return new Truth(
                    new double[] {x, y, height / 2},
                    Math.PI * radius * radius * height,
                    conductivity,
                    point -> Math.hypot(point[0] - x, point[1] - y) < radius && point[2] < height);
        }
    }

    /** With elements of about this size, in metres. */
    SolidTank(double size) {
        body = new Body(mesh(size), 1, ContactModel.CONSISTENT);
        model = new ForwardModel(body);
    }

    static Mesh mesh(double size) {
        Outline wall = Outline.ellipse(0, 0, 0.1, 0.1);
        List<Tank.Electrode> electrodes = Arrays.stream(Tank.evenPlaces(wall, 8, 0, false))
                .mapToObj(place -> new Tank.Electrode(place, 0.03))
                .toList();
        Tank.Sizes sizes = new Tank.Sizes(size, size, size);
        Mesh flat = new Tank(wall, electrodes, List.of()).mesh(sizes);
        return new Cylinder(0.1, List.of(0.03, 0.07), 0.02).mesh(flat, sizes);
    }

    /** With Gaussian noise of this share of the readings' root mean square. */
    double[] readings(List<Truth> objects, double noise, long seed) {
        Mesh mesh = body.mesh();
        double[] conductivity = Vectors.of(mesh.elementCount(), element -> {
            double[] centroid = Vectors.of(3, mesh.simplex(mesh.element(element))::centre);
            return objects.stream()
                    .filter(object -> object.holds.test(centroid))
                    .mapToDouble(Truth::conductivity)
                    .findFirst()
                    .orElse(BACKGROUND);
        });
        PatternTable potentials = model.potentials(conductivity, Vectors.of(16, e -> 0.002), PROTOCOL.currents());
        double deviation = noise * potentials.rms();
        Random random = new Random(seed);
        return Arrays.stream(PROTOCOL.read(potentials))
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }

    Estimate image(double[] frame, Optional<double[]> reference, Recipe recipe) {
        return new Imaging(new Recording(body, PROTOCOL, List.of(frame), List.of(), OptionalInt.empty()), reference)
                .image(frame, recipe, 1, 2, (share, cost) -> {}, Checkpoint.none());
    }
}
