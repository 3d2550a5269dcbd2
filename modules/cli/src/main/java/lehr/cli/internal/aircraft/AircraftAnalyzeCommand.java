package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import lehr.aircraft.Aircraft;
import lehr.aircraft.Analysis;
import lehr.aircraft.AvlGeometry;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.report.internal.aircraft.AvlReport;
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
        AvlGeometry geometry = Aircraft.readAvl(run.settings.get("geometry").path());
        run.open(AvlReport.NAMES);
        Analysis analysis = geometry.analyze(degrees);
        run.write(AvlReport.files(run.info(), analysis));
        analysis.model().notes().forEach(run::warn);
        run.summarize(AvlReport.summary(analysis));
    }
}
