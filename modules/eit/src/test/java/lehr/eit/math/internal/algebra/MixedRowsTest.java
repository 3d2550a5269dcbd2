package lehr.eit.math.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lehr.anneal.Generators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;

/** Expected values are sums over the same rows, stored in full. */
class MixedRowsTest {
    @Property(tries = 40, seed = "1")
    void itsProductsAreThoseOfTheFullMatrix(
            @ForAll @IntRange(max = 11) int dense,
            @ForAll @IntRange(max = 11) int sparse,
            @ForAll @IntRange(min = 3, max = 21) int width) {
        UniformRandomProvider random = Generators.seeded(width);
        List<double[]> full = new ArrayList<>(Stream.generate(() -> Vectors.normal(width, random))
                .limit(dense)
                .toList());
        List<int[]> columns = Stream.generate(() -> new int[] {random.nextInt(2), random.nextInt(2, width)})
                .limit(sparse)
                .toList();
        List<double[]> values =
                Stream.generate(() -> Vectors.normal(2, random)).limit(sparse).toList();
        MixedRows mixed = new MixedRows(Matrix.of(dense, width, full::get), columns, values);
        for (int i = 0; i < sparse; i++) {
            double[] row = new double[width];
            row[columns.get(i)[0]] = values.get(i)[0];
            row[columns.get(i)[1]] = values.get(i)[1];
            full.add(row);
        }
        Matrix gram = mixed.gram();
        Matrix product = mixed.times(Matrix.of(full.size(), width, full::get).transposed());
        Matrix rows =
                mixed.combine(Matrix.of(full.size(), full.size(), i -> Vectors.of(full.size(), j -> i == j ? 1 : 0)));

        assertThat(mixed.rows()).isEqualTo(full.size());
        for (int i = 0; i < full.size(); i++) {
            double[] row = full.get(i);
            double[] expected =
                    full.stream().mapToDouble(other -> Vectors.dot(row, other)).toArray();
            assertThat(List.of(gram.row(i), product.row(i), mixed.times(row)))
                    .allSatisfy(found -> assertThat(found).containsExactly(expected, within(1e-12)));
            assertThat(rows.row(i)).containsExactly(row, within(0.0));
        }
    }
}
