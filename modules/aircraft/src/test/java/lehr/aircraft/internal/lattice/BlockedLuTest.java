package lehr.aircraft.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import lehr.anneal.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class BlockedLuTest {
    @Property(tries = 25, seed = "1")
    void itSolvesAsEjmlDoes(@ForAll @IntRange(min = 1, max = 140) int size) {
        Random random = new Random(size);
        DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(size, size, -1, 1, random);
        DMatrixRMaj sides = RandomMatrices_DDRM.rectangle(size, 3, -1, 1, random);
        DMatrixRMaj expected = new DMatrixRMaj(size, 3);
        CommonOps_DDRM.solve(matrix, sides, expected);
        try (Workers workers = new Workers(2)) {
            assertThat(new DMatrixRMaj(new BlockedLu(matrix.get2DData(), workers).solve(sides.get2DData())).data)
                    .containsExactly(expected.data, within(1e-8));
        }
    }
}
