package lehr.eit.imaging.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;

/**
 * Maps solids to element conductivities by the volume fraction of each cut tetrahedron, with the level-set function
 * interpolated linearly from the nodes. The fraction is differentiable in the shape.
 */
final class SolidCoverage {
    /** Each element's conductivity, as a multiple of the background's. */
    final double[] relative;

    private final Container container;
    private final List<Solid> solids;
    private final List<List<Cover>> covers = new ArrayList<>();

    /** An element that a solid reaches, with the level at each corner and the share that it covers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Cover(int element, double[] levels, double share) {}

    /**
     * The conductivity of a cut element, and its logarithm's derivatives in the share and in the solid's conductivity.
     * On a ball of conductivity k in a uniform field, a thin layer of conductivity s changes the power in proportion to
     * 2s - k²/s, so that is what is averaged. It gives the arithmetic mean for an insulator, and the harmonic for a
     * metal.
     */
    private record Mixture(double value, double byShare, double bySolid) {
        static Mixture of(double k, double share) {
            double mean = (1 - share) * (2 - k * k) + share * k;
            double root = Math.sqrt(mean * mean + 8 * k * k);
            double value = (mean + root) / 4;
            return new Mixture(value, (k * k + k - 2) / root, (share - 2 * k * (1 - share) + 2 * k / value) / root);
        }
    }

    SolidCoverage(Container container, List<Solid> solids) {
        this.container = container;
        this.solids = solids;
        relative = Vectors.of(container.elements.length, e -> 1);
        for (Solid solid : solids) {
            List<Cover> own = covers(solid);
            double k = solid.relative();
            own.forEach(cover -> relative[cover.element] *= Mixture.of(k, cover.share).value);
            covers.add(own);
        }
    }

    /** The volume that the mesh gives a solid. Flat facets cut its curves, so it is less than the solid's own. */
    static double volume(Solid solid) {
        Mesh mesh = solid.container.mesh;
        return covers(solid).stream()
                .mapToDouble(cover ->
                        cover.share * mesh.simplex(mesh.element(cover.element)).measure())
                .sum();
    }

    private static List<Cover> covers(Solid solid) {
        Container container = solid.container;
        boolean[] inside = new boolean[container.nodes.length];
        for (int node = 0; node < inside.length; node++) {
            inside[node] = solid.contains(container.nodes[node]);
        }
        double[] levels = Vectors.of(inside.length, node -> Double.NaN);
        List<Cover> own = new ArrayList<>();
        for (int element = 0; element < container.elements.length; element++) {
            int[] corners = container.elements[element];
            if (inside[corners[0]] || inside[corners[1]] || inside[corners[2]] || inside[corners[3]]) {
                for (int node : corners) {
                    levels[node] = Double.isNaN(levels[node]) ? solid.level(container.nodes[node]) : levels[node];
                }
                double[] atCorners = Vectors.pick(levels, corners);
                own.add(new Cover(element, atCorners, CutCell.share(atCorners)));
            }
        }
        return own;
    }

    /** The transfer table's Jacobian, one row a parameter. The lead fields must be solved for this coverage. */
    Matrix jacobian(LeadFields fields) {
        List<Matrix> parts = IntStream.range(0, solids.size())
                .mapToObj(i -> jacobian(solids.get(i), covers.get(i), fields))
                .toList();
        return Matrix.stack(parts, fields.tables(0).columns);
    }

    private Matrix jacobian(Solid solid, List<Cover> own, LeadFields fields) {
        List<Cover> cut = own.stream().filter(cover -> cover.share < 1).toList();
        int[] nodes = cut.stream()
                .flatMapToInt(cover -> Arrays.stream(container.elements[cover.element]))
                .sorted()
                .distinct()
                .toArray();
        double[][] gradients = Arrays.stream(nodes)
                .mapToObj(node -> solid.levelGradient(container.nodes[node]))
                .toArray(double[][]::new);
        double k = solid.relative();
        Matrix byShare = fields.tables(cut.size());
        Matrix shares = new Matrix(Solid.PARAMETERS, cut.size());
        for (int i = 0; i < cut.size(); i++) {
            Cover cover = cut.get(i);
            fields.addElement(cover.element, relative[cover.element] * Mixture.of(k, cover.share).byShare, byShare, i);
            for (int corner = 0; corner < 4; corner++) {
                double slope = CutCell.slope(cover.levels, corner);
                double[] gradient = gradients[Arrays.binarySearch(nodes, container.elements[cover.element][corner])];
                for (int p = 0; p < Solid.PARAMETERS; p++) {
                    shares.add(p, i, slope * gradient[p]);
                }
            }
        }
        Matrix tables = shares.times(byShare);
        if (!solid.substance.extreme()) {
            double slope = solid.substance.slope(solid.parameters()[Solid.CONTRAST]);
            own.forEach(cover -> fields.addElement(
                    cover.element,
                    relative[cover.element] * Mixture.of(k, cover.share).bySolid * slope,
                    tables,
                    Solid.CONTRAST));
        }
        return tables;
    }
}
