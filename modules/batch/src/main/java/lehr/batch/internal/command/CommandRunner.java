package lehr.batch.internal.command;

import java.io.PrintWriter;
import java.io.Serializable;

/** Parses and runs a command line. It is serializable, so that a job can take it to a cluster. */
public interface CommandRunner extends Serializable {
    /** Returns the exit status. */
    int run(Invocation invocation, PrintWriter out, PrintWriter err);
}
