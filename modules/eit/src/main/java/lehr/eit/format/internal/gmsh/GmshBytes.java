package lehr.eit.format.internal.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import lehr.files.InputException;

/** A binary Gmsh file: lines of text between the sections, and raw numbers within them. */
public final class GmshBytes extends GmshLines {
    private final ByteBuffer bytes;

    public GmshBytes(Path file, ByteBuffer bytes) {
        super(file, new Iterator<>() {
            @Override
            public boolean hasNext() {
                return bytes.hasRemaining();
            }

            @Override
            public String next() {
                int start = bytes.position();
                boolean ended = false;
                while (bytes.hasRemaining() && !ended) {
                    ended = bytes.get() == '\n';
                }
                return StandardCharsets.UTF_8
                        .decode(bytes.slice(start, bytes.position() - start))
                        .toString();
            }
        });
        this.bytes = bytes;
    }

    /** Whether these bytes say that they are binary. */
    public static boolean holds(byte[] content) {
        return new String(content, 0, Math.min(64, content.length), StandardCharsets.ISO_8859_1)
                .matches("(?s)\\s*\\$MeshFormat\\s+\\S+\\s+1\\s.*");
    }

    /** The format's line is followed by a 1, which shows the byte order. */
    public void readOrder() {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        bytes.order(nextTag() == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    @Override
    long nextSize() {
        return holding(Long.BYTES).getLong();
    }

    @Override
    int nextTag() {
        return holding(Integer.BYTES).getInt();
    }

    @Override
    double nextReal() {
        double value = holding(Double.BYTES).getDouble();
        if (!Double.isFinite(value)) {
            throw error("found " + value + ", expected a number");
        }
        return value;
    }

    @Override
    public InputException error(String message) {
        return new InputException(file, "at byte " + bytes.position() + ": " + message);
    }

    private ByteBuffer holding(int count) {
        if (bytes.remaining() < count) {
            throw error("the file is cut off");
        }
        return bytes;
    }
}
