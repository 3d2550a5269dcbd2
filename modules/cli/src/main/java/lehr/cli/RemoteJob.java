package lehr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.anneal.constrained.Outcome;
import lehr.cli.internal.Parcel;
import lehr.files.Inputs;
import lehr.files.internal.OutputFolder;

/** A command line that runs on its inputs' contents, and gives back its files' contents. */
record RemoteJob(List<String> arguments, Map<String, String> fingerprints) implements Parcel {
    static Parcel of(Origin origin) {
        return new RemoteJob(
                origin.arguments(),
                origin.inputs().stream().collect(Collectors.toMap(Origin.Input::name, Origin.Input::fingerprint)));
    }

    @Override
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
