package lehr.minimize.internal.program;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lehr.minimize.ProgramException;
import org.jspecify.annotations.Nullable;

/**
 * Starts shell commands, and sees that nothing of them outlives its use. Where there is {@code setsid}, each command
 * gets a process group of its own. A small shell process kills those groups, also when Lehr itself has been killed.
 */
final class Processes implements AutoCloseable {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private static final String REAPER = """
            groups=' '
            while read -r sign group; do
              if [ "$sign" = + ]; then groups="$groups$group "; continue; fi
              kill -s KILL -- "-$group"
              case $groups in *" $group "*) groups="${groups%% $group *} ${groups#* $group }" ;; esac
            done
            for group in $groups; do kill -s KILL -- "-$group"; done
            """;

    /** The statuses of a process that was ended by a hang-up, Ctrl-C, a kill or a request to terminate. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

    private static final long SIGNAL_MILLIS = 200;
    private static final long GRACE_MILLIS = 1000;

    private final List<String> ownGroup = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> new File(path).canExecute())
            .limit(1)
            .toList();
    private final Set<Process> running = new HashSet<>();
    private final Thread shutdownHook = new Thread(this::abandon);
    private final CountDownLatch abandoned = new CountDownLatch(1);
    private @Nullable Process reaper;

    Processes() {
        try {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            abandoned.countDown();
        }
    }

    /** A command, ready for its redirections. */
    ProcessBuilder builder(String command, Path folder) {
        List<String> words = new ArrayList<>(ownGroup);
        words.addAll(WINDOWS ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toAbsolutePath().toFile());
        // Python otherwise buffers its output, which is the commonest way to hang.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        return builder;
    }

    synchronized Process start(ProcessBuilder builder) {
        requireNotAbandoned(0);
        try {
            if (reaper == null && !ownGroup.isEmpty()) {
                reaper = builder(REAPER, Path.of("/"))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            Process process = builder.start();
            running.add(process);
            tellReaper("+ " + process.pid());
            return process;
        } catch (IOException e) {
            throw new ProgramException(
                    "cannot start a shell for the program in "
                            + builder.directory().toPath().normalize(),
                    false);
        }
    }

    /** Kills a process, and all that it has started. */
    void end(Process process) {
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        synchronized (this) {
            if (running.remove(process)) {
                tellReaper("- " + process.pid());
            }
        }
    }

    private void tellReaper(String line) {
        try {
            if (reaper != null) {
                reaper.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
                reaper.getOutputStream().flush();
            }
        } catch (IOException gone) {
            reaper = null;
        }
    }

    /** Waits for a process to end. Returns whether it did in time. */
    static boolean await(Process process, long millis) {
        try {
            return process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ProgramException.interruption();
        }
    }

    /** Throws if a process that ended with this status was stopped along with Lehr, and so did not fail. */
    void requireNotAbandoned(int status) {
        try {
            // A signal for all may end the program a moment before Java begins to shut down.
            if (abandoned.await(SIGNALLED.contains(status) ? SIGNAL_MILLIS : 0, TimeUnit.MILLISECONDS)) {
                throw ProgramException.interruption();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ProgramException.interruption();
        }
    }

    /** Java cannot wait for a costly evaluation to end. No process starts after this. */
    private void abandon() {
        List<Process> all;
        synchronized (this) {
            abandoned.countDown();
            all = List.copyOf(running);
        }
        all.forEach(this::end);
    }

    @Override
    public void close() {
        abandon();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            abandoned.countDown();
        }
        try {
            if (reaper != null) {
                reaper.getOutputStream().close();
                reaper.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (IOException gone) {
            reaper = null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
