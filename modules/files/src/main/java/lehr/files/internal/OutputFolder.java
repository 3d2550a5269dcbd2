package lehr.files.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.InputFiles;

/** The folder that a run's results go to. */
public final class OutputFolder {
    /** Written last, so that its presence means a whole result. */
    public static final String RESULT = "result.json";

    private static final Pattern TEMPORARY = Pattern.compile("\\..+\\.(\\d{1,18})\\.part");

    private final Path folder;

    /** A file that is made as it is written. */
    public interface Content {
        /** Writes all of it, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Makes the folder and checks, before any long work, that it can be written.
     *
     * @param force whether files of the given names, or an earlier result, may be overwritten
     */
    public static OutputFolder open(Path folder, boolean force, Collection<String> names) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "found a file, expected a folder for the results");
        }
        Optional<String> taken = Stream.concat(Stream.of(RESULT), names.stream())
                .filter(name -> Files.exists(folder.resolve(name)))
                .findFirst();
        if (taken.isPresent() && !force) {
            throw new InputException(
                    folder, "already holds " + taken.get() + "; give --force to overwrite it, or another --out");
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.write(temporary(folder.resolve(RESULT)), new byte[0]));
            removeAbandonedTemporaries(folder);
        } catch (IOException e) {
            throw new InputException(folder, "cannot be written: " + InputFiles.reason(e));
        }
        return new OutputFolder(folder);
    }

    /** A run that was killed while writing leaves a temporary file behind. */
    private static void removeAbandonedTemporaries(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.part")) {
            for (Path file : files) {
                Matcher temporary = TEMPORARY.matcher(String.valueOf(file.getFileName()));
                if (temporary.matches()
                        && ProcessHandle.of(Long.parseLong(temporary.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** Removes a file, if it is there. */
    public void remove(String name) {
        try {
            Files.deleteIfExists(resolve(name));
        } catch (IOException e) {
            throw new OutputException(resolve(name), e);
        }
    }

    /** Where a file of this name goes. */
    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /**
     * Writes all the files to disk under other names, and only then renames them, in the map's order. A failure on the
     * way, such as a full disk, leaves the earlier files as they were.
     */
    public void write(Map<String, byte[]> files) {
        write(Map.of(), files);
    }

    /** The same, after files that are too large for memory. */
    public void write(Map<String, Content> streamed, Map<String, byte[]> held) {
        Map<String, Content> files = new LinkedHashMap<>(streamed);
        held.forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
        Path target = folder;
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                target = resolve(file.getKey());

                writeThrough(temporary(target), file.getValue());
            }
            for (String name : files.keySet()) {
                target = resolve(name);
                Files.move(
                        temporary(target), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new OutputException(target, e);
        } finally {
            files.keySet().forEach(name -> temporary(resolve(name)).toFile().delete());
        }
    }

    private static void writeThrough(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(false);
        }
    }

    private static Path temporary(Path file) {
        return file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    }
}
