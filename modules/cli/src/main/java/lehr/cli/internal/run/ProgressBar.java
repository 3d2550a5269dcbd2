package lehr.cli.internal.run;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import lehr.files.Numbers;

/** Progress on standard error: a bar that redraws itself on a terminal, and otherwise a plain line now and then. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final int LINE = 72;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double PLAIN_SECONDS = 1;
    private static final double PLAIN_SHARE = 0.1;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanos;
    private final long started;
    private double shownSeconds;
    private double shownShare;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.terminal = terminal;
        this.nanos = nanos;
        started = nanos.getAsLong();
    }

    /** Shows how far the run is. */
    public void show(double share) {
        show(share, "", Double.NaN);
    }

    /** Shows that, and its best figure so far if it has one. */
    public void show(double share, String name, double value) {
        double seconds = (nanos.getAsLong() - started) / 1e9;
        boolean due = terminal
                ? seconds >= shownSeconds + REDRAW_SECONDS
                : seconds >= shownSeconds + PLAIN_SECONDS && share >= shownShare + PLAIN_SHARE;
        if (!due || share <= 0) {
            return;
        }
        shownSeconds = seconds;
        shownShare = share;
        String text =
                (int) (100 * share) + "%  " + (Double.isNaN(value) ? "" : name + " " + Numbers.rounded(value, 5) + "  ")
                        + duration(seconds * (1 - share) / share) + " left";
        if (terminal) {
            int filled = (int) (WIDTH * share);
            redraw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text);
        } else {
            err.println(text);
        }
    }

    @Override
    public void close() {
        if (terminal && shownShare > 0) {
            redraw("");
        }
    }

    private void redraw(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
        err.flush();
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return Math.round(Math.ceil(seconds)) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds / 3600, 2) + " h";
    }
}
