package lehr.eit.format.internal.matlab;

import static lehr.eit.format.internal.matlab.MatVariable.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import lehr.files.InputException;

/**
 * Finds the arrays in a MAT-file of level 5, which MATLAB 5 to 7 write. Nothing is allocated by a size that the file's
 * own bytes do not back, and variables of other classes are passed over unread.
 */
final class MatLayout {
    // Types of element.
    private static final int UINT8 = 2;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    /** Bytes a number, by type. */
    private static final int[] WIDTHS = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

    // Classes of array. Those after sparse are double, single and the integers.
    private static final int STRUCT = 2;
    private static final int SPARSE = 5;
    private static final int UINT64 = 15;

    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;

    private record Element(int type, ByteBuffer content) {}

    private final Path file;
    private final Map<String, MatVariable> variables = new LinkedHashMap<>();
    private int unpacked;

    MatLayout(Path file) {
        this.file = file;
    }

    /** The arrays from the buffer's position on, by name. Throws if the elements are damaged. */
    Map<String, MatVariable> variables(ByteBuffer elements) throws IOException {
        while (elements.remaining() >= 8) {
            Element element = next(elements);
            collect(element.type == COMPRESSED ? next(unpack(element.content)) : element, "", 0);
        }
        return variables;
    }

    /** A variable has its name in its header; a field is given one. */
    private void collect(Element array, String field, int depth) {
        require(array.type == MATRIX);
        ByteBuffer parts = array.content;
        int flags = parts.hasRemaining() ? next(parts).content.getInt() : 0;
        int kind = flags & 0xff;
        if (kind != STRUCT && (kind < SPARSE || kind > UINT64)) {
            return;
        }
        int[] dimensions =
                Arrays.stream(numbers(next(parts))).mapToInt(size -> (int) size).toArray();
        String own = text(next(parts).content);
        String name = depth == 0 ? own : field;
        if (kind == STRUCT) {
            if (MatVariable.entries(dimensions) == 1 && depth < MatVariable.DEEPEST) {
                collectFields(parts, name, depth);
            }
        } else if (!name.isEmpty()) {
            // The array without a name holds MATLAB's own data on objects.
            variables.put(name, new MatVariable(dimensions, (flags & COMPLEX_FLAG) != 0, part -> {
                ByteBuffer data = parts.duplicate().order(parts.order());
                return kind == SPARSE
                        ? sparse(data, dimensions, (flags & LOGICAL_FLAG) != 0, part)
                        : numbers(part(data, part));
            }));
        }
    }

    private void collectFields(ByteBuffer parts, String struct, int depth) {
        int length = next(parts).content.getInt();
        ByteBuffer names = next(parts).content;
        for (int at = 0; at < names.limit(); at += length) {
            require(length > 0);
            collect(next(parts), struct + "." + text(names.slice(at, length)), depth + 1);
        }
    }

    /** The real part, or the imaginary part that follows it. */
    private static Element part(ByteBuffer parts, int which) {
        Element real = next(parts);
        return which == 0 ? real : next(parts);
    }

    private static double[] sparse(ByteBuffer parts, int[] dimensions, boolean logical, int part) {
        double[] rows = numbers(next(parts));
        double[] starts = numbers(next(parts));
        Element nonzeros = part(parts, part);
        // MATLAB writes a byte for each logical value, but marks them as doubles.
        boolean bytes = logical && nonzeros.content.limit() < Double.BYTES * starts[starts.length - 1];
        return MatVariable.dense(
                dimensions,
                starts,
                rows,
                numbers(
                        bytes && WIDTHS[nonzeros.type] == Double.BYTES
                                ? new Element(UINT8, nonzeros.content)
                                : nonzeros));
    }

    /** An array of any class may be stored in any type that holds its values. */
    private static double[] numbers(Element element) {
        ByteBuffer in = element.content;
        int count = in.limit() / WIDTHS[element.type];
        require(count <= MatVariable.LIMIT_BYTES / Double.BYTES);
        double[] numbers = new double[count];
        Arrays.setAll(numbers, i -> switch (element.type) {
            case 1 -> in.get();
            case UINT8 -> Byte.toUnsignedInt(in.get());
            case 3 -> in.getShort();
            case 4 -> Short.toUnsignedInt(in.getShort());
            case 5 -> in.getInt();
            case 6 -> (double) Integer.toUnsignedLong(in.getInt());
            case 7 -> in.getFloat();
            case 9 -> in.getDouble();
            case 12 -> (double) in.getLong();
            default -> Double.parseDouble(Long.toUnsignedString(in.getLong()));
        });
        return numbers;
    }

    /** A name, up to its first zero byte. MATLAB's have at most 63 characters. */
    private static String text(ByteBuffer bytes) {
        String text = StandardCharsets.ISO_8859_1
                .decode(bytes.limit(Math.min(bytes.limit(), 256)))
                .toString();
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }

    private static Element next(ByteBuffer in) {
        int word = in.getInt();
        // An element of up to four bytes keeps its size beside its type, and its content where the size would be.
        boolean small = word >>> 16 != 0;
        int size = small ? word >>> 16 : in.getInt();
        require(!small || size <= 4);
        ByteBuffer content = in.slice(in.position(), size).order(in.order());
        int padded = word == COMPRESSED ? size : (size + 7) & -8;
        in.position(Math.min(in.limit(), in.position() + (small ? 4 : padded)));
        return new Element(word & 0xffff, content);
    }

    private ByteBuffer unpack(ByteBuffer packed) throws IOException {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
            byte[] bytes = in.readNBytes(MatVariable.LIMIT_BYTES - unpacked + 1);
            unpacked += bytes.length;
            if (unpacked > MatVariable.LIMIT_BYTES) {
                throw new InputException(
                        file,
                        "its variables unpack to more than the limit of " + (MatVariable.LIMIT_BYTES >> 20) + " MB");
            }
            return ByteBuffer.wrap(bytes).order(packed.order());
        }
    }
}
