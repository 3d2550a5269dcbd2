package lehr.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.files.InputException;
import org.junit.jupiter.api.Test;

/** The Java entry point. Each expected minimum is a closed form. */
class MinimizeTest {
    private static final Space PLANE = Space.box(2, -5, 5);

    @Test
    void aConstrainedFormulaEndsAtTheProjectionOntoItsLimit() {
        Minimum minimum = Minimize.formula("(x1 - 1)^2 + (x2 - 2)^2")
                .over(PLANE)
                .subjectTo("x1 + x2 <= 1")
                .run(1);

        assertThat(minimum.cost()).isCloseTo(2, within(1e-5));
        assertThat(minimum.point().toArray()).containsExactly(new double[] {0, 1}, within(1e-2));
        assertThat(minimum.constraints()).singleElement().matches(limit -> limit.holds() && limit.margin() < 1e-5);
        assertThat(minimum.warnings()).isEmpty();
    }

    @Test
    void aJavaFunctionIsCalledOnOneThreadFromItsStartAndWithinItsBudget() {
        Set<Thread> threads = new HashSet<>();
        List<Double> tried = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        Minimum minimum = Minimize.function(point -> {
                    threads.add(Thread.currentThread());
                    tried.add(point.value("x"));
                    return Math.abs(point.value("x") - 2) + Math.abs(point.integer("n") - 7);
                })
                .over(Space.of(Variable.real("x", -5, 5), Variable.integer("n", 1, 9)))
                .startingAt(-3, 1)
                .evaluations(3000)
                .onProgress((share, best) -> shares.add(share))
                .run(1);

        assertThat(minimum.cost()).isLessThan(1e-6);
        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(tried).startsWith(-3.0).hasSize((int) minimum.evaluations()).hasSizeLessThanOrEqualTo(3000);
        assertThat(shares).isSorted().hasSameSizeAs(tried);
    }

    @Test
    void aChangeAfterPreparingCounts() {
        Minimize problem = Minimize.formula("x1^2 + x2^2").over(PLANE).prepare();

        assertThat(problem.evaluations(50).run(1).evaluations()).isEqualTo(50);
        assertThat(problem.evaluations(5000).target(1).run(1).stopReason()).isEqualTo("target");
    }

    @Test
    void aCheckpointServesOneRun() {
        CheckpointStore store = new CheckpointStore();
        store.interrupt();
        Minimize problem = Minimize.formula("x1^2 + x2^2").over(PLANE).checkpoint(store.root());

        assertThat(problem.run(1).stopReason()).isEqualTo("interrupted");
        assertThat(problem.run(1).cost()).isLessThan(1e-12);
    }

    @Test
    void faultsAndNoticesReachTheCaller() {
        assertThatThrownBy(() -> Minimize.formula("x3").over(PLANE).prepare())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x3");
        assertThat(Minimize.formula("x1").over(PLANE).prepare().notices())
                .singleElement()
                .asString()
                .contains("x2");
    }
}
