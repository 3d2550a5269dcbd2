package lehr.eit.math.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;

/** Against EJML, at sizes on both sides of the kernels' groups and slabs. */
class DenseAlgebraTest {
    private static Matrix random(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Matrix.of(rows, columns, row -> Vectors.of(columns, column -> random.nextGaussian()));
    }

    private static SimpleMatrix ejml(Matrix matrix) {
        return new SimpleMatrix(
                IntStream.range(0, matrix.rows).mapToObj(matrix::row).toArray(double[][]::new));
    }

    private static void assertSame(Matrix ours, SimpleMatrix theirs) {
        assertThat(ejml(ours).minus(theirs).elementMaxAbs()).isLessThan(1e-9);
    }

    @Property(tries = 60, seed = "1")
    void products(
            @ForAll @IntRange(min = 1, max = 300) int rows,
            @ForAll @IntRange(min = 1, max = 210) int inner,
            @ForAll @IntRange(min = 1, max = 40) int columns) {
        Matrix left = random(rows, inner, 1);
        Matrix right = random(inner, columns, 2);
        assertSame(left.times(right), ejml(left).mult(ejml(right)));
        assertSame(left.gram(), ejml(left).mult(ejml(left).transpose()));
        assertSame(left.transposed(), ejml(left).transpose());
    }

    @Property(tries = 40, seed = "2")
    void factors(@ForAll @IntRange(min = 1, max = 290) int size, @ForAll @IntRange(min = 1, max = 40) int rank) {
        Matrix gram = random(size, rank, 3).gram();
        SimpleMatrix whole =
                ejml(gram).scale(0.5).plus(SimpleMatrix.identity(size).scale(2));
        Cholesky factor = new Cholesky(gram, 0.5, 2);
        Matrix right = random(size, 5 * rank, 4);
        assertSame(factor.inverseFactor().transposed().gram(), whole.invert());
        assertSame(
                factor.whiten(right).transposed().gram(),
                ejml(right).transpose().mult(whole.solve(ejml(right))));
        assertThat(factor.solve(right.transposed().row(0)))
                .containsExactly(whole.solve(ejml(right)).getColumn(0).getDDRM().data, within(1e-9));
        assertThat(factor.inverseDiagonal())
                .containsExactly(whole.invert().diag().getDDRM().data, within(1e-9));
        assertThat(factor.halfLogDeterminant()).isCloseTo(Math.log(whole.determinant()) / 2, within(1e-9));
    }
}
