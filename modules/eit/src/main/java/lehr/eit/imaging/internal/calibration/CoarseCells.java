package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Simplex;

/** Groups the elements into some hundreds of cells of about one size, whatever the mesh. Immutable. */
public final class CoarseCells {
    /** Cells along the body's longest side. */
    private static final int ACROSS_2D = 30;

    private static final int ACROSS_3D = 11;

    private final int[] ofElement;
    private final double[] measure;
    private final double[][] centres;
    private final boolean[] onWall;

    CoarseCells(Mesh mesh) {

        double spacing = mesh.size() / (mesh.dimension() == 2 ? ACROSS_2D : ACROSS_3D);
        double[] corner = Vectors.of(3, mesh::least);
        Set<Integer> wallNodes = new HashSet<>();
        mesh.boundary().forEach(facet -> Arrays.stream(facet).forEach(wallNodes::add));
        Map<List<Integer>, Integer> indices = new HashMap<>();
        List<Simplex> shapes = IntStream.range(0, mesh.elementCount())
                .mapToObj(e -> mesh.simplex(mesh.element(e)))
                .toList();
        ofElement = shapes.stream()
                .map(shape -> IntStream.range(0, 3)
                        .mapToObj(axis -> (int) ((shape.centre(axis) - corner[axis]) / spacing))
                        .toList())
                .mapToInt(key -> indices.computeIfAbsent(key, unseen -> indices.size()))
                .toArray();
        measure = new double[indices.size()];
        centres = new double[indices.size()][3];
        onWall = new boolean[indices.size()];
        for (int element = 0; element < ofElement.length; element++) {
            int cell = ofElement[element];
            double own = shapes.get(element).measure();
            measure[cell] += own;
            centres[cell] = Vectors.plus(
                    centres[cell],
                    own / measure[cell],
                    Vectors.plus(Vectors.of(3, shapes.get(element)::centre), -1, centres[cell]));
            onWall[cell] |= Arrays.stream(mesh.element(element)).anyMatch(wallNodes::contains);
        }
    }

    /** How many there are. */
    public int count() {
        return measure.length;
    }

    /** One's area or volume. */
    public double measure(int cell) {
        return measure[cell];
    }

    /** The x, y or z of one's centroid. */
    public double centre(int cell, int axis) {
        return centres[cell][axis];
    }

    /** Values of the cells, as means over each node's elements. */
    public double[] atNodes(Mesh mesh, double[] values) {
        double[] means = new double[mesh.nodeCount()];
        int[] counts = new int[means.length];
        for (int element = 0; element < ofElement.length; element++) {
            for (int node : mesh.element(element)) {
                counts[node]++;
                means[node] += (values[ofElement[element]] - means[node]) / counts[node];
            }
        }
        return means;
    }

    private boolean onWall(int cell) {
        return onWall[cell];
    }

    /** The transfer table's Jacobian in the cells' relative conductivities, one row a cell. */
    public Matrix jacobian(LeadFields fields) {
        Matrix tables = fields.tables(count());
        for (int element = 0; element < ofElement.length; element++) {
            fields.addElement(element, 1, tables, ofElement[element]);
        }
        return tables;
    }

    /** The Jacobian's rows for the cells on the wall, or for the others, scaled as if all were equally large. */
    Matrix normalisedJacobian(Matrix jacobian, boolean wall) {
        double usual = Arrays.stream(measure).average().orElseThrow();
        int[] chosen =
                IntStream.range(0, count()).filter(cell -> onWall[cell] == wall).toArray();
        return Matrix.of(
                chosen.length,
                jacobian.columns,
                i -> Vectors.scaled(Math.sqrt(usual / measure[chosen[i]]), jacobian.row(chosen[i])));
    }

    /** The elements of the cells that lie this far from those on the wall, or else as far as any. */
    IntStream inner(double depth) {
        int[] wall = IntStream.range(0, count()).filter(this::onWall).toArray();
        double[] depths = Vectors.of(
                count(),
                cell -> Arrays.stream(wall)
                        .mapToDouble(other -> Vectors.distance(centres[cell], centres[other]))
                        .min()
                        .orElse(0));
        double least = Math.min(depth, depths[Vectors.greatest(depths)] / 2);
        return IntStream.range(0, ofElement.length).filter(element -> depths[ofElement[element]] >= least);
    }
}
