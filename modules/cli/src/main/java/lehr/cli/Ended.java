package lehr.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.stream.Collectors;

/**
 * How a command that ran with no console came out.
 *
 * @param status its exit status
 * @param message its warnings and its error, on one line
 */
record Ended(int status, String message) {
    static Ended of(Invocation invocation) {
        StringWriter err = new StringWriter();
        invocation.quiet = true;
        int status = Main.run(invocation, new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true));
        return new Ended(
                status,
                err.toString()
                        .lines()
                        .filter(line -> !line.startsWith("\t"))
                        .map(line -> line.replaceFirst("^lehr: (warning: |notice: )?", ""))
                        .collect(Collectors.joining(" ")));
    }
}
