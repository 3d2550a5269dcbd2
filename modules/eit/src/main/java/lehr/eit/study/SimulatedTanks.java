package lehr.eit.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.eit.forward.Body;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.Score;
import lehr.eit.inverse.Segmentation;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Simplex;
import lehr.eit.mesh.Tank;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates tanks with one to four objects of plastic or metal. To avoid an inverse crime, each is solved on a fine
 * conforming mesh of its own, with misplaced electrodes and uneven water, and is read by a {@link FlawedInstrument}.
 */
final class SimulatedTanks {

    /** An electrode's greatest misplacement, and the range of its width, in nominal widths. */
    private static final double ELECTRODE_SHIFT = 0.04;

    private static final double LEAST_WIDTH = 0.97;

    private static final double MOST_WIDTH = 1.08;

    /** The contact impedance over the tank's radius, the range of each electrode's factor, and its relative drift. */
    private static final double CONTACT = 0.003;

    private static final double LEAST_CONTACT = 0.3;

    private static final double MOST_CONTACT = 2;

    private static final double CONTACT_DRIFT = 0.1;

    /** The water: the range of its factor on the reference's conductivity, and each of four waves' amplitude. */
    private static final double LEAST_DRIFT = 0.99;

    private static final double MOST_DRIFT = 1.09;

    private static final double WAVE_AMPLITUDE = 0.0035;

    /** The Gaussian anomaly at each electrode. Its width, in tank radii, is also its greatest offset. */
    private static final double ANOMALY_AMPLITUDE = 0.03;

    private static final double ANOMALY_WIDTH = 0.05;

    private static final double[] CONDUCTIVITY = {1, 1e-3, 200};

    /** Half the tanks' metal has a contact layer, which resists as up to this many tank radii of water do. */
    private static final double THICKEST_LAYER = 0.03;

    private SimulatedTanks() {}

    /** The tank of this number, which has the geometry, body and protocol that are given. */
    static Target make(Tank drawn, Body body, Protocol protocol, long number) {
        UniformRandomProvider random = Generators.seeded(number);
        double radius = drawn.wall().radius();
        List<Tank.Inclusion> objects =
                RandomShapes.scattered(drawn.wall(), new int[] {2, 3, 4, 1, 2, 3}[Math.floorMod(number, 6)], random)
                        .stream()
                        .map(object -> new Tank.Inclusion(
                                object.metal() ? "2" : "1",
                                Outline.polygon(Arrays.stream(object.shape().getCoordinates())
                                        .map(point -> new double[] {point.x, point.y})
                                        .toList())))
                        .toList();
        List<Tank.Electrode> electrodes = drawn.electrodes().stream()
                .map(one -> new Tank.Electrode(
                        one.place() + one.width() * random.nextDouble(-ELECTRODE_SHIFT, ELECTRODE_SHIFT),
                        one.width() * random.nextDouble(LEAST_WIDTH, MOST_WIDTH)))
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
        double[] contacts =
                Vectors.of(electrodes.size(), e -> CONTACT * radius * random.nextDouble(LEAST_CONTACT, MOST_CONTACT));
        double[] reference = instrument.frame(
                currents -> model.potentials(Vectors.of(labels.length, e -> 1), contacts, currents), random);
        double[] water = water(mesh, radius, random);
        double[] laterContacts = FlawedInstrument.varied(contacts, CONTACT_DRIFT, random);
        double[] materials = materials(mesh, labels, radius, random);
        double[] frame = instrument.frame(
                currents -> model.potentials(
                        Vectors.of(labels.length, e -> water[e] * materials[e]), laterContacts, currents),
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

    /** Each element's conductivity over the water's. The metal's outermost elements stand for its contact layer. */
    private static double[] materials(Mesh mesh, int[] labels, double radius, UniformRandomProvider random) {
        double layer = Math.max(0, random.nextDouble(-1, 1)) * THICKEST_LAYER * radius;
        boolean[] wet = new boolean[mesh.nodeCount()];
        IntStream.range(0, labels.length)
                .filter(e -> labels[e] == 0)
                .forEach(e -> Arrays.stream(mesh.element(e)).forEach(node -> wet[node] = true));
        return Vectors.of(labels.length, e -> {
            if (labels[e] != Segmentation.CONDUCTIVE
                    || Arrays.stream(mesh.element(e)).noneMatch(node -> wet[node])) {
                return CONDUCTIVITY[labels[e]];
            }
            double height =
                    Math.sqrt(Math.sqrt(3) * mesh.simplex(mesh.element(e)).measure());
            return 1 / (1 / CONDUCTIVITY[labels[e]] + layer / height);
        });
    }

    /** Up to 9% more conductive than the reference, with slow waves of 0.5% and local changes of 3% at electrodes. */
    private static double[] water(Mesh mesh, double radius, UniformRandomProvider random) {
        double drift = random.nextDouble(LEAST_DRIFT, MOST_DRIFT);
        double[] waves = Vectors.normal(12, random);
        double[] anomalies = Vectors.normal(mesh.electrodeCount(), random);
        double[] x = Vectors.of(
                anomalies.length,
                e -> mesh.electrodeCentre(e, 0) + random.nextDouble(-ANOMALY_WIDTH, ANOMALY_WIDTH) * radius);
        double[] y = Vectors.of(
                anomalies.length,
                e -> mesh.electrodeCentre(e, 1) + random.nextDouble(-ANOMALY_WIDTH, ANOMALY_WIDTH) * radius);
        return Vectors.of(mesh.elementCount(), element -> {
            Simplex shape = mesh.simplex(mesh.element(element));
            double change = 0;
            for (int i = 0; i < waves.length; i += 3) {
                change += WAVE_AMPLITUDE
                        * StrictMath.cos(3 * (waves[i] * shape.centre(0) + waves[i + 1] * shape.centre(1)) / radius
                                + 3 * waves[i + 2]);
            }
            for (int e = 0; e < x.length; e++) {
                double dx = (shape.centre(0) - x[e]) / (ANOMALY_WIDTH * radius);
                double dy = (shape.centre(1) - y[e]) / (ANOMALY_WIDTH * radius);
                change += ANOMALY_AMPLITUDE * anomalies[e] * StrictMath.exp(-(dx * dx + dy * dy) / 2);
            }
            return drift * (1 + change);
        });
    }
}
