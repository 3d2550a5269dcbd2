package lehr.benchmarks.functions;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import lehr.anneal.Evaluator;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;

/** A function with its box and its known minimum. Immutable. */
public final class TestFunction {
    /** The largest dimension. A rotation takes its square in memory, and in time for each evaluation. */
    public static final int MOST_VARIABLES = 1000;

    /** Instance numbers wrap here, so that their seeds stay within the range of the suite's generator. */
    private static final long BBOB_INSTANCES = 200_000;

    private final String name;
    private final int fixedDimension;
    private final double minimum;
    private final IntFunction<Space> space;
    private final Family function;

    /** A function for each dimension and instance. */
    private interface Family {
        ToDoubleFunction<double[]> member(int dimension, long instance);
    }

    private TestFunction(String name, int fixedDimension, double minimum, IntFunction<Space> space, Family function) {
        this.name = name;
        this.fixedDimension = fixedDimension;
        this.minimum = minimum;
        this.space = space;
        this.function = function;
    }

    /** Of any dimension, on [-bound, bound], with a minimum of 0. */
    static TestFunction of(String name, double bound, ToDoubleFunction<double[]> function) {
        return byDimension(name, bound, n -> function);
    }

    static TestFunction byDimension(String name, double bound, IntFunction<ToDoubleFunction<double[]>> function) {
        return new TestFunction(name, 0, 0, n -> Space.box(n, -bound, bound), (n, instance) -> function.apply(n));
    }

    /** A BBOB function less its least value. Adding that first keeps the suite's rounding errors. */
    static TestFunction bbob(int number) {
        return new TestFunction(
                "f" + number, 0, 0, n -> Space.box(n, -BbobInstance.BOUND, BbobInstance.BOUND), (n, instance) -> {
                    if (n < 2) {
                        throw new IllegalArgumentException("a BBOB function needs at least 2 variables, found " + n);
                    }
                    BbobInstance drawn = new BbobInstance(number, Math.floorMod(instance, BBOB_INSTANCES), n);
                    return x -> drawn.value(x) - drawn.optimum();
                });
    }

    static TestFunction fixed(String name, Space space, double minimum, ToDoubleFunction<double[]> function) {
        return new TestFunction(name, space.variables().size(), minimum, n -> space, (n, instance) -> function);
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** Its dimension, if it has only one. */
    public OptionalInt fixedDimension() {
        return fixedDimension == 0 ? OptionalInt.empty() : OptionalInt.of(fixedDimension);
    }

    /** Its global minimum within its box. */
    public double minimum() {
        return minimum;
    }

    /** The problem in this dimension. A function of a fixed dimension ignores the argument. */
    public Problem problem(int dimension) {
        return problem(dimension, 1);
    }

    /** The same for a numbered instance. Only the BBOB functions have more than one. */
    public Problem problem(int dimension, long instance) {
        return new Instance(space.apply(dimension), function.member(dimension, instance));
    }

    private record Instance(Space space, ToDoubleFunction<double[]> function) implements Problem {
        @Override
        public double cost(Point point) {
            return function.applyAsDouble(point.toArray());
        }

        @Override
        public Evaluator begin(Point start) {
            return function instanceof DecomposedFunction terms
                    ? new IncrementalEvaluator(terms, start.toArray())
                    : Problem.of(space, this::cost).begin(start);
        }
    }
}
