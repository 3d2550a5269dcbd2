package lehr.speed;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** An algorithm's own time for one evaluation, on a function that costs next to nothing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class AutoOverhead {
    private long seed;

    /** The second is Hipparchus' CMA-ES, as a baseline. */
    @Param({"auto", "cma-es"})
    public String algorithm = "";

    @Param({"2", "10", "20"})
    public int dimension;

    @Param({"100", "10000"})
    public int perVariable;

    /** JMH divides the time by this count. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counter {
        public long evaluations;

        /** Starts an iteration's count. */
        @Setup(Level.Iteration)
        public void clear() {
            evaluations = 0;
        }
    }

    /** One whole run. */
    @Benchmark
    public double run(Counter counter) {
        Result result = AlgorithmCatalogue.named(algorithm, Map.of())
                .minimize(
                        Problem.of(Space.box(dimension, -5, 5), this::cost),
                        Stop.evaluations((long) perVariable * dimension),
                        ++seed);
        counter.evaluations += result.evaluations();
        return result.cost();
    }

    /** A bowl with smooth ripples across its axes. */
    private double cost(Point point) {
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            double along = point.value(i) + 0.5 * point.value((i + 1) % dimension) - 1;
            double ripple = along - Math.rint(along);
            sum += along * along + 40 * ripple * ripple * (1 - 2 * ripple * ripple);
        }
        return sum;
    }
}
