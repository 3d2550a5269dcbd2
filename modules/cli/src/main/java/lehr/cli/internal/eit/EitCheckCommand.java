package lehr.cli.internal.eit;

import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.check.DataCheck;
import lehr.eit.format.EitCase;
import lehr.eit.inverse.Recording;
import lehr.report.internal.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lehr eit check}. */
@Command(
        name = "check",
        description = "See whether voltages fit their stated protocol, and which electrodes look bad.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit check examples/eit/three-slices.toml --out out")
final class EitCheckCommand implements Runnable {
    @Mixin
    OptionalCase optionalCase = new OptionalCase();

    @Mixin
    TankOptions tank = new TankOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        CommandRun run = options.start(optionalCase.file, optionalCase);
        Recording recording = new EitCase(data.applyTo(tank.applyTo(run.settings))).recording();
        run.open(CheckReport.NAMES);
        DataCheck check = DataCheck.of(recording);
        run.write(CheckReport.files(run.info(), check, recording.frames().size()));
        check.objection().ifPresent(run::warn);
        check.warnings().forEach(run::warn);
        run.summarize(CheckReport.figures(check, recording.frames().size()).entrySet().stream()
                .map(figure -> figure.getKey() + ": " + figure.getValue())
                .toArray(String[]::new));
    }
}
