package lehr.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {

    /** A run of 20 seconds that reports every 20 ms. */
    private static String run(boolean terminal) {
        StringWriter text = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(text, true), terminal, nanos::get)) {
            for (int step = 1; step <= 1000; step++) {
                nanos.addAndGet(20_000_000);
                bar.show(step / 1000.0, "cost", 28.5);
            }
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsOneLineThatRedrawsItselfAndIsWipedAtTheEnd() {
        assertThat(run(true))
                .contains("\r[############------------] 50%  cost 28.5  10 s left")
                .doesNotContain("\n")
                .endsWith(" ".repeat(72) + "\r");
    }

    @Test
    void aLogGetsAFewPlainLines() {
        assertThat(run(false).lines()).hasSizeBetween(8, 10).startsWith("10%  cost 28.5  18 s left");
    }
}
