package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import lehr.aircraft.Aircraft;
import lehr.aircraft.AvlGeometry;
import lehr.aircraft.FlightCondition;
import lehr.aircraft.Survey;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.report.internal.aircraft.AvlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr aircraft analyze}. */
@Command(
        name = "analyze",
        description = "Solve an AVL geometry for its forces, derivatives, trim and dynamic modes.",
        sortOptions = false,
        footer = "%nExample:%n  lehr aircraft analyze examples/aircraft/trainer.avl --cl 0.8 --trim elevator --out out")
final class AircraftAnalyzeCommand implements Runnable {
    private static final List<Double> USUAL_SWEEP = List.of(-4.0, 14.0, 2.0);
    private static final int MOST_ANGLES = 1000;

    @Parameters(paramLabel = "FILE.avl", description = "The geometry. Its airfoil and body files lie beside it.")
    Path file = Path.of("");

    @Option(names = "--mass", paramLabel = "FILE.mass", description = "Take moments about its centre of gravity.")
    @Nullable
    Path mass;

    @Option(names = "--run", paramLabel = "FILE.run", description = "Solve its cases. Other flags change each of them.")
    @Nullable
    Path runFile;

    @Option(names = "--case", paramLabel = "N", description = "Solve only this case of the run file, from 1.")
    @Nullable
    Long caseNumber;

    @Mixin
    ConditionOptions condition = new ConditionOptions();

    @Option(
            names = "--sweep",
            paramLabel = "FROM,TO,STEP",
            split = "[,:]",
            splitSynopsisLabel = ",",
            hideParamSyntax = true,
            description = "The angles of attack for sweep.csv and the polar (default: -4,14,2).")
    @Nullable
    List<Double> sweep;

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        CommandRun run = options.start();
        Settings settings = run.settings
                .override("geometry", "FILE.avl", file)
                .override("mass", "--mass", mass)
                .override("run", "--run", runFile)
                .override("case", "--case", caseNumber)
                .override("sweep", "--sweep", sweep);
        condition.applyTo(settings);
        List<FlightCondition> conditions = cases(settings).stream()
                .map(base -> condition.over(base, settings, mass != null || runFile != null))
                .toList();
        double[] angles = angles(settings.get("sweep").or(USUAL_SWEEP));
        AvlGeometry geometry = Aircraft.readAvl(settings.get("geometry").path()).threads(run.threads);
        if (mass != null) {
            geometry.mass(settings.get("mass").path());
        }
        conditions.forEach(geometry::check);
        run.open(AvlReport.NAMES);
        Survey survey = geometry.survey(conditions, angles);
        run.write(AvlReport.files(run.info(survey.first().model().title()), survey));
        survey.warnings().forEach(run::warn);
        run.summarize(AvlReport.summary(survey));
    }

    private List<FlightCondition> cases(Settings settings) {
        if (runFile == null) {
            if (caseNumber != null) {
                throw new InputException("--case needs --run");
            }
            return List.of(FlightCondition.neutral());
        }
        List<FlightCondition> all = FlightCondition.read(settings.get("run").path());
        return caseNumber == null ? all : List.of(all.get(settings.get("case").integer(1, all.size()) - 1));
    }

    private static double[] angles(Setting setting) {
        double[] range = setting.numbers(3, "FROM,TO,STEP");
        double steps = Math.floor((range[1] - range[0]) / range[2] + 1e-9);
        if (!(Math.max(Math.abs(range[0]), Math.abs(range[1])) <= 45 && steps >= 0 && steps < MOST_ANGLES)) {
            throw setting.error("expected FROM,TO,STEP in degrees from -45 to 45, with a step towards TO and at most "
                    + MOST_ANGLES + " angles");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(i -> range[0] + i * range[2])
                .toArray();
    }
}
