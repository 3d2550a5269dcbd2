package lehr.batch.internal.checkpoint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lehr.files.InputFiles;
import lehr.files.internal.Fingerprint;

/**
 * The arguments and inputs that produced a result.
 *
 * @param arguments the command line
 * @param inputs the files that it read
 */
public record Provenance(List<String> arguments, List<Input> inputs) {
    private static final int LARGEST_MEGABYTES = 1024;

    /** A file by the name that it was read under, and its length and two checksums. */
    public record Input(String name, String fingerprint) {
        public static Input of(String name, byte[] bytes) {
            return new Input(name, Fingerprint.of(bytes));
        }
    }

    /** How the inputs differ now, when their names start from this folder. */
    public List<String> changes(Path base) {
        List<String> changes = new ArrayList<>();
        for (Input input : inputs) {
            Path file = base.resolve(input.name);
            if (!Files.isRegularFile(file)) {
                changes.add(file.normalize() + " is gone");
            } else if (!Input.of(input.name, InputFiles.bytes(file, LARGEST_MEGABYTES))
                    .equals(input)) {
                changes.add(file.normalize() + " has changed");
            }
        }
        return changes;
    }
}
