package lehr.report.internal.eit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Simulation;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of a simulated measurement. */
public final class SimulationReport {
    private static final String VOLTAGES = "voltages.csv";
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(VOLTAGES, RunFiles.REPORT);

    private SimulationReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Simulation simulation, List<Phasors> readings) {
        boolean complex = simulation.imaginary().isPresent();
        List<double[]> frames = readings.stream().map(Phasors::real).toList();
        PatternTable potentials = simulation.protocol().arrange(frames.get(0));
        Mesh mesh = simulation.body().mesh();
        RunFiles files = new RunFiles(run)
                .key("nodes", mesh.nodeCount())
                .key("electrodes", mesh.electrodeCount())
                .key("patterns", potentials.patterns())
                .key("frames", frames.size());
        files.text(
                VOLTAGES,
                complex
                        ? PatternFiles.complexCsv(readings, simulation.protocol())
                        : PatternFiles.csv(frames, simulation.protocol()));
        files.page
                .keyFigures(
                        "Nodes",
                        Integer.toString(mesh.nodeCount()),
                        "Electrodes",
                        Integer.toString(mesh.electrodeCount()),
                        "Patterns",
                        Integer.toString(potentials.patterns()),
                        "Root mean square",
                        Numbers.rounded(complex ? readings.get(0).rms() : potentials.rms(), 3) + " V")
                .section("Simulation")
                .figure(
                        "Conductivity (S/m)",
                        new TankPicture(mesh)
                                .byElement(simulation.elementConductivity(0), "S/m")
                                .svg("Conductivity in S/m"),
                        (mesh.dimension() == 2 ? "" : "A cut at half height. ")
                                + "x runs to the right and y up. Electrodes are orange.");
        if (complex) {
            files.page
                    .figure(
                            "Susceptivity (S/m)",
                            new TankPicture(mesh)
                                    .byElement(simulation.elementAdmittivity(0).imaginary(), "S/m")
                                    .svg("Susceptivity in S/m"),
                            "")
                    .section("Readings");
        }
        String caption = "Of the first frame. All readings are in " + VOLTAGES + ".";
        files.page.figure(complex ? "Potentials, real parts" : "Potentials", chart(simulation, frames.get(0)), caption);
        if (complex) {
            files.page.figure(
                    "Potentials, imaginary parts",
                    chart(simulation, readings.get(0).imaginary()),
                    "");
        }
        return files.finish();
    }

    private static Markup chart(Simulation simulation, double[] frame) {
        PatternTable potentials = simulation.protocol().arrange(frame);
        double[] numbers = IntStream.rangeClosed(1, potentials.electrodes())
                .asDoubleStream()
                .toArray();
        Chart chart = new Chart(simulation.protocol().isSingleEnded() ? "Electrode" : "Channel", "Voltage (V)");
        for (int pattern = 0; pattern < potentials.patterns(); pattern += 1 + (potentials.patterns() - 1) / 3) {
            chart.line("pattern " + (pattern + 1), numbers, potentials.row(pattern));
        }
        return chart.svg();
    }
}
