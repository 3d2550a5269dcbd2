package lehr.cli.internal.eit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.eit.Eit;
import lehr.eit.imaging.Method;
import lehr.eit.study.Study;
import lehr.report.internal.eit.EitStudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lehr eit study}. */
@Command(
        name = "study",
        description =
                "Score a case's settings, beside the baselines, on simulated tanks and on real ones of known content.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit study examples/eit/ktc2023.toml --reference ref.mat --tanks 4 --levels"
                + " 1,7 --out out")
final class EitStudyCommand implements Runnable {
    private static final int MOST_TANKS = 1000;

    @Mixin
    OptionalCase optionalCase = new OptionalCase();

    @Mixin
    TankOptions tank = new TankOptions();

    @Mixin
    RecipeOptions recipe = new RecipeOptions();

    @Option(names = "--tanks", paramLabel = "N", description = "How many tanks to simulate (default: 24).")
    @Nullable
    Long tanks;

    @Option(
            names = "--voltages",
            paramLabel = "FILE",
            split = ",",
            description = "Real frames, which need --reference and --truth.")
    List<Path> voltages = new ArrayList<>();

    @Option(names = "--truth", paramLabel = "FILE", split = ",", description = "Each one's true labels.")
    List<Path> truths = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "L",
            split = ",",
            description = "Level L lacks the first 2(L - 1) electrodes (default: 1 to 7).")
    List<Integer> levels = new ArrayList<>();

    @Option(names = "--no-baselines", description = "Leave out Gauss-Newton and the linear step.")
    boolean alone;

    @Mixin
    SearchOptions options = new SearchOptions();

    @Override
    public void run() {
        CommandRun run = options.start(optionalCase.file, optionalCase);
        Study study = Eit.of(recipe.applyTo(tank.applyTo(run.settings)))
                .study(
                        voltages,
                        truths,
                        run.settings
                                .override("tanks", "--tanks", tanks)
                                .get("tanks")
                                .or(24)
                                .integer(0, MOST_TANKS),
                        levels.isEmpty() ? List.of(1, 2, 3, 4, 5, 6, 7) : levels,
                        alone ? List.of() : List.of(Method.GAUSS_NEWTON, Method.LINEAR));
        run.open(EitStudyReport.NAMES);
        List<Study.Trial> trials =
                run.search((checkpoint, bar) -> study.run(run.seed, run.threads, bar::show, checkpoint));
        if (trials.isEmpty()) {
            throw run.withoutResult();
        }
        run.write(EitStudyReport.files(run.info(), trials));
        run.summarize(EitStudyReport.table(trials).stream()
                .map(row -> String.format(Locale.ROOT, "%-32s" + "%7s".repeat(row.size() - 1), row.toArray()))
                .toArray(String[]::new));
    }
}
