package lehr.eit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.inverse.Measurement;
import lehr.eit.mesh.Disk;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.MeshBuilder;
import lehr.eit.mesh.Region;

/** Meshes and measurements for tests. */
public final class RandomTanks {
    private static final Region BAR = new Region(1, "bar");

    private RandomTanks() {}

    /** A disk with a region "core" or, one time in four, a bar of tetrahedra. */
    public static Mesh mesh(Random random) {
        if (random.nextInt(4) == 0) {
            return bar(3 + random.nextInt(5), true);
        }
        double radius = Math.pow(10, random.nextDouble(-2, 0));
        int electrodes = random.nextInt(3, 20);
        double width = random.nextDouble(0.3, 0.7) * 2 * Math.PI * radius / electrodes;
        double size = radius / random.nextDouble(4, 9);
        List<Disk.Inclusion> core =
                List.of(new Disk.Inclusion("core", 0.1 * radius, 0, radius * random.nextDouble(0.2, 0.6)));
        return new Disk(radius, electrodes, width, random.nextDouble(360), random.nextBoolean(), core).mesh(size, size);
    }

    /** A bar of unit cubes, two by two across, with an electrode on each end and perhaps others along its floor. */
    public static Mesh bar(int length, boolean floorElectrodes) {
        MeshBuilder builder = new MeshBuilder();
        for (int node = 0; node < 9 * (length + 1); node++) {
            builder.node(node, node / 9, node / 3 % 3, node % 3);
        }
        int[][] paths = {{9, 3}, {9, 1}, {3, 9}, {3, 1}, {1, 9}, {1, 3}};
        for (int cube = 0; cube < 4 * length; cube++) {
            int corner = 9 * (cube / 4) + 3 * (cube / 2 % 2) + cube % 2;
            for (int i = 0; i < paths.length; i++) {
                builder.element(
                        6L * cube + i,
                        BAR,
                        corner,
                        corner + paths[i][0],
                        corner + paths[i][0] + paths[i][1],
                        corner + 13);
            }
            if (cube < 4) {
                square(builder, 0, corner, 3, 1);
                square(builder, 1, corner + 9 * length, 3, 1);
            } else if (floorElectrodes && cube % 4 == 0) {
                square(builder, cube, corner, 9, 3);
            }
        }
        return builder.build();
    }

    private static void square(MeshBuilder builder, int electrode, int corner, int along, int across) {
        builder.electrodeFacet(electrode, corner, corner + along, corner + along + across);
        builder.electrodeFacet(electrode, corner, corner + across, corner + along + across);
    }

    /** Values around a middle one, the greatest at most this many times the least. */
    public static double[] logUniform(Random random, int count, double middle, double contrast) {
        return random.doubles(count, -0.5, 0.5)
                .map(u -> middle * Math.pow(contrast, u))
                .toArray();
    }

    /** Noisy voltages of a rough body under a random number of random patterns. Now and then some are missing. */
    public static Measurement measurement(Random random) {
        return measurement(mesh(random), random);
    }

    /** The same on a given mesh. */
    public static Measurement measurement(Mesh mesh, Random random) {
        int electrodes = mesh.electrodeCount();
        Body body = new Body(mesh, 0.05, random.nextBoolean() ? ContactModel.LUMPED : ContactModel.CONSISTENT);
        PatternTable currents = new PatternTable(
                        electrodes,
                        random.doubles((long) electrodes * random.nextInt(1, 25))
                                .toArray())
                .centred();
        double[] clean = new ForwardModel(body)
                .potentials(
                        logUniform(random, mesh.elementCount(), 1, 10),
                        logUniform(random, electrodes, 0.02 * mesh.size(), 3),
                        currents)
                .toArray();
        boolean holes = clean.length > 60 && random.nextInt(3) == 0;
        PatternTable voltages = new PatternTable(
                electrodes,
                Arrays.stream(clean)
                        .map(v -> holes && random.nextInt(8) == 0 ? Double.NaN : v * (1 + 0.01 * random.nextGaussian()))
                        .toArray());
        return Measurement.singleEnded(
                body,
                currents,
                voltages,
                random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(electrodes)));
    }
}
