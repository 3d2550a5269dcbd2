package lehr.eit.format.internal.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Setting;
import lehr.files.Settings;

/** The matrices of a MATLAB file of version 5 to 7.3, dense or sparse. A field of a struct has a dotted name. */
public final class MatFile {
    private static final int LIMIT_MEGABYTES = 64;

    private static final int HEADER = 128;

    final Path file;

    private final Map<String, MatVariable> matrices;

    /**
     * One variable.
     *
     * @param name as in the file
     * @param dimensions its sizes, without any of 1
     * @param values column after column, as MATLAB keeps them
     */
    public record Values(String name, List<Integer> dimensions, DoubleBuffer values) {
        public String shape() {
            return dimensions.isEmpty()
                    ? "1"
                    : dimensions.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
    }

    public MatFile(Path file) {
        this.file = file;
        byte[] bytes = InputFiles.bytes(file, LIMIT_MEGABYTES);
        String header = new String(bytes, 0, Math.min(HEADER, bytes.length), StandardCharsets.ISO_8859_1);
        // The version is 0x0200. Early releases still began the text with "MATLAB 7.0".
        boolean hdf5 = header.startsWith("MATLAB 7.3") || header.endsWith("\0\2IM");
        if (!hdf5 && !header.matches("(?s).{126}(IM|MI)")) {
            throw new InputException(file, "this is no MATLAB file of version 5 to 7.3; save it with -v7");
        }
        try {
            matrices = hdf5
                    ? MatHdf5.variables(bytes)
                    : new MatLayout(file)
                            .variables(ByteBuffer.wrap(bytes)
                                    .position(HEADER)
                                    .order(header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // The HDF5 library follows a damaged file's addresses in circles, and allocates what its counts say.
            throw new InputException(
                    file, "the MATLAB file is damaged or cut off; if MATLAB opens it, save it with -v7");
        }
    }

    public static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mat");
    }

    /** The variable that a setting names or, if it names none, the first of the usual ones that the file has. */
    public Optional<Values> find(Setting name, String... usual) {
        return parts(name, usual).map(this::real);
    }

    private Values real(List<Values> parts) {
        String name = parts.get(0).name();
        if (parts.size() > 1) {
            throw new InputException(
                    file,
                    name
                            + " is complex, and only the voltages of lehr eit reconstruct may be;"
                            + " load the file in MATLAB, run "
                            + name + " = real(" + name + "); save('real.mat') and give that file");
        }
        return parts.get(0);
    }

    private Optional<List<Values>> parts(Setting name, String... usual) {
        Optional<String> found = name.isGiven()
                ? Optional.of(name.text())
                : Arrays.stream(usual).filter(matrices::containsKey).findFirst();
        return found.map(key -> {
            MatVariable matrix = matrices.get(key);
            if (matrix == null) {
                throw name.error(file + " has no matrix " + InputException.quote(key) + "; " + contents());
            }
            return Stream.concat(Stream.of(matrix.values), matrix.imaginary.stream())
                    .map(part -> new Values(shown(key), sizes(matrix), DoubleBuffer.wrap(values(key, matrix, part))))
                    .toList();
        });
    }

    /** Each variable's sizes without any of 1, by its name. */
    public Map<String, List<Integer>> shapes() {
        Map<String, List<Integer>> shapes = new LinkedHashMap<>();
        matrices.forEach((name, matrix) -> shapes.put(name, sizes(matrix)));
        return shapes;
    }

    private static List<Integer> sizes(MatVariable matrix) {
        return Arrays.stream(matrix.dimensions)
                .filter(size -> size != 1)
                .boxed()
                .toList();
    }

    private double[] values(String name, MatVariable matrix, Supplier<double[]> part) {
        double entries = MatVariable.entries(matrix.dimensions);
        if (entries * Double.BYTES > MatVariable.LIMIT_BYTES) {
            throw new InputException(
                    file,
                    shown(name) + " has more entries than the limit of " + MatVariable.LIMIT_BYTES / Double.BYTES);
        }
        try {
            double[] values = part.get();
            MatVariable.require(values.length == entries);
            return values;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new InputException(file, shown(name) + " is damaged; if MATLAB opens it, save it with -v7");
        }
    }

    /** A damaged file's names may hold anything. */
    private static String shown(String name) {
        return name.matches("[\\w.]+") ? name : InputException.quote(name);
    }

    /** As {@link #find}, where a file's only matrix needs no name. */
    public Values require(Setting name, String... usual) {
        return real(requireParts(name, usual));
    }

    /** The same for a variable that may be complex: its real part, and then any imaginary part. */
    public List<Values> requireParts(Setting name, String... usual) {
        return parts(name, matrices.size() == 1 ? matrices.keySet().toArray(new String[0]) : usual)
                .orElseThrow(() -> name.error("missing; name the variable in " + file + ": " + contents()));
    }

    /** The first of these variables that the file has, or its only matrix. */
    public Values usual(String... names) {
        return find(
                        Settings.empty().get("variable"),
                        matrices.size() == 1 ? matrices.keySet().toArray(new String[0]) : names)
                .orElseThrow(() -> new InputException(
                        file, "expected a matrix called " + String.join(" or ", names) + "; " + contents()));
    }

    /** Its variables, for a message. */
    public String contents() {
        return "it has "
                + (matrices.isEmpty()
                        ? "no matrix"
                        : matrices.keySet().stream()
                                .limit(20)
                                .map(InputException::quote)
                                .collect(Collectors.joining(", ")));
    }
}
