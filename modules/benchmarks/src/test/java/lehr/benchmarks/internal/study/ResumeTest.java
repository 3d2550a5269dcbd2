package lehr.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import lehr.anneal.Algorithm;
import lehr.anneal.Generators;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.Variable;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.StateMismatchException;
import lehr.anneal.constrained.Minimization;
import lehr.anneal.constrained.Outcome;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills runs at random evaluations, and resumes each from the bytes that a checkpoint would have held. */
class ResumeTest {
    private static final long BUDGET = 24_000;
    private static final long SMALL_BUDGET = 5000;
    private static final Space MIXED = Space.of(
            Variable.real("x", -5, 5),
            Variable.real("y", -5, 5),
            Variable.real("z", -5, 5),
            Variable.integer("n", 0, 20),
            Variable.permutation("order", 4));

    private static final class Killed extends RuntimeException {}

    /** One process: it asks for a checkpoint now and then, and dies at some evaluation. */
    private static final class Attempt {
        final CheckpointStore store = new CheckpointStore();
        final long lifetime;
        long calls;

        Attempt(byte[] saved, long lifetime) {
            State.restore(saved, store);
            this.lifetime = lifetime;
        }

        double cost(Point point) {
            if (++calls > lifetime) {
                throw new Killed();
            }
            if (calls % 211 == 0) {
                store.request();
            }
            double sum = Math.abs(point.integer("n") - 7) + point.item(4, 0);
            for (int i = 0; i < 3; i++) {
                double x = point.value(i) - 0.3 * point.value((i + 1) % 3) - 1;
                sum += x * x - 3 * Math.cos(6 * x);
            }
            return sum;
        }
    }

    static List<String> names() {
        return Algorithms.names();
    }

    private static void assertResumesIdentically(long budget, BiFunction<Attempt, RunSettings, Result> search) {
        UniformRandomProvider random = Generators.seeded(5);
        byte[] saved = State.save(new CheckpointStore());
        Attempt whole = new Attempt(saved, Long.MAX_VALUE);
        String undisturbed = run(search, budget, whole, Checkpoint.none());
        long calls = 0;
        for (int kills = 0; kills < 200; kills++) {
            Attempt attempt = new Attempt(saved, random.nextLong(1, whole.calls / 3));
            try {
                assertThat(run(search, budget, attempt, attempt.store.root())).isEqualTo(undisturbed);
                assertThat(kills).isGreaterThan(2);
                assertThat(calls + attempt.calls).as("work is not done over").isLessThan(whole.calls + 700L * kills);
                return;
            } catch (Killed e) {
                saved = State.save(attempt.store);
                calls += attempt.calls;
            }
        }
        throw new AssertionError("the run makes no headway");
    }

    private static String run(
            BiFunction<Attempt, RunSettings, Result> search, long budget, Attempt attempt, Checkpoint checkpoint) {
        long[] heard = {0};
        Result result = search.apply(
                attempt,
                RunSettings.of(Stop.evaluations(budget), 3)
                        .withCheckpoint(checkpoint.with(state -> state.keepIn(heard)))
                        .withListener(progress -> {
                            heard[0] = 31 * heard[0] + progress.level().hashCode();
                            return true;
                        }));
        return result + " " + heard[0];
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyAnnealerResumesToTheSameResult(String name) {
        // From its default step size, the (1+1)-CMA-ES converges within a few checkpoints.
        Algorithm algorithm = Algorithms.named(name, name.equals("quench") ? Map.of("first_step", 1e-15) : Map.of());
        assertResumesIdentically(
                BUDGET, (attempt, settings) -> algorithm.minimize(Problem.of(MIXED, attempt::cost), settings));
    }

    @Test
    void aRunWithATrustRegionResumesToTheSameResult() {
        assertResumesIdentically(
                SMALL_BUDGET,
                (attempt, settings) -> Algorithms.auto().minimize(Problem.of(MIXED, attempt::cost), settings));
    }

    @ParameterizedTest
    @ValueSource(longs = {SMALL_BUDGET, BUDGET})
    void aConstrainedRunResumesToTheSameResult(long budget) {
        assertResumesIdentically(
                budget,
                (attempt, settings) -> new Minimization(
                                MIXED, 1, point -> Outcome.of(attempt.cost(point), point.value(0) + point.value(1)))
                        .run(Algorithms.auto(), settings));
    }

    @ParameterizedTest
    @MethodSource("names")
    void anInterruptedRunGivesItsBestSoFar(String name) {
        Attempt attempt = new Attempt(State.save(new CheckpointStore()), Long.MAX_VALUE);
        Result result = Algorithms.named(name)
                .minimize(
                        Problem.of(MIXED, point -> {
                            if (attempt.calls == 150) {
                                attempt.store.interrupt();
                            }
                            return attempt.cost(point);
                        }),
                        RunSettings.of(Stop.evaluations(BUDGET), 3).withCheckpoint(attempt.store.root()));

        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(result.evaluations()).isBetween(151L, 400L);
        assertThat(result.cost()).isCloseTo(attempt.cost(result.best()), within(1e-9));
    }

    @Test
    void anotherSearchsStateIsRefused() {
        CheckpointStore store = new CheckpointStore();
        RunSettings settings = RunSettings.of(Stop.evaluations(50), 1);
        Algorithms.auto().minimize(Problem.of(MIXED, point -> point.value(0)), settings.withCheckpoint(store.root()));
        Problem other = Problem.of(Space.of(Variable.real("x", 0, 1)), point -> point.value(0));

        assertThatThrownBy(() -> Algorithms.auto().minimize(other, settings.withCheckpoint(store.root())))
                .isInstanceOf(StateMismatchException.class);
    }
}
