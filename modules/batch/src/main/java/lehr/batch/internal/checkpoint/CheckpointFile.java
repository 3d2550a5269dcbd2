package lehr.batch.internal.checkpoint;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.StateMismatchException;
import lehr.files.InputException;
import lehr.files.InputFiles;

/**
 * An unfinished run on disk: a magic line, the format version, the parts below, and a checksum.
 *
 * @param provenance its command line and inputs
 * @param directory where it was started, relative to the file's folder, so that the two can be moved together
 * @param store its search's state
 */
public record CheckpointFile(Provenance provenance, String directory, CheckpointStore store) {
    public static final String NAME = "checkpoint.lehr";

    /** Rises with any change in what a search keeps. The store tells the searches which format it holds. */
    private static final int FORMAT = 2;

    private static final byte[] MAGIC = "Lehr checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_LENGTH = MAGIC.length + Integer.BYTES;
    private static final int LARGEST_MEGABYTES = 1024;

    /** For a run in this folder, whose inputs' names start from that one. */
    public static CheckpointFile of(Provenance provenance, Path folder, Path base, CheckpointStore store) {
        Path from = real(folder);
        Path to = real(base);
        Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return new CheckpointFile(provenance, way.toString().replace(File.separatorChar, '/'), store);
    }

    /** The one in this folder. */
    public static CheckpointFile read(Path folder) {
        Path file = folder.resolve(NAME);
        byte[] bytes = InputFiles.bytes(file, LARGEST_MEGABYTES);
        int end = bytes.length - Integer.BYTES;
        if (end < HEADER_LENGTH || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw damaged(folder, "it does not begin as one does");
        }
        if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            throw damaged(folder, "its checksum is wrong, so it was cut off or changed");
        }
        int format = ByteBuffer.wrap(bytes).getInt(MAGIC.length);
        if (format < 1 || format > FORMAT) {
            throw new InputException(
                    file,
                    "found format " + format + ", expected at most " + FORMAT
                            + "; resume it with the Lehr that wrote it, or a later one");
        }
        CheckpointFile[] read = {new CheckpointFile(new Provenance(List.of(), List.of()), "", new CheckpointStore())};
        try {
            State.restore(Arrays.copyOfRange(bytes, HEADER_LENGTH, end), state -> read[0] = read[0].kept(state));
        } catch (StateMismatchException e) {
            throw damaged(folder, "its parts do not fit together");
        }
        return read[0];
    }

    public static InputException damaged(Path folder, String how) {
        return new InputException(
                folder.resolve(NAME), "the checkpoint is damaged: " + how + "; start the run again, with --force");
    }

    /** Where its inputs' names start from, if it lies in this folder. */
    public Path base(Path folder) {
        return real(folder).resolve(directory).normalize();
    }

    public byte[] bytes() {
        byte[] parts = State.save(this::kept);
        ByteBuffer file = ByteBuffer.allocate(HEADER_LENGTH + parts.length + Integer.BYTES)
                .put(MAGIC)
                .putInt(FORMAT)
                .put(parts);
        return file.putInt(checksum(file.array(), file.position())).array();
    }

    private CheckpointFile kept(State state) {
        CheckpointFile kept =
                new CheckpointFile(state.keep(Provenance.class, provenance), state.keep(directory), store);
        store.keep(state);
        return kept;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
