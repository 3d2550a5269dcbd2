package lehr.minimize.internal.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import lehr.files.InputException;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.PointValues;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.PrintedNumbers;

/** One copy of a program that gets a line of values for each candidate, and answers with a line. */
final class RunningProgram {
    private static final int LONGEST_ANSWER = 100_000;
    private static final long GRACE_MILLIS = 1000;
    private static final long WATCH_MILLIS = 50;
    private static final long IDLE = Long.MIN_VALUE;

    private final Processes processes;
    private final Process process;
    private final Writer input;
    private final ProgramSettings settings;

    /** An empty one marks the end of the output. */
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(16);

    private final Thread reader = daemon(this::read);
    private final Thread watchdog = daemon(this::watch);
    private volatile long askedAt = IDLE;
    private volatile boolean timedOut;
    private long answers;

    /** Starts it. Its standard error is the user's. */
    RunningProgram(Processes processes, ProgramSettings settings) {
        this.processes = processes;
        this.settings = settings;
        process = processes.start(
                processes.builder(settings.command(), settings.base()).redirectError(ProcessBuilder.Redirect.INHERIT));
        input = process.outputWriter(StandardCharsets.UTF_8);
        reader.start();
        watchdog.start();
    }

    /** The lines that it has answered with. */
    long answers() {
        return answers;
    }

    /** After any answer but a number or nan, this copy is of no more use. */
    Answer answer(Program.Request request) {
        Optional<String> early = lines.peek();
        if (early != null && early.isPresent()) {
            // Its earlier answers may belong to other points, so this costs more than one.
            throw new ProgramException(
                    "at candidate " + request.number() + " the program printed " + InputException.quote(early.get())
                            + " unasked; expected one line for each candidate, and anything else on standard error",
                    false);
        }
        askedAt = System.nanoTime();
        try {
            input.write(PointValues.line(request.point()) + "\n");
            input.flush();
            Optional<String> line =
                    lines.poll((long) (1000 * settings.timeout()) + GRACE_MILLIS, TimeUnit.MILLISECONDS);
            if (line == null || line.isEmpty()) {
                return noAnswer();
            }
            Answer answer = PrintedNumbers.inLine(line.get(), settings.numbers());
            answers += answer.status() == Answer.Status.NO_NUMBER ? 0 : 1;
            return answer;
        } catch (IOException closed) {
            return noAnswer();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ProgramException.interruption();
        } finally {
            askedAt = IDLE;
        }
    }

    private Answer noAnswer() {
        if (timedOut) {
            return settings.timedOut("; does it flush its output after each line?");
        }
        boolean ended = Processes.await(process, GRACE_MILLIS);
        processes.requireNotAbandoned(ended ? process.exitValue() : 0);
        return Answer.failed(
                settings.numbers(),
                Answer.Status.CRASHED,
                (ended ? "ended with status " + process.exitValue() : "closed its input or output")
                        + " before it answered");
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

    /**
     * Killing a program that times out also unblocks a write that it never read. One that has died may have left a
     * child that holds its output open.
     */
    private void watch() {
        try {
            for (long since = askedAt;
                    since == IDLE || System.nanoTime() - since < 1e9 * settings.timeout();
                    since = askedAt) {
                if (process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                    processes.end(process);
                    return;
                }
            }
            timedOut = true;
            processes.end(process);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends its input, which asks it to finish. */
    void endInput() {
        try {
            input.close();
        } catch (IOException alreadyGone) {
            kill();
        }
    }

    /** Gives it a moment to finish. */
    void awaitEnd() {
        Processes.await(process, GRACE_MILLIS);
    }

    void kill() {
        watchdog.interrupt();
        processes.end(process);
        reader.interrupt();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lehr-program");
        thread.setDaemon(true);
        return thread;
    }
}
