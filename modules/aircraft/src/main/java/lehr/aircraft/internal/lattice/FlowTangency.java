package lehr.aircraft.internal.lattice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lehr.anneal.Workers;

/**
 * The equations for zero normal velocity at every control point. A symmetric lattice splits into a symmetric and an
 * antisymmetric system, each of about half the size.
 */
public final class FlowTangency {
    /** Rows that one thread fills at a time. */
    private static final int BAND = 64;

    private final Lattice lattice;
    private final double[][] symmetric;
    private final double[][] antisymmetric;

    /** The panels whose equation is instead that their strip sheds no wake. */
    private final BitSet closing = new BitSet();

    /** Builds the matrices. */
    public FlowTangency(Lattice lattice, double mach, Workers workers) {
        this.lattice = lattice;
        int size = lattice.unknowns;
        BiotSavart biotSavart = new BiotSavart(lattice, lattice.planes, mach);
        symmetric = new double[size][size];
        antisymmetric = lattice.symmetric ? new double[size][size] : symmetric;
        workers.map((size + BAND - 1) / BAND, band -> {
            double[] room = new double[3 * lattice.panels.size()];
            for (int row = band * BAND; row < Math.min(size, (band + 1) * BAND); row++) {
                biotSavart.influences(row, room, symmetric[row], antisymmetric[row]);
            }
            return band;
        });
        int[] first = lattice.firstPanels();
        for (int strip = 0; strip < lattice.strips.size() && first[strip] < size; strip++) {
            if (lattice.surface(lattice.strips.get(strip)).exemptions().contains(Surface.Exemption.NOWAKE)) {
                int last = first[strip + 1] - 1;
                closing.set(last);
                for (double[] row : List.of(symmetric[last], antisymmetric[last])) {
                    Arrays.fill(row, 0);
                    Arrays.fill(row, first[strip], last + 1, 1);
                }
            }
        }
    }

    /** The matrices, which {@link #solve} overwrites. */
    public List<double[][]> matrices() {
        return lattice.symmetric ? List.of(symmetric, antisymmetric) : List.<double[][]>of(symmetric);
    }

    /** The circulations that induce these normal velocities. Both have one row a panel. Call it once. */
    double[][] solve(double[][] wash, Workers workers) {
        double[][] even = new BlockedLu(symmetric, workers).solve(part(wash, 1));
        if (!lattice.symmetric) {
            return even;
        }
        double[][] odd = new BlockedLu(antisymmetric, workers).solve(part(wash, -1));
        double[][] circulation = new double[wash.length][];
        for (int i = 0; i < lattice.unknowns; i++) {
            circulation[lattice.mirrorImage[i]] = sum(1, even[i], -1, odd[i]);
            circulation[i] = sum(1, even[i], 1, odd[i]);
        }
        return circulation;
    }

    /** The symmetric or the antisymmetric part. A panel in the plane of symmetry has only the second. */
    private double[][] part(double[][] wash, int sign) {
        double[][] part = new double[lattice.unknowns][];
        for (int i = 0; i < part.length; i++) {
            int image = lattice.mirrorImage[i];
            boolean none = closing.get(i) || (image == i && lattice.symmetric && sign > 0);
            part[i] = none ? new double[wash[i].length] : sum(0.5, wash[i], image == i ? 0.5 : 0.5 * sign, wash[image]);
        }
        return part;
    }

    private static double[] sum(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, i -> a * first[i] + b * second[i]);
        return sum;
    }
}
