package lehr.eit.format;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Setting;
import lehr.files.Settings;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The real matrices of a MATLAB file of version 5 to 7. A field of a struct has a dotted name. */
final class MatFile {
    private static final int LIMIT_MEGABYTES = 64;

    private static final int HEADER = 128;

    private static final int DEEPEST = 4;

    final Path file;

    private final Map<String, Matrix> matrices = new LinkedHashMap<>();

    /**
     * One variable.
     *
     * @param name as in the file
     * @param dimensions its sizes, without any of 1
     * @param values column after column, as MATLAB keeps them
     */
    record Values(String name, List<Integer> dimensions, DoubleBuffer values) {
        String shape() {
            return dimensions.isEmpty()
                    ? "1"
                    : dimensions.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
    }

    MatFile(Path file) {
        this.file = file;
        byte[] bytes = InputFiles.bytes(file, LIMIT_MEGABYTES);
        String header = new String(bytes, 0, Math.min(HEADER, bytes.length), StandardCharsets.ISO_8859_1);
        if (header.startsWith("MATLAB 7.3") || !header.matches("(?s).{126}(IM|MI)")) {
            throw new InputException(
                    file,
                    (header.startsWith("MATLAB 7.3")
                                    ? "this is MATLAB's format 7.3, which is HDF5"
                                    : "this is no MATLAB file of version 5 to 7")
                            + "; save it with -v7");
        }
        try {
            new MatLayout(file)
                    .check(ByteBuffer.wrap(bytes)
                            .position(HEADER)
                            .order(header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN));
            Mat5.newReader(Sources.wrap(bytes))
                    .readMat()
                    .getEntries()
                    .forEach(entry -> collect(entry.getName(), entry.getValue(), 0));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "the MATLAB file is damaged or cut off");
        }
    }

    static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mat");
    }

    /** The variable that a setting names or, if it names none, the first of the usual ones that the file has. */
    Optional<Values> find(Setting name, String... usual) {
        Optional<String> found = name.isGiven()
                ? Optional.of(name.text())
                : Arrays.stream(usual).filter(matrices::containsKey).findFirst();
        return found.map(key -> {
            Matrix matrix = matrices.get(key);
            if (matrix == null) {
                throw name.error(file + " has no matrix " + InputException.quote(key) + "; " + contents());
            }
            if (matrix.isComplex()) {
                throw new InputException(
                        file, key + " is complex; save its real part, since the model has no capacitance");
            }
            try {
                return new Values(
                        key,
                        Arrays.stream(matrix.getDimensions())
                                .filter(size -> size != 1)
                                .boxed()
                                .toList(),
                        DoubleBuffer.wrap(IntStream.range(0, matrix.getNumElements())
                                .mapToDouble(matrix::getDouble)
                                .toArray()));
            } catch (RuntimeException e) {
                throw new InputException(file, key + " is damaged");
            }
        });
    }

    /** As {@link #find}, where a file's only matrix needs no name. */
    Values require(Setting name, String... usual) {
        return find(name, matrices.size() == 1 ? matrices.keySet().toArray(new String[0]) : usual)
                .orElseThrow(() -> name.error("missing; name the variable in " + file + ": " + contents()));
    }

    /** The first of these variables that the file has, or its only matrix. */
    Values usual(String... names) {
        return find(
                        Settings.empty().get("variable"),
                        matrices.size() == 1 ? matrices.keySet().toArray(new String[0]) : names)
                .orElseThrow(() -> new InputException(
                        file, "expected a matrix called " + String.join(" or ", names) + "; " + contents()));
    }

    private String contents() {
        return "it has "
                + (matrices.isEmpty()
                        ? "no matrix"
                        : matrices.keySet().stream()
                                .limit(20)
                                .map(InputException::quote)
                                .collect(Collectors.joining(", ")));
    }

    private void collect(String name, Array value, int depth) {
        if (value instanceof Matrix matrix
                && Arrays.stream(matrix.getDimensions()).asDoubleStream().reduce(Double.BYTES, (a, b) -> a * b)
                        <= MatLayout.LIMIT_BYTES) {
            matrices.put(name, matrix);
        } else if (value instanceof Struct struct && struct.getNumElements() == 1 && depth < DEEPEST) {
            struct.getFieldNames().forEach(field -> collect(name + "." + field, struct.get(field), depth + 1));
        }
    }
}
