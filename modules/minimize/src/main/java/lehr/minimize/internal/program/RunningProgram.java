package lehr.minimize.internal.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import lehr.anneal.Point;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.PointValues;

/**
 * A user's program, started once through the shell. It gets a line of values for each candidate, and answers with a
 * line.
 */
public final class RunningProgram implements AutoCloseable {
    private static final int LONGEST_ANSWER = 100_000;
    private static final long GRACE_MILLIS = 1000;
    private static final long WATCH_MILLIS = 50;
    private static final long IDLE = Long.MIN_VALUE;

    private final Process process;
    private final Writer input;
    private final int numbers;
    private final double seconds;
    private final Thread shutdownHook = new Thread(this::abandon);
    /** An empty one marks the end of the output. */
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(16);

    private final Thread reader = daemon(this::read);
    private final Thread watchdog = daemon(this::watch);
    private volatile long askedAt = IDLE;
    private volatile boolean timedOut;
    private final CountDownLatch abandoned = new CountDownLatch(1);
    private long candidates;
    private String candidate = "";

    /** It must answer with this many numbers, within this many seconds. Its standard error is the user's. */
    public RunningProgram(String command, Path folder, int numbers, double seconds) {
        this.numbers = numbers;
        this.seconds = seconds;
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        ProcessBuilder builder =
                new ProcessBuilder(windows ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command));
        // Python otherwise buffers its output, which is the commonest way to hang.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        try {
            process = builder.directory(folder.toAbsolutePath().toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new ProgramException(
                    "cannot start a shell for the program in "
                            + folder.toAbsolutePath().normalize(),
                    false);
        }
        input = process.outputWriter(StandardCharsets.UTF_8);
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        reader.start();
        watchdog.start();
    }

    /** Its answer: the cost, and then its constraints. */
    public double[] answer(Point point) {
        candidates++;
        candidate = PointValues.flat(point).stream().map(Object::toString).collect(Collectors.joining(" "));
        Optional<String> early = lines.peek();
        if (early != null && early.isPresent()) {
            throw failure("printed " + InputException.quote(early.get())
                    + " unasked; expected one line for each candidate, and anything else on standard error");
        }
        askedAt = System.nanoTime();
        try {
            input.write(candidate + "\n");
            input.flush();
            Optional<String> line = lines.poll((long) (1000 * seconds) + GRACE_MILLIS, TimeUnit.MILLISECONDS);
            return parse((line == null ? Optional.<String>empty() : line).orElseThrow(this::noAnswer));
        } catch (IOException closed) {
            throw noAnswer();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted");
        } finally {
            askedAt = IDLE;
        }
    }

    private double[] parse(String line) {
        String[] words = line.strip().split("\\s+", -1);
        double[] values = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            values[i] = Numbers.parse(words[i]);
            boolean noValue = words[i].matches("(?i)[-+]?(nan|na|inf|infinity|[\\d.]+e\\+?\\d{3,})");
            if (words.length != numbers || (Double.isNaN(values[i]) && !noValue)) {
                throw failure("printed " + InputException.quote(line) + ", expected "
                        + (numbers == 1 ? "one number" : numbers + " numbers: the cost and then each constraint"));
            }
        }
        return values;
    }

    private ProgramException noAnswer() {
        if (timedOut) {
            return failure("gave no answer in " + Numbers.brief(seconds)
                    + " s; does it flush its output after each line? --timeout allows more time");
        }
        return failure(
                awaitExit()
                        ? "ended with status " + process.exitValue() + " before it answered"
                        : "closed its input or output before it answered");
    }

    private ProgramException failure(String what) {
        return new ProgramException(
                "at candidate " + candidates + " the program " + what + " (it was given "
                        + InputException.quote(candidate) + ")",
                wasAbandoned());
    }

    /** Ctrl-C reaches the program too, and may end it a moment before Java begins to shut down. */
    private boolean wasAbandoned() {
        try {
            return abandoned.await(WATCH_MILLIS * 4, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** On a thread of its own, since a read cannot be given a time limit. */
    private void read() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            StringBuilder line = new StringBuilder();
            for (int c = output.read(); c >= 0 || !line.isEmpty(); c = output.read()) {
                if (c >= 0 && c != '\n' && line.length() < LONGEST_ANSWER) {
                    line.append((char) c);
                } else if (!line.toString().isBlank()) {
                    lines.put(Optional.of(line.toString()));
                    line.setLength(0);
                } else {
                    line.setLength(0);
                }
            }
            lines.put(Optional.empty());
        } catch (IOException | InterruptedException ended) {
            lines.clear();
            lines.add(Optional.empty());
        }
    }

    /** Killing a program that times out also unblocks a write that it never read. */
    private void watch() {
        try {
            for (long since = askedAt; since == IDLE || System.nanoTime() - since < 1e9 * seconds; since = askedAt) {
                Thread.sleep(WATCH_MILLIS);
            }
            timedOut = true;
            kill();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean awaitExit() {
        try {
            return process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** The shutdown hook. Java cannot wait for an expensive evaluation to end. */
    private void abandon() {
        abandoned.countDown();
        kill();
    }

    private void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** Ends its input, gives it a moment to finish, and then kills what is left. */
    @Override
    public void close() {
        watchdog.interrupt();
        List<ProcessHandle> children = process.descendants().toList();
        try {
            input.close();
        } catch (IOException alreadyGone) {
            kill();
        }
        if (!awaitExit()) {
            kill();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        reader.interrupt();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            kill();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lehr-program");
        thread.setDaemon(true);
        return thread;
    }
}
