package lehr.cli.internal.eit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.anneal.Generators;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.Eit;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Simulation;
import lehr.report.internal.eit.SimulationReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lehr eit simulate}. */
@Command(
        name = "simulate",
        description = "Compute the electrode potentials of a known body.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit simulate examples/eit/three-slices/phantom.toml --out out")
final class EitSimulateCommand implements Runnable {
    @Mixin
    TankOptions tank = new TankOptions();

    @Option(
            names = "--conductivity",
            paramLabel = "REGION=S",
            split = ",",
            description = "Each region's conductivity in S/m. It may be complex, as in 0.5+0.02j.")
    Map<String, String> conductivity = new LinkedHashMap<>();

    @Option(
            names = "--contact-impedance",
            paramLabel = "Z",
            split = ",",
            description = "In ohm m^2: one for all electrodes, or one each. They may be complex.")
    @Nullable
    List<String> contactImpedance;

    @Option(
            names = "--noise",
            paramLabel = "SHARE",
            description = "Gaussian noise, as a share of the potentials' root mean square.")
    @Nullable
    Double noise;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    OptionalCase optionalCase = new OptionalCase();

    @Override
    public void run() {
        CommandRun run = options.start(optionalCase.file, optionalCase);
        conductivity.forEach((region, value) ->
                run.settings.override("simulate.conductivity." + region, "--conductivity " + region, number(value)));
        tank.applyTo(run.settings)
                .override(
                        "simulate.contact_impedance",
                        "--contact-impedance",
                        contactImpedance == null
                                ? null
                                : contactImpedance.stream()
                                        .map(EitSimulateCommand::number)
                                        .toList())
                .override("simulate.noise", "--noise", noise);
        Simulation simulation = Eit.of(run.settings).simulation();
        run.open(SimulationReport.NAMES);
        List<Phasors> frames = simulation.complexReadings(Generators.seeded(run.seed));
        run.write(SimulationReport.files(run.info(), simulation, frames));
        PatternTable currents = simulation.protocol().currents();
        run.summarize(currents.patterns() + " patterns on " + currents.electrodes() + " electrodes"
                + (frames.size() == 1 ? "" : ", " + frames.size() + " frames"));
    }

    /** A real number as such. Any other text is left to the case's reader, which knows complex numbers. */
    private static Object number(String text) {
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            return text;
        }
    }
}
