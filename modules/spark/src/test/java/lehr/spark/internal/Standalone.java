package lehr.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** A real standalone master and two worker processes, all on loopback. */
final class Standalone implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("lehr.root"));

    private static final Path RUNTIME = ROOT.resolve("modules/spark-runtime");
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    final String master;

    private final Path folder;
    private final Map<String, Process> processes = new LinkedHashMap<>();

    Standalone(Path folder) throws Exception {
        this.folder = folder;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://127.0.0.1:" + port;
        spark(
                "master",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                "" + port,
                "--webui-port",
                "0");
        await(() -> log("master").contains("Successfully started service 'sparkMaster'"));
        for (String name : List.of("first", "second")) {
            spark(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "600m",
                    "--work-dir",
                    folder.resolve(name).toString(),
                    master);
        }
        await(() -> log("master").split("Registering worker").length == 3);
    }

    /** Starts what spark-submit starts, with these arguments after Lehr's jar. */
    Process submit(String name, List<String> own, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "-Dlog4j2.configurationFile=" + RUNTIME.resolve("log4j2.properties"),
                "org.apache.spark.deploy.SparkSubmit",
                "--conf",
                "spark.executor.memory=512m",
                "--conf",
                "spark.cores.max=2",
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf",
                "spark.executor.extraJavaOptions=-XX:+UseSerialGC " + QUICK_START));
        words.addAll(own);
        words.add(ROOT.resolve("modules/spark/target/lehr-spark.jar").toString());
        words.addAll(List.of(arguments));
        return spark(name, words.toArray(String[]::new));
    }

    /** What a worker's executors have logged. */
    String executorLog(String worker) {
        File[] applications = folder.resolve(worker).toFile().listFiles(File::isDirectory);
        return Arrays.stream(applications)
                .flatMap(application -> Arrays.stream(application.listFiles()))
                .map(executor -> text(executor.toPath().resolve("stderr")))
                .collect(Collectors.joining());
    }

    String log(String name) {
        return text(folder.resolve(name + ".log"));
    }

    /** As a power cut would: a process, and all that it started. */
    void kill(String name) {
        Process process = processes.get(name);
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            if (tries == 6000) {
                close();
                throw new AssertionError(
                        processes.keySet().stream().map(this::log).collect(Collectors.joining("\n")));
            }
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        processes.keySet().forEach(this::kill);
    }

    private Process spark(String name, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                QUICK_START,
                "-Djava.io.tmpdir=" + folder,
                "@" + RUNTIME.resolve("java.args"),
                "-cp",
                RUNTIME.resolve("target/jars") + "/*"));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        RUNTIME.resolve("target").toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        processes.put(name, builder.start());
        return processes.get(name);
    }

    private static String text(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
