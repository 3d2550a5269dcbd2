package lehr.eit.chest.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.BlockSolver;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Cylinder;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Simplex;
import lehr.eit.mesh.Tank;

/**
 * The complete electrode model on an extruded cross-section, solved for a unit current into each electrode. The body is
 * symmetric about the belt's plane, so only the half above it is meshed.
 */
public final class ChestModel {
    /** The mesh's layers: the electrodes', and six above it. */
    public static final int LAYERS = 7;

    // Lengths in units of the radius of a disk of the same area.
    private static final double HALF_HEIGHT = 1.1;
    private static final double ELECTRODE_HALF_HEIGHT = 0.05;
    private static final double ELEMENT_SIZE = 0.09;
    private static final double LAYER = 0.18;
    private static final double CONTACT_IMPEDANCE = 0.05;

    /** An electrode's width, as a share of the least spacing. */
    private static final double ELECTRODE_SHARE = 0.3;

    /** The cross-section's mesh. */
    public final Mesh section;

    private final DoubleBinaryOperator conductivity;
    private final ElectrodeSystem system;
    private final Block potentials;

    /** The element size is in radii, and the conductivity a function of x and y. */
    public ChestModel(ChestGeometry geometry, double elementSize, DoubleBinaryOperator conductivity) {
        this.conductivity = conductivity;
        double radius = geometry.wall().radius();
        double width = ELECTRODE_SHARE * ChestGeometry.leastGap(geometry.wall(), geometry.electrodes());
        double size = elementSize * radius;
        section = new Tank(
                        geometry.wall(),
                        geometry.electrodes().stream()
                                .map(place -> new Tank.Electrode(place, width))
                                .toList(),
                        List.of())
                .mesh(new Tank.Sizes(Math.min(size, Math.max(width, size / 2)), size, size));
        double electrode = ELECTRODE_HALF_HEIGHT * radius;
        Mesh solid = new Cylinder(HALF_HEIGHT * radius, List.of(electrode / 2), electrode)
                .mesh(section, new Tank.Sizes(electrode, electrode, LAYER * radius));
        Assembly assembly = new Assembly(solid, 1, false);
        int elements = solid.elementCount();
        system = assembly.system(assembly.elements(), elements);
        double[] byTriangle = Vectors.of(section.elementCount(), this::conductivityOf);
        SparseRows matrix = system.emptyMatrix();
        // Each triangle makes three tetrahedra in each layer.
        system.assemble(
                Vectors.of(
                        system.coefficientCount(),
                        i -> i < elements ? byTriangle[i / 3 % byTriangle.length] : 1 / (CONTACT_IMPEDANCE * radius)),
                matrix);
        int count = geometry.electrodes().size();
        potentials = Block.zeros(system.size(), count);
        for (int port = 0; port < system.ports(); port++) {
            potentials.set(system.place(solid.nodeCount() + port), port, 1);
        }
        new BlockSolver(system, matrix, Kernels.vector().orElseGet(Kernels::scalar)).solve(potentials, count);
    }

    /** The imager's own model of a geometry. */
    public static ChestModel of(ChestGeometry geometry) {
        return new ChestModel(geometry, ELEMENT_SIZE, geometry.conductivity());
    }

    /** A reading for a unit current. */
    public double reading(Quadrupole reading) {
        return atElectrode(reading.plus(), reading) - atElectrode(reading.minus(), reading);
    }

    /**
     * The Jacobian of the normalised readings in the logarithm of the resistivity, by the adjoint method: one row for
     * each pixel of the grid that lies in the body, in the grid's order.
     *
     * @param layer of the mesh, which the targets lie in: 0 is the belt's plane, and the last is {@link #LAYERS} - 1
     */
    public Matrix jacobian(PixelGrid grid, List<Quadrupole> readings, int layer) {
        Points pixels = Points.pixels(section, grid);
        double[][] sums = new double[readings.size()][pixels.count()];
        for (double[][] nodal : nodalGradients(layer)) {
            double[][] gradient = Arrays.stream(nodal)
                    .map(field -> Points.inside(grid.sample(section, field)))
                    .toArray(double[][]::new);
            for (int i = 0; i < sums.length; i++) {
                Quadrupole reading = readings.get(i);
                double[] drive = Vectors.plus(gradient[reading.source()], -1, gradient[reading.sink()]);
                double[] lead = Vectors.plus(gradient[reading.plus()], -1, gradient[reading.minus()]);
                sums[i] = Vectors.plus(sums[i], 1 / reading(reading), Vectors.product(drive, lead));
            }
        }
        return Matrix.of(List.of(sums))
                .transposed()
                .scaledRows(target -> conductivity.applyAsDouble(pixels.x[target], pixels.y[target]));
    }

    /** That of a layer of the mesh. */
    public double thickness(int layer) {
        int count = section.nodeCount();
        return system.mesh().coordinate((layer + 1) * count, 2) - system.mesh().coordinate(layer * count, 2);
    }

    /** The lead fields' gradients in the middle of a layer, by axis, field and node of the cross-section. */
    private double[][][] nodalGradients(int layer) {
        int count = section.nodeCount();
        double thickness = thickness(layer);
        double[][][] gradients = new double[3][section.electrodeCount()][];
        for (int electrode = 0; electrode < section.electrodeCount(); electrode++) {
            int field = electrode;
            double[] below = Vectors.of(count, node -> potentials.get(system.place(layer * count + node), field));
            double[] above = Vectors.of(count, node -> potentials.get(system.place((layer + 1) * count + node), field));
            double[][] flat = recoveredGradient(Vectors.scaled(0.5, Vectors.plus(below, 1, above)));
            gradients[0][field] = flat[0];
            gradients[1][field] = flat[1];
            gradients[2][field] = Vectors.scaled(1 / thickness, Vectors.plus(above, -1, below));
        }
        return gradients;
    }

    /** Gradient recovery: the x and y derivatives of nodal values, averaged by area over the triangles at each node. */
    private double[][] recoveredGradient(double[] values) {
        double[][] sums = new double[2][values.length];
        double[] areas = new double[values.length];
        for (int triangle = 0; triangle < section.elementCount(); triangle++) {
            int[] nodes = section.element(triangle);
            double x1 = section.coordinate(nodes[1], 0) - section.coordinate(nodes[0], 0);
            double y1 = section.coordinate(nodes[1], 1) - section.coordinate(nodes[0], 1);
            double x2 = section.coordinate(nodes[2], 0) - section.coordinate(nodes[0], 0);
            double y2 = section.coordinate(nodes[2], 1) - section.coordinate(nodes[0], 1);
            double determinant = x1 * y2 - y1 * x2;
            double first = Math.signum(determinant) * (values[nodes[1]] - values[nodes[0]]);
            double second = Math.signum(determinant) * (values[nodes[2]] - values[nodes[0]]);
            for (int node : nodes) {
                sums[0][node] += first * y2 - second * y1;
                sums[1][node] += second * x1 - first * x2;
                areas[node] += Math.abs(determinant);
            }
        }
        for (double[] sum : sums) {
            Arrays.setAll(sum, node -> sum[node] / areas[node]);
        }
        return sums;
    }

    /** The last electrode is grounded. */
    private double atElectrode(int electrode, Quadrupole drive) {
        if (electrode == system.ports()) {
            return 0;
        }
        int row = system.place(system.size() - system.ports() + electrode);
        return potentials.get(row, drive.source()) - potentials.get(row, drive.sink());
    }

    private double conductivityOf(int triangle) {
        Simplex simplex = section.simplex(section.element(triangle));
        return conductivity.applyAsDouble(simplex.centre(0), simplex.centre(1));
    }
}
