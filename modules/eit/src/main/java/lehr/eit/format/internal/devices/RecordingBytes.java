package lehr.eit.format.internal.devices;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * A file that is read from its start, any number of times. A small one is read once through {@link Inputs}, so that it
 * is witnessed and can be carried to a cluster. A large one stays on disk.
 */
final class RecordingBytes {
    private static final int HELD_MEGABYTES = 32;
    private static final int HEAD_BYTES = 1 << 16;

    /** One pass over the file. */
    interface Pass<T> {
        T over(InputStream in) throws IOException;
    }

    final Path file;
    final long size;
    private final Path located;
    private final byte @Nullable [] held;
    private final byte[] head;

    RecordingBytes(Path file) {
        this.file = file;
        located = Inputs.current().locate(file);
        long onDisk = Files.isRegularFile(located) ? located.toFile().length() : 0;
        held = onDisk > (long) HELD_MEGABYTES << 20 ? null : InputFiles.bytes(file, HELD_MEGABYTES);
        size = held == null ? onDisk : held.length;
        head = read(in -> in.readNBytes(HEAD_BYTES));
    }

    /** Its text, if it is small enough to be in memory. */
    Optional<String> text() {
        return Optional.ofNullable(held).map(all -> InputFiles.decode(file, all));
    }

    /** The first 64 kB or fewer, little-endian. */
    ByteBuffer head() {
        return ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** At most so many of the first bytes, a character each. */
    String start(int bytes) {
        return new String(head, 0, Math.min(bytes, head.length), StandardCharsets.ISO_8859_1);
    }

    /** Whether it starts as text. That of UTF-16 and UTF-32 is ASCII between zeros, and could pass for floats. */
    boolean isText() {
        String start = start(4096);
        String letters = start.replace("\0", "");
        long ascii = letters.chars().filter(c -> c < 127).count();
        return letters.chars().allMatch(c -> c >= '\t')
                && (letters.length() == start.length() || ascii > 0.9 * letters.length());
    }

    <T> T read(Pass<T> pass) {
        try (InputStream in = held == null
                ? new BufferedInputStream(Files.newInputStream(located), HEAD_BYTES)
                : new ByteArrayInputStream(held)) {
            return pass.over(in);
        } catch (EOFException e) {
            throw error("the file became shorter while it was read");
        } catch (IOException e) {
            throw error("cannot be read: " + InputFiles.reason(e));
        }
    }

    /** Overwrites the whole buffer with the next bytes. */
    static void fill(InputStream in, ByteBuffer buffer) throws IOException {
        if (in.readNBytes(buffer.array(), buffer.arrayOffset(), buffer.capacity()) < buffer.capacity()) {
            throw new EOFException();
        }
    }

    /** For a later pass, which must find what the first did. */
    void requireUnchanged(boolean same) {
        if (!same) {
            throw error("the file changed while it was read");
        }
    }

    InputException error(String message) {
        return new InputException(file, message);
    }
}
