package lehr.eit.imaging.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import lehr.eit.forward.PatternTable;
import lehr.eit.math.internal.algebra.Matrix;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TransferProjectionTest {
    private static final int ELECTRODES = 12;

    /** Expected values are the plain sums over every entry. */
    @Property(tries = 30, seed = "1")
    void aReciprocalTableLosesNothing(@ForAll long seed, @ForAll @IntRange(min = 2, max = ELECTRODES) int driven) {
        Random random = new Random(seed);
        TransferLayout layout = new TransferLayout(new PatternTable(
                ELECTRODES,
                IntStream.range(0, ELECTRODES)
                        .mapToDouble(e -> e == 0 ? 1 - driven : e < driven ? 1 : 0)
                        .toArray()));
        double[] table = random.doubles(layout.size()).toArray();
        for (int i = 0; i < driven; i++) {
            for (int j = 0; j < i; j++) {
                table[i * layout.width + j] = table[j * layout.width + i];
            }
        }
        Matrix weights = Matrix.of(
                layout.size(),
                3,
                entry ->
                        random.nextBoolean() ? new double[3] : random.doubles(3).toArray());

        double[] sums = new TransferProjection(layout, weights).of(table);

        for (int sum = 0; sum < 3; sum++) {
            double expected = 0;
            for (int entry = 0; entry < table.length; entry++) {
                expected += table[entry] * weights.get(entry, sum);
            }
            assertThat(sums[sum]).isCloseTo(expected, within(1e-11));
        }
    }
}
