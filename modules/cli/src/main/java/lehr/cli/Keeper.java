package lehr.cli;

import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.files.internal.OutputException;
import lehr.files.internal.OutputFolder;

/** Writes a search's checkpoint now and then, on a thread of its own, so that the search never waits for the disk. */
final class Keeper implements AutoCloseable {
    static final double USUAL_SECONDS = 3;

    /** A checkpoint that is slow to write is written less often, to keep it under this share of the time. */
    private static final double MOST_SHARE = 0.01;

    private final CheckpointFile checkpoint;
    private final OutputFolder folder;
    private final Consumer<String> warnings;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;
    private boolean warned;

    Keeper(CheckpointFile checkpoint, OutputFolder folder, double seconds, Consumer<String> warnings) {
        this.checkpoint = checkpoint;
        this.folder = folder;
        this.warnings = warnings;
        thread = new Thread(() -> loop(seconds), "lehr-checkpoint");
        thread.setDaemon(true);
        thread.start();
    }

    private void loop(double seconds) {
        double toAnswer = Math.min(Interruption.SECONDS_TO_SAVE, seconds / 2);
        double pause = seconds - toAnswer;
        while (waits(pause)) {
            checkpoint.store().request();
            if (waits(toAnswer) && !checkpoint.store().isEmpty()) {
                Stopwatch watch = new Stopwatch();
                write();
                // Someone who asks for frequent checkpoints has chosen to pay for them.
                pause = Math.max(seconds - toAnswer, seconds < USUAL_SECONDS ? 0 : watch.seconds() / MOST_SHARE);
            }
        }
    }

    private boolean waits(double seconds) {
        try {
            return !closed.await((long) (1e9 * seconds), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void write() {
        try {
            folder.write(Map.of(CheckpointFile.NAME, checkpoint.bytes()));
        } catch (OutputException e) {
            if (!warned) {
                warnings.accept(e.getMessage() + ". The run goes on, and the earlier checkpoint is whole.");
            }
            warned = true;
        }
    }

    /** Waits for a write that is under way. */
    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
