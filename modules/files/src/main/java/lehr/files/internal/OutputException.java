package lehr.files.internal;

import java.io.IOException;
import java.nio.file.Path;
import lehr.files.InputFiles;

/** A result could not be written. The message names the file and the cause. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutputException(Path file, IOException cause) {
        super(file + ": cannot be written: " + InputFiles.reason(cause), cause);
    }
}
