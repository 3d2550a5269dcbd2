package lehr.cli.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that tune an algorithm and set its budget. */
public final class AlgorithmOptions {
    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of a run, which is never exceeded.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description = "An option of the algorithm; lehr bench list shows them.")
    Map<String, Double> options = new LinkedHashMap<>();

    public Settings applyTo(Settings settings) {
        options.forEach((key, value) -> settings.override("options." + key, "--option", value));
        return settings.override("evaluations", "--evaluations", evaluations);
    }
}
