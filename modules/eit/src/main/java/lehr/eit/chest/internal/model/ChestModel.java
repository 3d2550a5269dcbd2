package lehr.eit.chest.internal.model;

import lehr.eit.forward.internal.fem.BlockSolver;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Mesh;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Matrix;
import java.util.List;
import lehr.eit.mesh.Simplex;
import lehr.eit.mesh.Tank;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.mesh.Cylinder;
import lehr.eit.math.internal.algebra.Vectors;
import java.util.stream.IntStream;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * The complete electrode model on an extruded cross-section, solved for a unit current into each electrode. The body is
 * symmetric about the belt's plane, so only the half above it is meshed.
 */
public final class ChestModel {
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
                        geometry.electrodes().stream().map(place -> new Tank.Electrode(place, width)).toList(),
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
     * The Jacobian of the normalised readings in the logarithm of the resistivity, by the adjoint method, for small
     * targets in the belt's plane: one row for each pixel of the grid that lies in the body, in the grid's order.
     */
    public Matrix jacobian(PixelGrid grid, List<Quadrupole> readings) {
        int electrodes = section.electrodeCount();
        double[][] gradients = new double[2 * electrodes][];
        double[][] nodal = nodalGradients();
        Arrays.setAll(gradients, i -> inside(grid.sample(section, nodal[i])));
        double[] x = coordinates(grid, 0);
        double[] y = coordinates(grid, 1);
        double[] values = readings.stream().mapToDouble(this::reading).toArray();
        return Matrix.of(x.length, values.length, target -> {
            double local = conductivity.applyAsDouble(x[target], y[target]);
            return Vectors.of(values.length, i -> {
                Quadrupole reading = readings.get(i);
                double sum = 0;
                for (int axis = 0; axis < 2; axis++) {
                    sum += (gradients[2 * reading.source() + axis][target] - gradients[2 * reading.sink() + axis][target])
                            * (gradients[2 * reading.plus() + axis][target] - gradients[2 * reading.minus() + axis][target]);
                }
                return local * sum / values[i];
            });
        });
    }

    /** The x or the y of each pixel of a grid that lies in the body. */
    public double[] coordinates(PixelGrid grid, int axis) {
        return inside(grid.sample(section, Vectors.of(section.nodeCount(), node -> section.coordinate(node, axis))));
    }

    /** Each lead field's x and y derivative in the belt's plane, averaged by area over the triangles at each node. */
    private double[][] nodalGradients() {
        double[][] sums = new double[2 * section.electrodeCount()][section.nodeCount()];
        double[] areas = new double[section.nodeCount()];
        for (int triangle = 0; triangle < section.elementCount(); triangle++) {
            int[] nodes = section.element(triangle);
            double[] first = Vectors.of(2, axis -> section.coordinate(nodes[1], axis) - section.coordinate(nodes[0], axis));
            double[] second = Vectors.of(2, axis -> section.coordinate(nodes[2], axis) - section.coordinate(nodes[0], axis));
            double determinant = first[0] * second[1] - first[1] * second[0];
            double sign = Math.signum(determinant);
            for (int field = 0; field < section.electrodeCount(); field++) {
                double origin = potentials.get(system.place(nodes[0]), field);
                double alongFirst = potentials.get(system.place(nodes[1]), field) - origin;
                double alongSecond = potentials.get(system.place(nodes[2]), field) - origin;
                for (int node : nodes) {
                    sums[2 * field][node] += sign * (alongFirst * second[1] - alongSecond * first[1]);
                    sums[2 * field + 1][node] += sign * (alongSecond * first[0] - alongFirst * second[0]);
                }
            }
            Arrays.stream(nodes).forEach(node -> areas[node] += Math.abs(determinant));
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

    private static double[] inside(double[] pixels) {
        return Arrays.stream(pixels).filter(Double::isFinite).toArray();
    }
}
