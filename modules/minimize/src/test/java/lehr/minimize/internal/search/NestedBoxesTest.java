package lehr.minimize.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.constrained.Outcome;
import org.junit.jupiter.api.Test;

class NestedBoxesTest {
    /** The minimum at x1 = 1 gives way to a deeper one for the last box, which reaches from -99 to 101. */
    private static List<String> unresolvedAfterAMoveTo(double last) {
        AtomicInteger calls = new AtomicInteger();
        NestedBoxes boxes = new NestedBoxes(
                Space.box(1, -1e20, 1e20),
                0,
                PointFunction.of(point -> Outcome.of(
                        calls.incrementAndGet() <= 1500
                                ? Math.abs(point.value(0) - 1)
                                : Math.abs(point.value(0) - last) - 1e4)),
                Optional.empty());
        boxes.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(2000), 1));
        return boxes.unresolved();
    }

    @Test
    void aVariableThatStillGrowsInTheLastBoxIsNamed() {
        assertThat(unresolvedAfterAMoveTo(1000)).containsExactly("x1");
        assertThat(unresolvedAfterAMoveTo(2)).isEmpty();
    }
}
