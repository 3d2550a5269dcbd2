package lehr.cli.internal.aircraft;

import picocli.CommandLine.Command;

/** {@code lehr aircraft}. */
@Command(
        name = "aircraft",
        description = "Cargo aircraft for SAE AeroDesign.",
        subcommands = {AircraftOptimizeCommand.class, AircraftEvaluateCommand.class, AircraftAnalyzeCommand.class},
        footer = "%nExample:%n  lehr aircraft optimize examples/aircraft/aerodesign.toml --out out")
public final class AircraftCommand {}
