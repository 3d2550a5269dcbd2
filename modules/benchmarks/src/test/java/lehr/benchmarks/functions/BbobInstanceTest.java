package lehr.benchmarks.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Against the values of pycma 4.4.0's bbobbenchmarks.py, for instances 1 to 3 in 2 and 10 variables. */
class BbobInstanceTest {
    @Test
    void everyFunctionHasPycmasValues() throws IOException {
        Path file = Path.of(System.getProperty("lehr.root"), "../shared/data/optimizers/bbob-values.csv");
        Assumptions.assumeTrue(Files.exists(file), "needs ../shared/data");
        List<String> rows = Files.readAllLines(file);
        assertThat(rows).hasSize(1 + 24 * 3 * 2);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            int n = Integer.parseInt(cells[2]);
            BbobInstance function =
                    new BbobInstance(Integer.parseInt(cells[0].substring(1)), Integer.parseInt(cells[1]), n);
            double[] best = Arrays.stream(cells[7].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] ramp = new double[n];
            double[] near = new double[n];
            Arrays.setAll(ramp, j -> (j % 2 == 0 ? -4.7 : 4.7) * (j + 1) / n);
            Arrays.setAll(near, j -> best[j] - 0.01 * Math.signum(best[j]) * (j + 1) / n);
            assertThat(function.optimum()).as(row).isEqualTo(Double.parseDouble(cells[3]));
            double[][] points = {best, new double[n], ramp, near};
            for (int k = 0; k < points.length; k++) {
                double expected = Double.parseDouble(cells[3 + k]);
                assertThat(function.value(points[k]))
                        .as("column %d of %s", 4 + k, row)
                        .isCloseTo(expected, within(1e-9 + 1e-10 * Math.abs(expected)));
            }
        }
    }
}
