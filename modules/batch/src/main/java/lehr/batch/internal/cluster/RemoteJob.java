package lehr.batch.internal.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.anneal.constrained.Outcome;
import lehr.batch.internal.checkpoint.Interruption;
import lehr.batch.internal.checkpoint.Provenance;
import lehr.batch.internal.command.CommandRunner;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Inputs;
import lehr.files.internal.OutputFolder;
import lehr.files.internal.ProgramFiles;
import org.jspecify.annotations.Nullable;

/**
 * A command line that runs on its inputs' contents, and gives back its files' contents.
 *
 * @param inputs each one's fingerprint, by name
 * @param base the batch file's folder on the driver
 * @param program the files of the user's program, if it runs one
 * @param sent the fingerprints of those that are sent to the worker, by their paths on the driver
 */
public record RemoteJob(
        CommandRunner runner,
        List<String> arguments,
        Map<String, String> inputs,
        String base,
        @Nullable ProgramFiles program,
        Map<String, String> sent)
        implements RemoteTask {
    /** Adds its program's files to the contents. */
    public static RemoteTask of(
            CommandRunner runner,
            Provenance provenance,
            Path base,
            Optional<ProgramFiles> program,
            Map<String, byte[]> contents) {
        Map<String, String> sent = new HashMap<>();
        program.ifPresent(files -> files.fingerprints().forEach((name, fingerprint) -> {
            Path file = Path.of(files.folder()).resolve(name).normalize();
            if (!Path.of(name).isAbsolute() && file.toFile().length() <= ProgramFiles.LARGEST_READ) {
                contents.computeIfAbsent(fingerprint, key -> read(file));
                sent.put(file.toString(), fingerprint);
            }
        }));
        return new RemoteJob(
                runner,
                provenance.arguments(),
                provenance.inputs().stream()
                        .collect(Collectors.toMap(Provenance.Input::name, Provenance.Input::fingerprint)),
                base.toAbsolutePath().normalize().toString(),
                program.orElse(null),
                sent);
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + InputFiles.reason(e));
        }
    }

    @Override
    public Map<String, String> fingerprints() {
        Map<String, String> all = new HashMap<>(inputs);
        all.putAll(sent);
        return all;
    }

    @Override
    public Outcome run(Function<String, byte[]> contents) throws IOException {
        Map<String, byte[]> carried = new HashMap<>();
        inputs.forEach((name, fingerprint) -> carried.put(name, contents.apply(fingerprint)));
        Path scratch = Files.createTempDirectory("lehr");
        try {
            Path out = Files.createDirectory(scratch.resolve("out"));
            Invocation invocation = new Invocation(runner, arguments, Path.of(""), new Interruption());
            invocation.inputs = Inputs.carried(carried).from(baseHere(scratch.resolve("driver"), contents));
            invocation.checkpointSeconds = 0.0;
            invocation.out = out;
            invocation.threads = 1;
            ExitStatus status = invocation.runQuietly();
            Map<String, byte[]> files = new LinkedHashMap<>();
            try (Stream<Path> written = Files.list(out)) {
                for (Path file : written.filter(Files::isRegularFile)
                        .sorted(Comparator.comparing(one -> one.endsWith(OutputFolder.RESULT)))
                        .toList()) {
                    files.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
                }
            }
            return new Outcome(status, files);
        } finally {
            try (Stream<Path> all = Files.walk(scratch)) {
                for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The driver's own folder if this machine shares it, and otherwise a copy of the files that were sent. */
    private Path baseHere(Path mirror, Function<String, byte[]> contents) throws IOException {
        if (program == null || program.arePresent()) {
            return Path.of(base);
        }
        Files.createDirectories(within(mirror, program.folder()));
        for (Map.Entry<String, String> file : sent.entrySet()) {
            Path copy = within(mirror, file.getKey());
            Files.createDirectories(copy.resolve("..").normalize());
            Files.write(copy, contents.apply(file.getValue())).toFile().setExecutable(true);
        }
        return Files.createDirectories(within(mirror, base));
    }

    private static Path within(Path mirror, String absolute) {
        return mirror.resolve(absolute.replaceFirst("^([A-Za-z]:)?[/\\\\]+", ""));
    }
}
