package lehr.benchmarks.internal.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.functions.TestFunction;
import lehr.files.internal.NumberTable;

/** The options that each paper gives its own algorithms, on its own functions. */
final class Presets {
    private static final NumberTable TABLE = Resources.table("presets.csv");
    /** The coupled paper's equation 17. */
    private static final double[] ACCEPTANCE_TEMPERATURES = {1e-4, 1e-3, 1e-2, 0.1, 1, 10, 100};

    private Presets() {}

    /** Rows for any function apply first, and then those for this one. */
    static Map<String, Double> of(Suite suite, TestFunction function, String algorithm) {
        Map<String, Double> options = new LinkedHashMap<>();
        for (String name : List.of("any", function.name())) {
            TABLE.rows().stream()
                    .filter(row -> row.labels().subList(0, 3).equals(List.of(suite.key(), name, algorithm)))
                    .forEach(row -> options.put(row.labels().get(3), row.get(0)));
        }
        return options;
    }

    /**
     * The options, with the acceptance temperature that the coupled paper's Tables VI and VII draw at random. Seeds
     * cycle through the values, so that a few runs cover them all.
     */
    static Map<String, Double> withDrawnTemperature(Map<String, Double> options, long seed) {
        Map<String, Double> drawn = new LinkedHashMap<>(options);
        drawn.put(
                "acceptance_temperature", ACCEPTANCE_TEMPERATURES[Math.floorMod(seed, ACCEPTANCE_TEMPERATURES.length)]);
        return drawn;
    }
}
