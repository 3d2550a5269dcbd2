package lehr.cli.internal.eit;

import picocli.CommandLine.Command;

/** The EIT commands. */
@Command(
        name = "eit",
        description = "Electrical impedance tomography.",
        subcommands = {
            EitReconstructCommand.class,
            EitCheckCommand.class,
            EitMonitorCommand.class,
            EitConvertCommand.class,
            EitMeritCommand.class,
            EitSimulateCommand.class,
            EitMeshCommand.class,
            EitScoreCommand.class,
            EitStudyCommand.class
        },
        footer = "%nExample:%n  lehr eit reconstruct examples/eit/three-slices.toml --out out")
public final class EitCommand {}
