package lehr.eit.imaging.internal.complex;

import java.util.Arrays;
import java.util.function.IntFunction;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.forward.internal.fem.ComplexLdl;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.imaging.internal.calibration.BackgroundModel;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The complex twin of {@link LeadFields}. The matrix is symmetric, so the adjoint fields are the lead fields, without a
 * conjugate. A transfer table is the real model's of the empty body plus the complex model's change. For one thread.
 */
public final class ComplexLeadFields {
    /** The real rows of a tetrahedron's complex potentials. */
    private static final int MOST_ROWS = 8;

    private final ComplexModel model;
    private final BackgroundModel body;
    private final ElectrodeSystem system;
    private final int width;
    private final Kernels kernels = Kernels.vector().orElseGet(Kernels::scalar);
    private final ComplexLdl factor;
    private final Block potentials;
    private final Block local = Block.zeros(MOST_ROWS, MOST_ROWS);
    private final Block gathered;
    private final Block flux;
    private final Phasors ownEmpty;
    private long solves;

    /** Allocates for a model, and solves the empty body. */
    public ComplexLeadFields(ComplexModel model) {
        this.model = model;
        body = model.calibration.model();
        system = body.system();
        width = body.layout().size() / model.driven;
        factor = new ComplexLdl(system, kernels);
        potentials = Block.zeros(2 * system.size(), width);
        gathered = Block.zeros(MOST_ROWS, width);
        flux = Block.zeros(MOST_ROWS, width);
        ownEmpty = ownTable(element -> Complex.ONE);
    }

    /** Solves for each element's admittivity, as a multiple of the background's, and gives the transfer table. */
    public Phasors solve(IntFunction<Complex> relative) {
        solves++;
        return ownTable(relative).minus(ownEmpty).plus(empty());
    }

    /** The transfer table of the empty body. */
    public Phasors empty() {
        return Phasors.of(model.empty, new double[model.empty.length]);
    }

    /** How many solves have been asked for. */
    public long solves() {
        return solves;
    }

    /** A zero matrix for this many transfer tables. */
    public ComplexMatrix tables(int count) {
        return new ComplexMatrix(new Matrix(count, model.empty.length), new Matrix(count, model.empty.length));
    }

    /** Adds to a row the transfer table's derivative in an element's relative admittivity, times a factor. */
    public void addElement(int element, Complex times, ComplexMatrix tables, int row) {
        for (Term term : system.terms(element)) {
            for (int i = 0; i < 2 * term.rows.length; i++) {
                gathered.copyRow(i, potentials, 2 * system.place(term.rows[i / 2]) + i % 2, width);
            }
            addRealPart(term, times.re(), times.im(), tables.real().folded(row, width));
            addRealPart(term, times.im(), -times.re(), tables.imaginary().folded(row, width));
        }
    }

    Phasors ownEmpty() {
        return ownEmpty;
    }

    /** Adds the real part of -(re + j im) u' K u, as a real quadratic form in the parts of u. */
    private void addRealPart(Term term, double re, double im, Block table) {
        int size = term.rows.length;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = term.matrix[i * size + j];
                local.set(2 * i, 2 * j, re * entry);
                local.set(2 * i, 2 * j + 1, -im * entry);
                local.set(2 * i + 1, 2 * j, -im * entry);
                local.set(2 * i + 1, 2 * j + 1, -re * entry);
            }
        }
        kernels.multiply(2 * size, 2 * size, model.driven, 1, local, gathered, null, flux);
        kernels.multiply(model.driven, 2 * size, width, -body.background(), flux.transposed(), gathered, table, table);
    }

    private Phasors ownTable(IntFunction<Complex> relative) {
        int elements = body.mesh().elementCount();
        double[] re = new double[system.coefficientCount()];
        double[] im = new double[re.length];
        for (int i = 0; i < re.length; i++) {
            Complex value = i < elements
                    ? relative.apply(i).times(body.background())
                    : Complex.ONE.over(new Complex(body.contactImpedance().get(i - elements), model.contactReactance));
            re[i] = value.re();
            im[i] = value.im();
        }
        factor.factor(Phasors.of(re, im));
        int count = model.order.length;
        int firstPort = body.mesh().nodeCount();
        potentials.clear(2 * system.size());
        for (int port = 0; port < count - 1; port++) {
            for (int i = 0; i < count; i++) {
                potentials.set(2 * (firstPort + port), i, (model.order[i] == port ? 1 : 0) - 1.0 / count);
            }
        }
        factor.solveFrom(potentials, firstPort, count);
        return Phasors.of(tablePart(2 * firstPort), tablePart(2 * firstPort + 1));
    }

    private double[] tablePart(int firstRow) {
        int count = model.order.length;
        double[] table = new double[model.empty.length];
        for (int source = 0; source < model.driven; source++) {
            int column = source;
            double[] potential = Vectors.of(count, e -> e == count - 1 ? 0 : potentials.get(firstRow + 2 * e, column));
            double mean = Arrays.stream(potential).sum() / count;
            for (int i = 0; i < count; i++) {
                table[source * width + i] = potential[model.order[i]] - mean;
            }
        }
        return table;
    }
}
