package lehr.batch.internal.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;
import lehr.batch.internal.command.ExitStatus;

/** A job that can be sent to another machine. */
public interface RemoteTask extends Serializable {
    /** What comes back: the exit status, and the files in the order to write them. */
    record Outcome(ExitStatus status, Map<String, byte[]> files) implements Serializable {}

    /** Those of its input files, by name. */
    Map<String, String> fingerprints();

    /** Runs it on this thread, given each input's content by its fingerprint. It leaves nothing on the disk. */
    Outcome run(Function<String, byte[]> contents) throws IOException;
}
