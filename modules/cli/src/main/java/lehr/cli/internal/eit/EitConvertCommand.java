package lehr.cli.internal.eit;

import java.nio.file.Path;
import java.util.Map;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.DeviceFile;
import lehr.report.internal.eit.ConversionReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr eit convert}. */
@Command(
        name = "convert",
        description = "Write the frames of a device's own file as a table.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit convert patient.get --out out")
final class EitConvertCommand implements Runnable {
    @Mixin
    RunOptions options = new RunOptions();

    @Parameters(
            paramLabel = "RECORDING",
            description = "A Goe-MF II, Sheffield, Draeger or Swisstom file, a MATLAB file or a table.")
    Path file = Path.of("");

    @Option(names = "--variable", paramLabel = "NAME", description = "The variable, if a MATLAB file has several.")
    @Nullable
    String variable;

    @Override
    public void run() {
        CommandRun run = options.start();
        DeviceFile recording = DeviceFile.read(
                file, run.settings.override("variable", "--variable", variable).get("variable"));
        run.open(ConversionReport.NAMES);
        recording.warnings().forEach(run::warn);
        run.write(
                Map.of(ConversionReport.READINGS, recording::writeReadings),
                ConversionReport.files(run.info(), recording));
        run.summarize(ConversionReport.summary(recording));
    }
}
