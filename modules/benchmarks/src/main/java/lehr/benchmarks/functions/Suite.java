package lehr.benchmarks.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.Spelling;

/** A paper's test functions on its own boxes, with its dimensions and budgets. */
public enum Suite {
    DURAN2021,
    COUPLED,
    HSAT,
    LATTICE_AGENTS,
    COBWEB,
    /** Functions whose minimum is off centre, three of them rotated. A run ends at an error of 1e-8. */
    SHIFTED,
    /** The 24 noiseless BBOB functions, each less its least value. A run ends at an error of 1e-8. */
    BBOB;

    /** An error at or below this counts as solved. */
    public static final double SOLVED = 1e-8;

    /** Its name on the command line. */
    public String key() {
        return Spelling.normal(name());
    }

    /** Its functions, in the paper's order. */
    public List<TestFunction> functions() {
        return switch (this) {
            case DURAN2021 ->
                List.of(
                        TestFunction.of("sphere", 100, ScalableFunctions.SPHERE),
                        TestFunction.of("rosenbrock", 30, ScalableFunctions.ROSENBROCK),
                        TestFunction.of("rosenbrock_duran", 30, ScalableFunctions.ROSENBROCK_OF_SQUARES),
                        TestFunction.of("rastrigin", 100, ScalableFunctions.RASTRIGIN),
                        TestFunction.of("griewank", 600, ScalableFunctions.GRIEWANK),
                        TestFunction.of("ackley", 40, ScalableFunctions.ACKLEY),
                        TestFunction.of("weierstrass", 10, ScalableFunctions.WEIERSTRASS),
                        TestFunction.of("zakharov", 10, ScalableFunctions.ZAKHAROV));
            case COUPLED ->
                Stream.concat(coupled().stream(), sampleSort().stream()).toList();
            case HSAT ->
                List.of(
                        TestFunction.of("ackley", 10, ScalableFunctions.ACKLEY),
                        TestFunction.of("griewank", 600, ScalableFunctions.GRIEWANK),
                        TestFunction.of("rastrigin", 5.12, ScalableFunctions.RASTRIGIN));
            case LATTICE_AGENTS ->
                List.of(
                        TestFunction.of("griewank", 600, ScalableFunctions.GRIEWANK),
                        TestFunction.of("ackley", 30, ScalableFunctions.ACKLEY),
                        TestFunction.of("rastrigin", 5.12, ScalableFunctions.RASTRIGIN),
                        TestFunction.of("ackley_unit", 1, ScalableFunctions.ACKLEY),
                        TestFunction.of("rastrigin_unit", 1, ScalableFunctions.RASTRIGIN));
            case COBWEB -> cobweb();
            case SHIFTED -> shifted();
            case BBOB ->
                IntStream.rangeClosed(1, BbobInstance.FUNCTIONS)
                        .mapToObj(TestFunction::bbob)
                        .toList();
        };
    }

    /** The function with this name, or with the number that the coupled and Cobweb papers give it, as in f3. */
    public Optional<TestFunction> function(String name) {
        List<TestFunction> all = functions();
        int numbered = this == COUPLED ? coupled().size() : this == COBWEB ? all.size() - 1 : 0;
        return IntStream.range(0, all.size())
                .filter(i -> Spelling.normal(all.get(i).name()).equals(Spelling.normal(name))
                        || (i < numbered && name.equalsIgnoreCase("f" + (i + 1))))
                .mapToObj(all::get)
                .findFirst();
    }

    /** The dimensions that it is run in, unless others are asked for. */
    public List<Integer> dimensions() {
        return switch (this) {
            case DURAN2021 -> List.of(10, 30, 50);
            case COUPLED -> List.of(10);
            case HSAT, COBWEB -> List.of(30);
            case LATTICE_AGENTS -> List.of(5, 20, 100);
            case SHIFTED -> List.of(10, 30);
            case BBOB -> List.of(2, 5, 10, 20);
        };
    }

    /** The evaluations of one run, unless another budget is asked for. */
    public long budget(TestFunction function, int dimension) {
        return switch (this) {
            case DURAN2021, SHIFTED, BBOB -> 10_000L * dimension;
            case COUPLED -> function.fixedDimension().isPresent() ? 10_000L * dimension : 400_000;
            case HSAT -> function.name().equals("rastrigin") ? 250_000 : 100_000;
            case LATTICE_AGENTS -> 100_000;
            case COBWEB ->
                function.fixedDimension().isPresent()
                        ? 2000
                        : List.of("sphere", "quartic", "rosenbrock", "largest").contains(function.name()) ? 4000 : 5000;
        };
    }

    private static List<TestFunction> coupled() {
        return List.of(
                TestFunction.of("sphere", 100, ScalableFunctions.SPHERE),
                TestFunction.of("rosenbrock", 2.048, ScalableFunctions.ROSENBROCK),
                TestFunction.of("ackley", 32.768, ScalableFunctions.ACKLEY),
                TestFunction.of("griewank", 600, ScalableFunctions.GRIEWANK),
                TestFunction.of("weierstrass", 0.5, ScalableFunctions.WEIERSTRASS),
                TestFunction.of("rastrigin", 5.12, ScalableFunctions.RASTRIGIN),
                TestFunction.of("stepped_rastrigin", 5.12, ScalableFunctions.NONCONTINUOUS_RASTRIGIN),
                TestFunction.of("schwefel", 500, ScalableFunctions.SCHWEFEL),
                rotated("ackley", 32.768, ScalableFunctions.ACKLEY),
                rotated("griewank", 600, ScalableFunctions.GRIEWANK),
                rotated("weierstrass", 0.5, ScalableFunctions.WEIERSTRASS),
                rotated("rastrigin", 5.12, ScalableFunctions.RASTRIGIN),
                rotated("stepped_rastrigin", 5.12, ScalableFunctions.NONCONTINUOUS_RASTRIGIN),
                TestFunction.byDimension(
                        "rot_schwefel", 500, n -> ScalableFunctions.rotatedSchwefel(Rotation.salomon(n), n)));
    }

    private static TestFunction rotated(String name, double bound, DecomposedFunction terms) {
        return TestFunction.byDimension(
                "rot_" + name, bound, n -> Rotation.salomon(n).about(new double[n], terms));
    }

    /**
     * The functions of the coupled paper's comparison with Sample-Sort annealing. Its Table VII only names them, and
     * the last three are our reading of the names.
     */
    private static List<TestFunction> sampleSort() {
        return List.of(
                TestFunction.fixed(
                        "branin",
                        Space.of(Variable.real("x1", -5, 10), Variable.real("x2", 0, 15)),
                        5 / (4 * Math.PI),
                        FixedDimensionFunctions::branin),
                TestFunction.fixed("goldstein_price", Space.box(2, -2, 2), 3, FixedDimensionFunctions::goldsteinPrice),
                TestFunction.fixed(
                        "shekel5", Space.box(4, 0, 10), -10.1531996790582, x -> FixedDimensionFunctions.shekel(x, 5)),
                TestFunction.fixed(
                        "shekel7", Space.box(4, 0, 10), -10.4029405668187, x -> FixedDimensionFunctions.shekel(x, 7)),
                TestFunction.fixed("hartman3", Space.box(3, 0, 1), -3.86278214782076, FixedDimensionFunctions::hartman),
                hartman6(),
                TestFunction.fixed("schubert3", Space.box(3, -10, 10), 0, ScalableFunctions::penalised),
                TestFunction.fixed("griewank2", Space.box(2, -100, 100), 0, ScalableFunctions.griewank(200)),
                TestFunction.fixed("schubert5", Space.box(5, -5, 5), 0, ScalableFunctions::secondPenalised));
    }

    private static TestFunction hartman6() {
        return TestFunction.fixed("hartman6", Space.box(6, 0, 1), -3.32236801141551, FixedDimensionFunctions::hartman);
    }

    /** The paper does not name its functions. These are the ones that its ranges and minima fit. */
    private static List<TestFunction> cobweb() {
        return List.of(
                hartman6(),
                TestFunction.fixed(
                        "kowalik", Space.box(4, -5, 5), 3.0748598780561e-4, FixedDimensionFunctions::kowalik),
                TestFunction.fixed(
                        "foxholes", Space.box(2, -65.536, 65.536), 0.99800383779445, FixedDimensionFunctions::foxholes),
                TestFunction.of("sphere", 100, ScalableFunctions.SPHERE),
                TestFunction.of("quartic", 1.28, ScalableFunctions.QUARTIC),
                TestFunction.of("rosenbrock", 30, ScalableFunctions.ROSENBROCK),
                TestFunction.of("largest", 100, ScalableFunctions::maxAbsolute),
                TestFunction.of("rastrigin", 5.12, ScalableFunctions.RASTRIGIN),
                TestFunction.of("griewank", 600, ScalableFunctions.GRIEWANK),
                TestFunction.of("ackley", 32, ScalableFunctions.ACKLEY),
                TestFunction.of("penalised", 50, ScalableFunctions::penalised),
                TestFunction.fixed(
                        "shubert_bowl", Space.box(2, -5, 5), -25.5471834935740, FixedDimensionFunctions::shubertBowl));
    }

    private static List<TestFunction> shifted() {
        IntFunction<DecomposedFunction> rosenbrock = n -> ScalableFunctions.ROSENBROCK.shifted(
                DoubleStream.generate(() -> -1).limit(n).toArray());
        return List.of(
                shiftedFunction("sphere", 100, n -> ScalableFunctions.SPHERE),
                shiftedFunction("rosenbrock", 30, rosenbrock),
                shiftedFunction("rastrigin", 100, n -> ScalableFunctions.RASTRIGIN),
                shiftedFunction("griewank", 600, n -> ScalableFunctions.GRIEWANK),
                shiftedFunction("ackley", 40, n -> ScalableFunctions.ACKLEY),
                shiftedFunction("weierstrass", 10, n -> ScalableFunctions.WEIERSTRASS),
                shiftedFunction("zakharov", 10, n -> ScalableFunctions.ZAKHAROV),
                shiftedAndRotated("ellipsoid", 100, ScalableFunctions::ellipsoid),
                shiftedAndRotated("rastrigin", 5.12, n -> ScalableFunctions.RASTRIGIN),
                shiftedAndRotated("rosenbrock", 30, rosenbrock));
    }

    private static TestFunction shiftedFunction(String name, double bound, IntFunction<DecomposedFunction> terms) {
        return TestFunction.byDimension(name, bound, n -> terms.apply(n).shifted(shift(n, bound)));
    }

    private static TestFunction shiftedAndRotated(String name, double bound, IntFunction<DecomposedFunction> terms) {
        return TestFunction.byDimension(
                "rot_" + name, bound, n -> Rotation.dctIv(n).about(shift(n, bound), terms.apply(n)));
    }

    /** From 20% to 70% of the way to a bound, on alternate sides. */
    private static double[] shift(int dimension, double bound) {
        return IntStream.rangeClosed(1, dimension)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * bound * (0.2 + 0.5 * (0.6180339887498949 * i % 1)))
                .toArray();
    }
}
