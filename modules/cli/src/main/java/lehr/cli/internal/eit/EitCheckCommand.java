package lehr.cli.internal.eit;

import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.Eit;
import lehr.eit.check.DataCheck;
import lehr.report.internal.eit.CheckReport;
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
        Eit eit = Eit.of(data.applyTo(tank.applyTo(run.settings)));
        int frames = eit.recording().frames().size();
        run.open(CheckReport.NAMES);
        DataCheck check = eit.check();
        run.write(CheckReport.files(run.info(), check, frames));
        check.objection().ifPresent(run::warn);
        check.warnings().forEach(run::warn);
        run.summarize(CheckReport.figures(check, frames).entrySet().stream()
                .map(figure -> figure.getKey() + ": " + figure.getValue())
                .toArray(String[]::new));
    }
}
