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

/** The body cut into some hundreds of pieces of about one size, whatever its mesh. Immutable. */
public final class CoarseCells {
    /** Pieces along the body's longest side. */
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
        Map<List<Integer>, Integer> cells = new HashMap<>();
        List<Simplex> shapes = IntStream.range(0, mesh.elementCount())
                .mapToObj(e -> mesh.simplex(mesh.element(e)))
                .toList();
        ofElement = shapes.stream()
                .map(shape -> IntStream.range(0, 3)
                        .mapToObj(axis -> (int) ((shape.centre(axis) - corner[axis]) / spacing))
                        .toList())
                .mapToInt(cell -> cells.computeIfAbsent(cell, unseen -> cells.size()))
                .toArray();
        measure = new double[cells.size()];
        centres = new double[cells.size()][3];
        onWall = new boolean[cells.size()];
        for (int element = 0; element < ofElement.length; element++) {
            int patch = ofElement[element];
            double own = shapes.get(element).measure();
            measure[patch] += own;
            centres[patch] = Vectors.plus(
                    centres[patch],
                    own / measure[patch],
                    Vectors.plus(Vectors.of(3, shapes.get(element)::centre), -1, centres[patch]));
            onWall[patch] |= Arrays.stream(mesh.element(element)).anyMatch(wallNodes::contains);
        }
    }

    /** How many there are. */
    public int count() {
        return measure.length;
    }

    /** One's area or volume. */
    public double measure(int patch) {
        return measure[patch];
    }

    /** The x, y or z of one's centroid. */
    public double centre(int patch, int axis) {
        return centres[patch][axis];
    }

    /** Values of the pieces, as means over each node's elements. */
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

    private boolean onWall(int patch) {
        return onWall[patch];
    }

    /** For each, what a rise of its relative conductivity by 1 does to the transfer table, to first order. */
    public Matrix responses(LeadFields fields) {
        Matrix tables = fields.tables(count());
        for (int element = 0; element < ofElement.length; element++) {
            fields.addElement(element, 1, tables, ofElement[element]);
        }
        return tables;
    }

    /** Those of the pieces on the wall, or of the others, scaled as if all were equally large. */
    Matrix evenResponses(Matrix responses, boolean wall) {
        double usual = Arrays.stream(measure).average().orElseThrow();
        int[] chosen = IntStream.range(0, count())
                .filter(patch -> onWall[patch] == wall)
                .toArray();
        return Matrix.of(
                chosen.length,
                responses.columns,
                i -> Vectors.scaled(Math.sqrt(usual / measure[chosen[i]]), responses.row(chosen[i])));
    }

    /** The elements of the pieces that lie this far from those on the wall, or else as far as any. */
    IntStream inner(double depth) {
        int[] wall = IntStream.range(0, count()).filter(this::onWall).toArray();
        double[] depths = Vectors.of(
                count(),
                patch -> Arrays.stream(wall)
                        .mapToDouble(other -> Vectors.distance(centres[patch], centres[other]))
                        .min()
                        .orElse(0));
        double least = Math.min(depth, depths[Vectors.greatest(depths)] / 2);
        return IntStream.range(0, ofElement.length).filter(element -> depths[ofElement[element]] >= least);
    }
}
