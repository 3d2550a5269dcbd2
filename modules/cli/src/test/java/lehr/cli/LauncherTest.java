package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher as the archive has it, on the tests' own classes. */
class LauncherTest {
    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Lehr.ROOT.resolve("lehr"), folder.resolve("lehr"));
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.putValue("Add-Exports", "java.base/jdk.internal.module");
        main.put(
                Attributes.Name.CLASS_PATH,
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> new File(entry).toURI().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectory(folder.resolve("app")).resolve("lehr.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    private Lehr shell(String script) throws Exception {
        return Lehr.ended(
                        new ProcessBuilder("sh", "-c", script)
                                .directory(folder.toFile())
                                .start(),
                        folder)
                .succeeded();
    }

    @Test
    void theUsersCollectorAndAMissingLocaleStopNothing() throws Exception {
        String name = "$(printf 'tr\\303\\252s.toml')";
        assertThat(shell("unset LC_ALL LC_CTYPE; echo 'formula = \"x1 + 4\"' > " + name
                                + "; LANG=xx_YY.UTF-8 JAVA_TOOL_OPTIONS=-XX:+UseG1GC sh lehr minimize " + name
                                + " --dimension 1 --lower 1 --upper 1 && rm " + name)
                        .out())
                .contains("Cost 5 ");
    }

    @Test
    void sparkGetsTheUsersOptions() throws Exception {
        assertThat(shell("mkdir bin; printf '#!/bin/sh\\necho $SPARK_SUBMIT_OPTS' > bin/spark-submit; chmod +x bin/*;"
                                + " SPARK_HOME=. LEHR_JAVA_OPTS=-Dmine=1 sh lehr batch jobs.toml --spark local")
                        .out())
                .contains("-Dmine=1");
    }
}
