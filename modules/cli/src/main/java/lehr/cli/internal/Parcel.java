package lehr.cli.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;

/** A job that can be sent to another machine. */
public interface Parcel extends Serializable {
    /** What comes back: the exit status, the warnings and the error, and the files in the order to write them. */
    record Outcome(int status, String message, Map<String, byte[]> files) implements Serializable {}

    /** Those of its input files, by name. */
    Map<String, String> fingerprints();

    /** Runs it on this thread, given each input's content by its fingerprint. It leaves nothing on the disk. */
    Outcome run(Function<String, byte[]> contents) throws IOException;
}
