package lehr.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import lehr.files.InputFiles;

/**
 * What a result follows from.
 *
 * @param arguments the command line
 * @param inputs the files that it read
 */
record Origin(List<String> arguments, List<Input> inputs) {
    private static final int LARGEST_MEGABYTES = 1024;

    /** A file by the name that it was read under, and its length and two checksums. */
    record Input(String name, String fingerprint) {
        static Input of(String name, byte[] bytes) {
            // Enough to notice an edit. A cryptographic digest would add to every start.
            Checksum first = new CRC32();
            Checksum second = new CRC32C();
            first.update(bytes);
            second.update(bytes);
            return new Input(
                    name, bytes.length + "-" + HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue()));
        }
    }

    /** How the inputs differ now, when their names start from this folder. */
    List<String> changes(Path base) {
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
