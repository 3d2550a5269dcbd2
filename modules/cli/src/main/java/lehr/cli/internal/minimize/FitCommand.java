package lehr.cli.internal.minimize;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.files.Settings;
import lehr.minimize.Fit;
import lehr.report.internal.search.FitReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr fit}. */
@Command(
        name = "fit",
        description = "Fit a formula to a CSV file by least squares, with the parameters' errors.",
        sortOptions = false,
        footer = "%nExample:%n  lehr fit examples/minimize/decay.csv --formula \"counts = a * exp(-t / tau) + b\"")
public final class FitCommand implements Runnable {
    @Parameters(paramLabel = "DATA.csv", description = "A table whose header names its columns.")
    Path data = Path.of("");

    @Option(
            names = "--formula",
            required = true,
            paramLabel = "F",
            description = "COLUMN = MODEL. Names that are no columns are the parameters.")
    String formula = "";

    @Option(
            names = "--sigma",
            paramLabel = "S",
            description = "Each row's standard deviation: a column, a number or a formula.")
    @Nullable
    String sigma;

    @Option(names = "--start", paramLabel = "NAME=VALUE", split = ",", description = "First guesses. None is needed.")
    Map<String, Double> start = new LinkedHashMap<>();

    @Option(names = "--lower", paramLabel = "NAME=VALUE", split = ",", description = "Lower bounds.")
    Map<String, Double> lower = new LinkedHashMap<>();

    @Option(names = "--upper", paramLabel = "NAME=VALUE", split = ",", description = "Upper bounds.")
    Map<String, Double> upper = new LinkedHashMap<>();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        CommandRun run = options.start();
        Settings settings = run.settings
                .override("data", "DATA.csv", data)
                .override("formula", "--formula", formula)
                .override("sigma", "--sigma", sigma);
        override(settings, "start", start);
        override(settings, "lower", lower);
        override(settings, "upper", upper);
        Supplier<Fit> work = Fit.prepare(settings);
        run.open(FitReport.NAMES);
        Fit fit = work.get();
        run.write(FitReport.files(run.info(String.valueOf(data.getFileName())), fit));
        fit.warnings().forEach(run::warn);
        run.summarize(FitReport.summary(fit));
    }

    /** Keys ignore letter case, which tells parameters apart, so these go as texts. */
    private static void override(Settings settings, String key, Map<String, Double> values) {
        settings.override(
                key,
                "--" + key,
                values.isEmpty()
                        ? null
                        : values.entrySet().stream()
                                .map(entry -> entry.getKey() + "=" + entry.getValue())
                                .toList());
    }
}
