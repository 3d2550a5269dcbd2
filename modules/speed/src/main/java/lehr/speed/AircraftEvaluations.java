package lehr.speed;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Stage;
import lehr.aircraft.format.AircraftCase;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.files.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to take a design through the checks: as far as the last stage before the take-off, and through all. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
public class AircraftEvaluations {
    private final AircraftCase aircraftCase =
            new AircraftCase(Settings.read(Path.of("examples/aircraft/aerodesign.toml")));
    private final Design design = aircraftCase.design(Path.of("examples/aircraft/design.toml"));

    @Param({"COARSE", "FINE"})
    public Fidelity lattice = Fidelity.COARSE;

    @Param({"DIMENSIONS", "STRUCTURE", "TAKE_OFF"})
    public Stage lastStage = Stage.TAKE_OFF;

    /** One design. */
    @Benchmark
    public double evaluate() {
        Evaluation evaluation = new Evaluation(design, aircraftCase.rules(), lattice);
        while (evaluation.stagesDone() <= lastStage.ordinal()) {
            evaluation.advance();
        }
        return evaluation.score();
    }
}
