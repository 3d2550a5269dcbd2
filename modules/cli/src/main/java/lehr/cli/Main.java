package lehr.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lehr.batch.internal.checkpoint.Interruption;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import lehr.cli.internal.LehrCommand;

/** The entry point. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
public final class Main {
    private static final long SECONDS_TO_END = 60;

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        Charset charset = Charset.defaultCharset();
        Interruption interruption = new Interruption();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!status.isDone() && interruption.request()) {
                // The JVM is already shutting down, so only a halt can set the status.
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(ExitStatus.FAILED, SECONDS_TO_END, TimeUnit.SECONDS)
                                .join());
            }
        }));
        try {
            status.complete(new Invocation(new LehrCommand.Runner(), List.of(arguments), Path.of(""), interruption)
                    .run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset)));
        } finally {
            status.complete(ExitStatus.FAILED);
        }
        System.exit(status.join());
    }
}
