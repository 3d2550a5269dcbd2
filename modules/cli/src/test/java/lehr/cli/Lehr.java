package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.batch.internal.checkpoint.Interruption;
import lehr.batch.internal.command.Invocation;
import lehr.cli.internal.LehrCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** One run of the command, in this JVM. */
public record Lehr(int status, String out, String err, Path folder) {
    static final Path ROOT = Path.of(System.getProperty("lehr.root"));
    static final Path THREE_SLICES = ROOT.resolve("examples/eit/three-slices.toml");

    /** The words of the command are split at spaces; further arguments are taken whole. */
    static Lehr run(Path folder, String command, Object... arguments) {
        return inProcess(
                folder,
                Stream.of(Arrays.stream(command.split(" ")), Arrays.stream(arguments), Stream.of("--out", folder))
                        .flatMap(words -> words));
    }

    /** A command that takes no --out. */
    public static Lehr plain(Object... arguments) {
        return inProcess(null, Arrays.stream(arguments));
    }

    private static Lehr inProcess(Path folder, Stream<?> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Invocation invocation = invocation(arguments.map(Object::toString).toList(), Path.of(""));
        int status = invocation.run(new PrintWriter(out, true), new PrintWriter(err, true));
        return new Lehr(status, out.toString(), err.toString(), folder);
    }

    /** A command line that is ready to run, whose file names start from the base. */
    static Invocation invocation(List<String> arguments, Path base) {
        return new Invocation(new LehrCommand.Runner(), arguments, base, new Interruption());
    }

    /** All commands and their flags. */
    static CommandSpec commands() {
        return new CommandLine(new LehrCommand(invocation(List.of(), Path.of("")))).getCommandSpec();
    }

    /** The command in a JVM of its own, after some shell commands. */
    static Process process(String prelude, String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "sh",
                "-c",
                prelude + "exec \"$@\"",
                "sh",
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(command.split(" ")));
        return new ProcessBuilder(words).start();
    }

    /** Waits for such a process. */
    static Lehr ended(Process process, Path folder) throws Exception {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Lehr(
                process.waitFor(),
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                err,
                folder);
    }

    /** Published data, which is kept beside the checkout. The test is skipped without it. */
    static Path shared(String name) {
        Path path = ROOT.resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.exists(path), "needs " + path);
        return path;
    }

    /** Another program. The test is skipped without it. */
    static File onPath(String program) {
        Optional<File> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(dir -> new File(dir, program))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent(), "needs " + program + " on the PATH");
        return found.orElseThrow();
    }

    public Lehr succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void wasRefusedWith(String message) {
        assertThat(err).startsWith("lehr: ").contains(message).hasLineCount(1);
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }

    JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    }

    double[][] csv(String name, int headerRows) throws IOException {
        return numbers(folder.resolve(name), headerRows);
    }

    static double[][] numbers(Path file, int headerRows) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(headerRows)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
