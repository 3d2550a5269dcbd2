package lehr.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lehr.aircraft.Aircraft;
import lehr.aircraft.FlightCondition;
import lehr.aircraft.format.AvlReader;
import lehr.aircraft.internal.lattice.FlowTangency;
import lehr.anneal.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A sweep of 20 angles with all derivatives on 2,000 panels, from reading the file, against one plain EJML solve of the
 * same matrix. Both have one thread. The fin is off centre, so that symmetry is of no use.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx512m"})
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 3, time = 3)
public class LatticeSweep {
    private Path file = Path.of("");
    private DMatrixRMaj matrix = new DMatrixRMaj(0, 0);

    /** Divides the example's trainer finely. */
    @Setup
    public void write() throws IOException {
        file = Files.writeString(
                Files.createTempFile("trainer", ".avl"),
                Files.readString(Path.of("examples/aircraft/trainer.avl"))
                        .replace("8 1 16 -2", "16 1 45 -2")
                        .replace("6 1 8 -2", "10 1 20 -2")
                        .replace("6 1 8 1", "10 1 16 1\nTRANSLATE\n0 0.01 0"));
        try (Workers workers = new Workers(1)) {
            matrix = new DMatrixRMaj(new FlowTangency(AvlReader.read(file).lattice(), 0, workers)
                    .matrices()
                    .get(0));
        }
    }

    /** Removes that file. */
    @TearDown
    public void remove() throws IOException {
        Files.delete(file);
    }

    /** The whole sweep. */
    @Benchmark
    public double lehr() {
        return Aircraft.readAvl(file)
                .threads(1)
                .sweep(
                        FlightCondition.neutral(),
                        IntStream.range(-5, 15).asDoubleStream().toArray())
                .stream()
                .mapToDouble(one -> one.staticMargin() + one.controls().size())
                .sum();
    }

    /** The factorisation and one right side alone. */
    @Benchmark
    public DMatrixRMaj ejml() {
        DMatrixRMaj side = new DMatrixRMaj(matrix.numRows, 1);
        side.fill(1);
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, 1);
        CommonOps_DDRM.solve(matrix, side, solution);
        return solution;
    }
}
