package lehr.eit.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lehr.anneal.Acceptance;
import lehr.anneal.Annealer;
import lehr.anneal.Evaluator;
import lehr.anneal.Generators;
import lehr.anneal.Move;
import lehr.anneal.Stop;
import lehr.anneal.Trial;
import lehr.anneal.Variable;
import lehr.eit.RandomTanks;
import lehr.eit.mesh.Region;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What all three solvers promise. The oracle for costs is {@link ReferenceCost}, which shares no solver's code. */
class SolverContractTest {

    private static InverseProblem problem(Random random, double contrast) {
        InverseProblem defaults = InverseProblem.withDefaults(RandomTanks.measurement(random));
        List<Region> regions = defaults.measurement().body().mesh().regions();
        double z = defaults.start().contactImpedance();
        double root = Math.sqrt(contrast);
        return new InverseProblem(
                defaults.measurement(),
                defaults.start(),
                new Bounds(1 / root, root),
                new Bounds(z / root, z * root),
                regions.size() > 1 && random.nextBoolean() ? List.of(regions.get(random.nextInt(2))) : List.of(),
                defaults.priorWeight());
    }

    private static double anyValue(ImageProblem posed, int variable, Random random) {
        Variable.Real range = (Variable.Real) posed.space().variables().get(variable);
        double share = random.nextDouble();
        return variable < posed.unknowns.conductivities
                ? range.lower() * Math.pow(range.upper() / range.lower(), share)
                : range.lower() + share * (range.upper() - range.lower());
    }

    @Property(tries = 45, seed = "1")
    void theExactCostLiesInsideEveryInterval(@ForAll long seed, @ForAll Solver solver) {
        Random random = new Random(seed);
        double contrast = Math.pow(10, random.nextDouble(0.3, 4));
        InverseProblem problem = problem(random, contrast);
        ImageProblem posed = new ImageProblem(problem, solver, Kernel.SCALAR, 1);
        ReferenceCost reference = new ReferenceCost(problem);
        int count = posed.unknowns.count();
        Move move = new Move(posed.space()
                .point(IntStream.range(0, count)
                        .mapToDouble(v -> anyValue(posed, v, random))
                        .toArray()));
        Evaluator evaluator = posed.begin(move.current());

        double current = reference.of(posed.image(move.current()));
        int variable = 0;
        for (int candidate = 0; candidate < 60; candidate++) {
            for (int changed = random.nextInt(8) == 0 ? random.nextInt(2, 30) : 1; changed > 0; changed--) {
                variable = random.nextBoolean() && changed == 1 ? variable : random.nextInt(count);
                double from = move.current().value(variable);
                move.set(
                        variable,
                        from + (anyValue(posed, variable, random) - from) * Math.pow(10, -2 * random.nextInt(3)));
            }
            double exact = reference.of(posed.image(move.candidate()));
            Trial trial = evaluator.trial(move);
            int steps = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(3);
            do {
                assertThat(exact - current).isBetween(trial.lower(), trial.upper());
            } while (steps-- > 0 && trial.tighten());
            if (steps > 3) {
                // The allowance for rounding grows with the conditioning.
                assertThat(trial.upper() - trial.lower())
                        .isLessThan(1e-9 * contrast * (problem.start().dataNorm() + exact + current));
            }
            if (random.nextBoolean()) {
                trial.commit();
                move.accept();
                current = exact;
            } else {
                move.reject();
            }
            assertThat(evaluator.cost()).isCloseTo(current, withinPercentage(1e-7));
        }
    }

    /** Each accepted move changes the point, so equal points after every level mean equal decisions. */
    private static List<double[]> chain(InverseProblem problem, Solver solver, Kernel kernel, long seed) {
        List<double[]> points = new ArrayList<>();
        Annealer annealer = Schedule.suggested(problem)
                .annealer()
                .stop(Stop.evaluations(2500))
                .levelLength(10)
                .build();
        new Reconstructor(annealer, solver, kernel)
                .run(problem, seed, progress -> points.add(progress.current().toArray()));
        return points;
    }

    @Property(tries = 4, seed = "2")
    void allSolversAndKernelsAcceptTheSameMovesForOneSeed(@ForAll long seed) {
        InverseProblem problem = problem(new Random(seed), 100);
        List<double[]> direct = chain(problem, Solver.DIRECT, Kernel.SCALAR, seed);
        assertThat(direct.stream().map(Arrays::toString).distinct().count()).isGreaterThan(150);
        assertThat(chain(problem, Solver.FULL, Kernel.SCALAR, seed)).containsExactlyElementsOf(direct);
        assertThat(chain(problem, Solver.LOCAL, Kernel.SCALAR, seed)).containsExactlyElementsOf(direct);
        assertThat(chain(problem, Solver.LOCAL, Kernel.VECTOR, seed)).containsExactlyElementsOf(direct);
    }

    @Test
    void thePapersRuleDeviatesLessOftenThanItsErrorProbability() {
        Random random = new Random(3);
        ImageProblem posed = new ImageProblem(problem(random, 1000), Solver.LOCAL, Kernel.SCALAR, 1);
        Move move = new Move(posed.start(Generators.seeded(1)));
        Evaluator evaluator = posed.begin(move.current());
        int moves = 20_000;
        int deviations = 0;
        for (int i = 0; i < moves; i++) {
            int variable = i * posed.unknowns.count() / moves;
            move.set(variable, anyValue(posed, variable, random));
            Trial trial = evaluator.trial(move);
            // A temperature near the change itself is the hardest case.
            double temperature = Math.abs(trial.estimate());
            double threshold = -temperature * Math.log(random.nextDouble());
            boolean byRule = Acceptance.withErrorProbability(0.05).accepts(trial, temperature, threshold);
            deviations += byRule == Acceptance.exact().accepts(trial, temperature, threshold) ? 0 : 1;
            move.reject();
        }
        assertThat((double) deviations / moves).isPositive().isLessThan(0.05);
    }

    /**
     * The Vector API allocates until the JIT compiler has been through it, so its kernel is measured by JMH instead.
     */
    @Test
    void theLocalSolversLoopAllocatesNothing() {
        InverseProblem problem = problem(new Random(5), 100);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[2];
        Annealer annealer = Schedule.suggested(problem)
                .annealer()
                .stop(Stop.evaluations(400_000))
                .levelLength(100_000)
                .build();
        annealer.minimize(new ImageProblem(problem, Solver.LOCAL, Kernel.SCALAR, 1), Generators.seeded(1), progress -> {
            allocated[allocated[0] == 0 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            return allocated[1] == 0;
        });
        assertThat(allocated[1] - allocated[0])
                .as("bytes in a level of 100,000 candidates")
                .isBetween(0L, 10_000L);
    }
}
