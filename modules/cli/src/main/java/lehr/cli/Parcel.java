package lehr.cli;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lehr.files.Inputs;
import lehr.files.OutputFolder;

/**
 * A job for a {@link Cluster}. It is not a supported API.
 *
 * @param arguments its command line
 * @param fingerprints those of its input files, by name
 */
public record Parcel(List<String> arguments, Map<String, String> fingerprints) implements Serializable {
    /** What comes back: the exit status, the warnings and the error, and the files in the order to write them. */
    public record Outcome(int status, String message, Map<String, byte[]> files) implements Serializable {}

    /** Runs it on this thread, given each input's content by its fingerprint. It leaves nothing on the disk. */
    public Outcome run(Function<String, byte[]> contents) throws IOException {
        VectorModule.load();
        Map<String, byte[]> inputs = new HashMap<>();
        fingerprints.forEach((name, fingerprint) -> inputs.put(name, contents.apply(fingerprint)));
        Path folder = Files.createTempDirectory("lehr");
        Invocation invocation = new Invocation(arguments, Path.of(""), new Interruption());
        invocation.inputs = Inputs.carried(inputs);
        invocation.checkpointSeconds = 0.0;
        invocation.out = folder;
        invocation.threads = 1;
        Ended ended = Ended.of(invocation);
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (Stream<Path> written = Files.list(folder)) {
            for (Path file : written.sorted(Comparator.comparing(one -> one.endsWith(OutputFolder.RESULT)))
                    .toList()) {
                files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
                Files.delete(file);
            }
        }
        Files.delete(folder);
        return new Outcome(ended.status(), ended.message(), files);
    }
}
