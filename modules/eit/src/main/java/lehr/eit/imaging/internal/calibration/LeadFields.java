package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.BlockSolver;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The forward solution for a unit current into each electrode. By reciprocity these lead fields are also the adjoint
 * fields, so they give the Jacobian (sensitivity) with no further solve. For one thread.
 */
public final class LeadFields {
    private static final int MOST_ROWS = 5;

    private final BackgroundModel model;
    private final TransferLayout layout;
    private final int elements;
    private final Kernels kernels = Kernels.vector().orElseGet(Kernels::scalar);
    private final double[] coefficients;
    private final SparseRows matrix;
    private final BlockSolver solver;
    private final Block potentials;
    private final Block local = Block.zeros(MOST_ROWS, MOST_ROWS);
    private final Block gathered;
    private final Block flux;
    private long solves;

    /** Allocates for a model, and solves the empty body. */
    public LeadFields(BackgroundModel model) {
        this.model = model;
        layout = model.layout();
        ElectrodeSystem system = model.system();
        elements = model.mesh().elementCount();
        coefficients = Vectors.of(
                system.coefficientCount(),
                i -> i < elements
                        ? model.background()
                        : 1 / model.contactImpedance().get(i - elements));
        matrix = system.emptyMatrix();
        system.assemble(coefficients, matrix);
        solver = new BlockSolver(system, matrix, kernels);
        potentials = Block.zeros(system.size(), layout.width);
        gathered = Block.zeros(MOST_ROWS, layout.width);
        flux = Block.zeros(MOST_ROWS, layout.width);
        drive();
    }

    /**
     * Solves for these conductivities of the elements, as multiples of the background, and gives the transfer table.
     */
    public double[] solve(double[] relative) {
        solves++;
        for (int element = 0; element < elements; element++) {
            coefficients[element] = model.background() * relative[element];
        }
        model.system().assemble(coefficients, matrix);
        solver.refactor(matrix);
        drive();
        return table();
    }

    /** How many solves have been asked for. */
    public long solves() {
        return solves;
    }

    /** A zero matrix for this many transfer tables. */
    public Matrix tables(int count) {
        return new Matrix(count, layout.size());
    }

    /** Adds to a row the transfer table's derivative in an element's relative conductivity, times a factor. */
    public void addElement(int element, double factor, Matrix tables, int row) {
        add(element, factor * model.background(), tables.folded(row, layout.width), layout.driven);
    }

    /** The Gram matrix of the lead fields within some elements, in the energy inner product. */
    Matrix power(IntStream within) {
        Matrix power = new Matrix(layout.order.length, layout.order.length);
        within.forEach(element -> add(element, -model.background(), power.block, power.rows));
        return power;
    }

    /** As {@link #addElement}, for a contact impedance. */
    void addContact(int electrode, double factor, Matrix tables, int row) {
        double conductance = coefficients[elements + electrode];
        add(elements + electrode, -factor * conductance * conductance, tables.folded(row, layout.width), layout.driven);
    }

    /** The transfer table of the last solve. */
    public double[] table() {
        int count = layout.order.length;
        int firstPort = model.mesh().nodeCount();
        double[] table = new double[layout.size()];
        for (int source = 0; source < layout.driven; source++) {
            int column = source;
            double[] potential = Vectors.of(count, e -> e == count - 1 ? 0 : potentials.get(firstPort + e, column));
            double mean = Arrays.stream(potential).sum() / count;
            for (int i = 0; i < count; i++) {
                table[source * layout.width + i] = potential[layout.order[i]] - mean;
            }
        }
        return table;
    }

    private void drive() {
        int count = layout.order.length;
        int firstPort = model.mesh().nodeCount();
        potentials.clear(model.system().size());
        for (int port = 0; port < count - 1; port++) {
            for (int i = 0; i < count; i++) {
                potentials.set(firstPort + port, i, (layout.order[i] == port ? 1 : 0) - 1.0 / count);
            }
        }
        solver.solveFrom(potentials, firstPort, count);
    }

    private void add(int coefficient, double factor, Block table, int sources) {
        for (Term term : model.system().terms(coefficient)) {
            int size = term.rows.length;
            for (int i = 0; i < size; i++) {
                gathered.copyRow(i, potentials, model.system().place(term.rows[i]), layout.width);
                for (int j = 0; j < size; j++) {
                    local.set(i, j, term.matrix[i * size + j]);
                }
            }
            kernels.multiply(size, size, sources, 1, local, gathered, null, flux);
            kernels.multiply(sources, size, layout.width, -factor, flux.transposed(), gathered, table, table);
        }
    }
}
