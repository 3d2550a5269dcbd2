package lehr.cli.compatibility;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds Lehr's public classes outside internal packages, in whichever module they are. */
final class SupportedClasses {
    private SupportedClasses() {}

    static List<Class<?>> onClassPath() throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            for (String name : names(Path.of(entry))) {
                classes.add(Class.forName(name, false, SupportedClasses.class.getClassLoader()));
            }
        }
        return classes.stream().filter(SupportedClasses::isVisible).toList();
    }

    /** Whether code in another package can name it. */
    static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Whether a name or a signature mentions an internal package. */
    static boolean mentionsInternal(String text) {
        return text.contains(".internal.");
    }

    /** Maven gives a module as a folder before the package phase, and as a jar after it. */
    private static List<String> names(Path entry) throws IOException {
        if (Files.isRegularFile(entry) && entry.getFileName().toString().startsWith("lehr")) {
            try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                return namesUnder(jar.getPath("/"));
            }
        }
        return entry.endsWith("test-classes") ? List.of() : namesUnder(entry);
    }

    private static List<String> namesUnder(Path root) throws IOException {
        if (!Files.isDirectory(root.resolve("lehr"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root.resolve("lehr"))) {
            return files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.endsWith(".class") && !mentionsInternal(name))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
    }
}
