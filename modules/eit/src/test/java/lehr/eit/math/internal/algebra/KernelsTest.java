package lehr.eit.math.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

class KernelsTest {
    private final Kernels scalar = Kernels.scalar();
    private final Kernels vector = Kernels.vector().orElseThrow();

    private static Block block(DMatrixRMaj matrix) {
        Block block = Block.zeros(matrix.numRows, matrix.numCols);
        for (int i = 0; i < matrix.getNumElements(); i++) {
            block.set(i / matrix.numCols, i % matrix.numCols, matrix.get(i));
        }
        return block;
    }

    private static DMatrixRMaj random(int rows, int columns, Random random) {
        return DMatrixRMaj.wrap(
                rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
    }

    /** All matrices share one kernel, on any thread. */
    @Example
    void threadsMayShareTheScalarProduct() {
        DMatrixRMaj matrix = random(64, 64, new Random(1));
        double[] expected = block(CommonOps_DDRM.mult(matrix, matrix, null)).data;
        Block square = block(matrix);
        try (Workers workers = new Workers(4)) {
            assertThat(workers.map(400, i -> {
                        Block product = Block.zeros(64, 64);
                        scalar.multiply(64, 64, 64, 1, square, square, null, product);
                        return Vectors.rms(Vectors.plus(product.data, -1, expected));
                    }))
                    .allMatch(error -> error < 1e-12);
        }
    }

    @Property(tries = 150, seed = "1")
    void bothKernelsMatchEjmlAndEachOtherBitForBit(
            @ForAll @IntRange(min = 1, max = 13) int rows,
            @ForAll @IntRange(min = 1, max = 9) int inner,
            @ForAll @IntRange(min = 1, max = 43) int columns) {
        Random random = new Random(rows);
        DMatrixRMaj left = random(inner, rows, random);
        DMatrixRMaj right = random(inner, columns, random);
        DMatrixRMaj sum = random(rows, columns, random);
        Block byScalar = block(sum);
        Block byVector = block(sum);
        CommonOps_DDRM.multAddTransA(-0.3, left, right, sum);
        scalar.multiply(rows, inner, columns, -0.3, block(left).transposed(), block(right), byScalar, byScalar);
        vector.multiply(rows, inner, columns, -0.3, block(left).transposed(), block(right), byVector, byVector);
        assertThat(byVector.data).isEqualTo(byScalar.data).containsExactly(block(sum).data, within(1e-14));
        assertThat(vector.dot(rows, columns, byVector, byVector))
                .isEqualTo(scalar.dot(rows, columns, byScalar, byScalar))
                .isCloseTo(Math.pow(NormOps_DDRM.normF(sum), 2), withinPercentage(1e-11));

        SparseRows dense = new SparseRows(
                new int[] {0, inner}, IntStream.range(0, inner).toArray(), Arrays.copyOf(left.data, inner));
        DMatrixRMaj product = CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, inner, dense.values), right, null);
        scalar.sparseRow(dense, 0, columns, block(right), byScalar);
        vector.sparseRow(dense, 0, columns, block(right), byVector);
        assertThat(byVector.data).isEqualTo(byScalar.data);
        assertThat(Arrays.copyOf(byVector.data, columns)).containsExactly(product.data, within(1e-14));
    }
}
