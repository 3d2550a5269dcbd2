package lehr.cli.internal.eit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.Eit;
import lehr.eit.Ventilation;
import lehr.files.InputException;
import lehr.report.internal.chest.ChestReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr eit monitor}. */
@Command(
        name = "monitor",
        description = "Image breathing lungs from a belt's recording, and measure their ventilation.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit monitor examples/eit/breathing.csv --frame-rate 8 --out out")
final class EitMonitorCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A recording, or several to compare; and a case file, if its name ends in .toml.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--frame-rate", paramLabel = "HZ", description = "Frames a second (default: the file's).")
    @Nullable
    Double frameRate;

    @Option(names = "--shape", paramLabel = "NAME", description = "adult (default), neonate, pig or circle.")
    @Nullable
    String shape;

    @Option(names = "--outline", paramLabel = "FILE", description = "The chest wall's x and y, with the front up.")
    @Nullable
    Path outline;

    @Option(
            names = "--reference-frames",
            paramLabel = "FIRST,LAST",
            split = ",",
            description = "Their mean is the reference (default: all).")
    @Nullable
    List<Long> referenceFrames;

    @Option(names = "--variable", paramLabel = "NAME", description = "The variable, if a MATLAB file has several.")
    @Nullable
    String variable;

    @Option(names = "--peep", paramLabel = "P", split = ",", description = "Each file's PEEP, for a PEEP trial.")
    @Nullable
    List<Double> peep;

    @Option(
            names = "--driving-pressure",
            paramLabel = "P",
            split = ",",
            description = "The plateau less the PEEP: one for all files, or one for each.")
    @Nullable
    List<Double> drivingPressure;

    @Option(names = "--write-frames", description = "Also write every frame's image, as frames.npy.")
    boolean writeFrames;

    @Mixin
    CaseEdits changes = new CaseEdits();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        List<Path> cases = files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".toml"))
                .toList();
        if (cases.size() > 1) {
            throw new InputException("found " + cases.size() + " case files, expected at most one");
        }
        List<String> recordings = files.stream()
                .filter(file -> !cases.contains(file))
                .map(Path::toString)
                .toList();
        CommandRun run = options.start(cases.isEmpty() ? null : cases.get(0), changes);
        Eit eit = Eit.of(run.settings
                        .override("chest.recordings", "FILE", recordings.isEmpty() ? null : recordings)
                        .override("chest.frame_rate", "--frame-rate", frameRate)
                        .override("chest.shape", "--shape", shape)
                        .override("chest.outline", "--outline", outline)
                        .override("chest.reference_frames", "--reference-frames", referenceFrames)
                        .override("chest.peep", "--peep", peep)
                        .override("chest.driving_pressure", "--driving-pressure", drivingPressure)
                        .override("data.voltages_variable", "--variable", variable))
                .prepareMonitor();
        run.open(ChestReport.NAMES);
        List<Ventilation> results = run.withProgress(bar -> eit.threads(run.threads)
                .onProgress((share, none) -> bar.show(share))
                .monitor());
        ChestReport report = new ChestReport(results, eit.peepTrial(results));
        run.write(writeFrames ? report.frames() : Map.of(), report.files(run.info(report.title())));
        if (!writeFrames) {
            run.remove(ChestReport.FRAMES);
        }
        report.warnings().forEach(run::warn);
        run.summarize(report.summary());
    }
}
