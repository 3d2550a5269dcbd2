package lehr.aircraft.internal.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Names the eigenvalues of {@link Dynamics}. The longitudinal and the lateral equations are solved apart, and each root
 * of the whole system takes the name of the nearest of theirs.
 */
public final class ModeNames {
    private static final int HALF = 4;

    /** One root, or one for a conjugate pair, per unit of time. */
    public record Root(String name, double real, double imaginary) {}

    private ModeNames() {}

    /** The longitudinal roots, and then the lateral ones. */
    public static List<Root> roots(double[][] matrix) {
        List<Complex_F64> whole = new ArrayList<>(bySize(new DMatrixRMaj(matrix)));
        List<Root> apart = new ArrayList<>(decoupled(matrix));
        List<String> order = List.of("short period", "phugoid", "dutch roll", "roll", "roll-spiral", "spiral");
        apart.sort(Comparator.comparingInt(root -> order.indexOf(root.name)));
        List<Root> roots = new ArrayList<>();
        for (Root root : apart) {
            Complex_F64 nearest = Collections.min(
                    whole,
                    Comparator.comparingDouble(
                            one -> Math.hypot(one.real - root.real, one.imaginary - root.imaginary)));
            whole.remove(nearest);
            if (nearest.imaginary >= 0) {
                roots.add(new Root(root.name, nearest.real, nearest.imaginary + 0.0));
            }
        }
        return roots;
    }

    /** All eight roots of the two systems solved apart, which is exact in symmetric flight. */
    public static List<Root> decoupled(double[][] matrix) {
        DMatrixRMaj system = new DMatrixRMaj(matrix);
        List<Complex_F64> longitudinal = bySize(CommonOps_DDRM.extract(system, 0, HALF, 0, HALF));
        List<Complex_F64> lateral = bySize(CommonOps_DDRM.extract(system, HALF, 2 * HALF, HALF, 2 * HALF));
        List<Root> roots = new ArrayList<>(named(longitudinal, longitudinalNames(longitudinal)));
        roots.addAll(named(lateral, lateralNames(lateral)));
        return roots;
    }

    /** The greater two are the short period. A pair that lies between two real roots stays together. */
    private static List<String> longitudinalNames(List<Complex_F64> roots) {
        if (!roots.get(0).isReal() || roots.get(1).isReal()) {
            return List.of("short period", "short period", "phugoid", "phugoid");
        }
        return List.of("short period", "phugoid", "phugoid", "short period");
    }

    /** The roll is the greatest real root and the spiral the least. Those two may also join as a slow pair. */
    private static List<String> lateralNames(List<Complex_F64> roots) {
        int[] real = IntStream.range(0, HALF).filter(i -> roots.get(i).isReal()).toArray();
        if (real.length == 0) {
            double fastest =
                    roots.stream().mapToDouble(root -> root.imaginary).max().orElseThrow();
            return roots.stream()
                    .map(root -> Math.abs(root.imaginary) == fastest ? "dutch roll" : "roll-spiral")
                    .toList();
        }
        return IntStream.range(0, HALF)
                .mapToObj(i -> i == real[0] ? "roll" : i == real[real.length - 1] ? "spiral" : "dutch roll")
                .toList();
    }

    private static List<Root> named(List<Complex_F64> roots, List<String> names) {
        return IntStream.range(0, HALF)
                .mapToObj(i -> new Root(names.get(i), roots.get(i).real, roots.get(i).imaginary))
                .toList();
    }

    private static List<Complex_F64> bySize(DMatrixRMaj matrix) {
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
        if (MatrixFeatures_DDRM.hasUncountable(matrix) || !found.decompose(matrix.copy())) {
            throw new IllegalArgumentException(
                    "the modes cannot be found; check the units of the masses and the speed");
        }
        return IntStream.range(0, matrix.numRows)
                .mapToObj(found::getEigenvalue)
                .sorted(Comparator.comparingDouble(root -> -root.getMagnitude()))
                .toList();
    }
}
