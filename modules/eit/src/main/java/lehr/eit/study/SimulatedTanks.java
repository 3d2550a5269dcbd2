package lehr.eit.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.eit.forward.Body;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.Score;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Simplex;
import lehr.eit.mesh.Tank;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes up tanks with one to four objects of plastic or metal. Each is solved on a fine mesh of its own that follows
 * the objects, with electrodes that are not quite as drawn and water that is not quite uniform, and is read by a {@link
 * FlawedInstrument}.
 */
final class SimulatedTanks {
    private static final double[] CONDUCTIVITY = {1, 1e-3, 200};

    private SimulatedTanks() {}

    /** The tank of this number, in the likeness of a drawn one whose body and protocol are given. */
    static Target make(Tank drawn, Body body, Protocol protocol, long number) {
        UniformRandomProvider random = Generators.seeded(number);
        double radius = drawn.wall().radius();
        List<Tank.Inclusion> objects =
                RandomShapes.scattered(drawn.wall(), new int[] {2, 3, 4, 1, 2, 3}[Math.floorMod(number, 6)], random)
                        .stream()
                        .map(shape -> new Tank.Inclusion(
                                Integer.toString(random.nextInt(1, 3)),
                                Outline.polygon(Arrays.stream(shape.getCoordinates())
                                        .map(point -> new double[] {point.x, point.y})
                                        .toList())))
                        .toList();
        List<Tank.Electrode> electrodes = drawn.electrodes().stream()
                .map(one -> new Tank.Electrode(
                        one.place() + one.width() * random.nextDouble(-0.04, 0.04),
                        one.width() * random.nextDouble(0.97, 1.08)))
                .toList();
        Mesh mesh = new Tank(drawn.wall(), electrodes, objects)
                .mesh(new Tank.Sizes(radius / 160, radius / 55, radius / 38));
        int[] labels = IntStream.range(0, mesh.elementCount())
                .map(e -> mesh.region(e).isCalled("background")
                        ? 0
                        : Integer.parseInt(mesh.region(e).name()))
                .toArray();
        ForwardModel model = new ForwardModel(new Body(mesh, body.height(), body.contact()));
        FlawedInstrument instrument = new FlawedInstrument(protocol, random);
        double[] contacts = Vectors.of(electrodes.size(), e -> 0.003 * radius * random.nextDouble(0.3, 2));
        double[] reference = instrument.frame(
                currents -> model.potentials(Vectors.of(labels.length, e -> 1), contacts, currents), random);
        double[] water = water(mesh, radius, random);
        double[] laterContacts = FlawedInstrument.varied(contacts, 0.1, random);
        double[] frame = instrument.frame(
                currents -> model.potentials(
                        Vectors.of(labels.length, e -> water[e] * CONDUCTIVITY[labels[e]]), laterContacts, currents),
                random);
        double[] truth = PixelGrid.around(body.mesh(), Score.SIDE)
                .sampleElements(mesh, Vectors.of(labels.length, e -> labels[e]));
        return new Target(
                "simulated " + number,
                true,
                Arrays.stream(frame).boxed().toList(),
                Arrays.stream(reference).boxed().toList(),
                Arrays.stream(truth).mapToObj(label -> (int) Math.round(label)).toList());
    }

    /** Up to 9% more conductive than it was, with slow waves of 0.5% and blemishes of 3% at the electrodes. */
    private static double[] water(Mesh mesh, double radius, UniformRandomProvider random) {
        double drift = random.nextDouble(0.99, 1.09);
        double[] waves = Vectors.normal(12, random);
        double[] blemishes = Vectors.normal(mesh.electrodeCount(), random);
        double[] x =
                Vectors.of(blemishes.length, e -> mesh.electrodeCentre(e, 0) + random.nextDouble(-0.05, 0.05) * radius);
        double[] y =
                Vectors.of(blemishes.length, e -> mesh.electrodeCentre(e, 1) + random.nextDouble(-0.05, 0.05) * radius);
        return Vectors.of(mesh.elementCount(), element -> {
            Simplex shape = mesh.simplex(mesh.element(element));
            double change = 0;
            for (int i = 0; i < waves.length; i += 3) {
                change += 0.0035
                        * StrictMath.cos(3 * (waves[i] * shape.centre(0) + waves[i + 1] * shape.centre(1)) / radius
                                + 3 * waves[i + 2]);
            }
            for (int e = 0; e < x.length; e++) {
                double dx = (shape.centre(0) - x[e]) / (0.05 * radius);
                double dy = (shape.centre(1) - y[e]) / (0.05 * radius);
                change += 0.03 * blemishes[e] * StrictMath.exp(-(dx * dx + dy * dy) / 2);
            }
            return drift * (1 + change);
        });
    }
}
