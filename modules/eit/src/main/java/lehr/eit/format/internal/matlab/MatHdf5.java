package lehr.eit.format.internal.matlab;

import static lehr.eit.format.internal.matlab.MatVariable.require;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Finds the arrays in a MAT-file of version 7.3: HDF5, with MATLAB's classes in attributes. */
final class MatHdf5 {
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int(8|16|32|64)");
    private static final int DEFLATE = 1;
    /** Deflate, shuffle and Fletcher's checksum. Other filters unpack to sizes that cannot be checked beforehand. */
    private static final Set<Integer> FILTERS = Set.of(DEFLATE, 2, 3);
    /** A damaged group may hold itself many times over. */
    private static final int MOST_NODES = 100_000;

    private final Map<String, MatVariable> variables = new TreeMap<>();
    private int visited;

    private MatHdf5() {}

    /** The arrays of a file's bytes, by name. Throws if they are damaged. */
    static Map<String, MatVariable> variables(byte[] bytes) {
        MatHdf5 reader = new MatHdf5();
        // In memory it holds nothing to close.
        reader.collectAll(HdfFile.fromBytes(bytes), "", 0);
        return reader.variables;
    }

    private void collectAll(Group group, String prefix, int depth) {
        for (Node node : group) {
            require(++visited <= MOST_NODES);
            // A link may lead to another file, and #refs# holds the contents of cells.
            if (!node.isLink() && !node.getName().startsWith("#")) {
                collect(node, prefix + node.getName(), depth);
            }
        }
    }

    private void collect(Node node, String name, int depth) {
        Attribute attribute = node.getAttribute("MATLAB_class");
        String kind = attribute == null ? "" : String.valueOf(first(attribute));
        if (NUMERIC.matcher(kind).matches()) {
            variables.put(name, node instanceof Group group ? sparse(group) : dense((Dataset) node));
        } else if (kind.equals("struct") && node instanceof Group group && depth < MatVariable.DEEPEST) {
            collectAll(group, name + ".", depth + 1);
        }
    }

    /** HDF5 lists the sizes in reverse, so the values are already column after column. */
    private static MatVariable dense(Dataset data) {
        if (data.getAttribute("MATLAB_empty") != null) {
            return new MatVariable(new int[] {0, 0}, false, part -> new double[0]);
        }
        int[] sizes = data.getDimensions();
        return new MatVariable(
                IntStream.range(0, sizes.length)
                        .map(i -> sizes[sizes.length - 1 - i])
                        .toArray(),
                data.isCompound(),
                part -> numbers(data, part));
    }

    /** A matrix of zeros has neither rows nor values. */
    private static MatVariable sparse(Group group) {
        Dataset starts = member(group, "jc");
        int[] dimensions = {
            Math.toIntExact(((Number) first(group.getAttribute("MATLAB_sparse"))).longValue()),
            Math.toIntExact(starts.getSize() - 1)
        };
        boolean zero = !group.getChildren().containsKey("data");
        return new MatVariable(
                dimensions,
                !zero && member(group, "data").isCompound(),
                part -> MatVariable.dense(
                        dimensions,
                        numbers(starts, 0),
                        zero ? new double[0] : numbers(member(group, "ir"), 0),
                        zero ? new double[0] : numbers(member(group, "data"), part)));
    }

    private static Dataset member(Group group, String name) {
        return (Dataset) group.getChild(name);
    }

    private static Object first(Attribute attribute) {
        require(attribute.getSize() == 1 && attribute.getSizeInBytes() < 1024);
        Object value = attribute.getData();
        return value.getClass().isArray() ? Array.get(value, 0) : value;
    }

    private static double[] numbers(Dataset data, int part) {
        requireSmall(data.getDimensions(), data);
        if (data instanceof ChunkedDataset chunked) {
            checkChunks(chunked);
        }
        Object all = data.getDataFlat();
        Object flat = all instanceof Map<?, ?> members
                ? Objects.requireNonNull(members.get(part == 0 ? "real" : "imag"))
                : all;
        if (flat instanceof double[] doubles) {
            return doubles;
        }
        return IntStream.range(0, Array.getLength(flat))
                .mapToDouble(i -> ((Number) Array.get(flat, i)).doubleValue())
                .toArray();
    }

    private static void requireSmall(int[] sizes, Dataset data) {
        require(Arrays.stream(sizes).allMatch(size -> size >= 0)
                && data.getDataType().getSize() <= (data.isCompound() ? 2 : 1) * Double.BYTES
                && MatVariable.entries(sizes) * Double.BYTES <= MatVariable.LIMIT_BYTES);
    }

    /** The library would unpack a chunk to any size, and take a missing one as zeros. */
    private static void checkChunks(ChunkedDataset data) {
        int[] sizes = data.getDimensions();
        int[] chunk = data.getChunkDimensions();
        requireSmall(chunk, data);
        require(data.getFilters().stream().allMatch(filter -> FILTERS.contains(filter.getId())));
        boolean deflated = data.getFilters().stream().anyMatch(filter -> filter.getId() == DEFLATE);
        int[] counts = new int[sizes.length];
        Arrays.setAll(counts, axis -> (sizes[axis] + chunk[axis] - 1) / chunk[axis]);
        double bytes = MatVariable.entries(chunk) * data.getDataType().getSize();
        require(bytes * MatVariable.entries(counts) <= 4.0 * MatVariable.LIMIT_BYTES);
        for (int index = 0; index < MatVariable.entries(counts); index++) {
            int[] offset = new int[sizes.length];
            for (int axis = 0, rest = index; axis < sizes.length; rest /= counts[axis++]) {
                offset[axis] = rest % counts[axis] * chunk[axis];
            }
            ByteBuffer packed = data.getRawChunkBuffer(offset);
            // A checksum adds four bytes.
            require(!deflated || inflatesWithin(packed, (long) bytes + 4));
        }
    }

    private static boolean inflatesWithin(ByteBuffer packed, long limit) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] scratch = new byte[4096];
            boolean more = true;
            while (more && inflater.getBytesWritten() <= limit) {
                more = inflater.inflate(scratch) > 0;
            }
            return inflater.finished() && inflater.getBytesWritten() <= limit;
        } catch (DataFormatException e) {
            return false;
        } finally {
            inflater.end();
        }
    }
}
