package lehr.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where one thread's input files come from. By default they are on disk, relative to the working directory. */
public final class Inputs {
    private static final ThreadLocal<Inputs> CURRENT =
            ThreadLocal.withInitial(() -> onDisk(Path.of(""), (name, bytes) -> {}));

    private final Path base;
    private final BiConsumer<String, byte[]> listener;
    private final @Nullable Map<String, byte[]> carried;

    private Inputs(Path base, BiConsumer<String, byte[]> listener, @Nullable Map<String, byte[]> carried) {
        this.base = base;
        this.listener = listener;
        this.carried = carried;
    }

    /** Relative names start from this folder. The listener is given each file that is read. */
    public static Inputs onDisk(Path base, BiConsumer<String, byte[]> listener) {
        return new Inputs(base, listener, null);
    }

    /** Only these files, by the names that a listener was given. The disk is not touched. */
    public static Inputs carried(Map<String, byte[]> files) {
        return new Inputs(Path.of(""), (name, bytes) -> {}, files);
    }

    /** These inputs, with folders located from another base. */
    public Inputs from(Path folder) {
        return new Inputs(folder, listener, carried);
    }

    /** Those of this thread. */
    public static Inputs current() {
        return CURRENT.get();
    }

    /** Does some work, during which this thread reads from here. */
    public <T> T serve(Supplier<T> work) {
        Inputs outer = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Where a folder is on this machine. For carried files with no base, it is the working directory. */
    public Path locate(Path folder) {
        return carried == null || base.isAbsolute() ? base.resolve(folder) : base;
    }

    boolean exists(Path file) {
        return carried == null ? Files.exists(base.resolve(file)) : carried.containsKey(name(file));
    }

    byte[] read(Path file, Function<Path, byte[]> fromDisk) {
        byte[] bytes = carried == null ? fromDisk.apply(base.resolve(file)) : carried.get(name(file));
        if (bytes == null) {
            throw new InputException(file, "no such file");
        }
        listener.accept(name(file), bytes);
        return bytes;
    }

    private static String name(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }
}
