package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import java.util.Locale;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.format.AvlReader;
import lehr.aircraft.internal.lattice.Coefficients;
import lehr.aircraft.internal.lattice.Flow;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.files.InputException;
import lehr.report.internal.AvlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr aircraft analyze}. */
@Command(
        name = "analyze",
        description = "Solve an AVL geometry file for its lift, drag, moment and stability derivatives.",
        sortOptions = false,
        footer = "%nExample:%n  lehr aircraft analyze examples/aircraft/trainer.avl --alpha 5 --out out")
final class AircraftAnalyzeCommand implements Runnable {
    @Parameters(paramLabel = "FILE.avl", description = "The geometry. Its airfoil files lie beside it.")
    Path file = Path.of("");

    @Option(names = "--alpha", paramLabel = "A", description = "The angle of attack in degrees (default: 0).")
    @Nullable
    Double alpha;

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        CommandRun run = options.start();
        run.settings.override("geometry", "FILE.avl", file).override("alpha", "--alpha", alpha);
        double degrees = run.settings.get("alpha").or(0).between(-45, 45);
        AvlModel model = AvlReader.read(run.settings.get("geometry").path());
        run.open(AvlReport.NAMES);
        Flow flow;
        try {
            flow = model.solve();
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
        Coefficients coefficients = Coefficients.of(flow, model.reference(), Math.toRadians(degrees));
        if (!Double.isFinite(coefficients.neutralPoint())) {
            throw new InputException(file, "no surface lifts, so there is no neutral point; expected a wing");
        }
        run.write(AvlReport.files(run.info(), model, flow, degrees));
        model.notes().forEach(run::warn);
        run.summarize(AvlReport.named(coefficients).entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "%-4s%10s", entry.getKey(), AvlReport.shown(entry.getValue())))
                .toArray(String[]::new));
    }
}
