package lehr.batch.internal.checkpoint;

import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lehr.files.internal.OutputException;
import lehr.files.internal.OutputFolder;

/** Writes a search's checkpoint now and then, on a thread of its own, so that the search never waits for the disk. */
public final class CheckpointWriter implements AutoCloseable {
    public static final double USUAL_SECONDS = 3;

    /** A large checkpoint is written less often. Making and writing this much takes about a hundredth of a second. */
    private static final double MOST_BYTES_A_SECOND = 3e6;

    private final CheckpointFile checkpoint;
    private final OutputFolder folder;
    private final Consumer<String> warnings;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;
    private boolean warned;

    public CheckpointWriter(CheckpointFile checkpoint, OutputFolder folder, double seconds, Consumer<String> warnings) {
        this.checkpoint = checkpoint;
        this.folder = folder;
        this.warnings = warnings;
        thread = new Thread(() -> loop(seconds), "lehr-checkpoint");
        thread.setDaemon(true);
        thread.start();
    }

    private void loop(double seconds) {
        double secondsToSave = Math.min(Interruption.SECONDS_TO_SAVE, seconds / 2);
        double pause = seconds - secondsToSave;
        while (waits(pause)) {
            checkpoint.store().request();
            if (waits(secondsToSave) && !checkpoint.store().isEmpty()) {
                byte[] bytes = checkpoint.bytes();
                write(bytes);
                pause = Math.max(seconds, bytes.length / MOST_BYTES_A_SECOND) - secondsToSave;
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

    private void write(byte[] bytes) {
        try {
            folder.write(Map.of(CheckpointFile.NAME, bytes));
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
