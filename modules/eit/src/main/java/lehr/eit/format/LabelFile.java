package lehr.eit.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.imaging.Score;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** A segmentation as a file: 256 x 256 labels, the first row at the top. */
public final class LabelFile {
    private static final int SIDE = Score.SIDE;

    private LabelFile() {}

    /**
     * The labels of a table, or of a MATLAB file's {@code truth}, {@code reconstruction} or only matrix, row after row.
     */
    public static int[] read(Path file) {
        double[] values = MatFile.isNamedSo(file) ? matrix(file) : table(file);
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0 && values[i] != 1 && values[i] != 2) {
                throw new InputException(
                        file,
                        "row " + (i / SIDE + 1) + ", column " + (i % SIDE + 1) + ": found " + Numbers.brief(values[i])
                                + ", expected a label: 0, 1 or 2");
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    static String text(int[] labels) {
        StringBuilder text = new StringBuilder(2 * labels.length);
        for (int i = 0; i < labels.length; i++) {
            text.append((char) ('0' + labels[i])).append((i + 1) % SIDE == 0 ? '\n' : ',');
        }
        return text.toString();
    }

    private static double[] matrix(Path file) {
        MatFile.Values found = new MatFile(file).usual("truth", "reconstruction");
        if (!found.dimensions().equals(List.of(SIDE, SIDE))) {
            throw new InputException(
                    file, found.name() + " is " + found.shape() + ", expected " + SIDE + " x " + SIDE + " labels");
        }
        return Vectors.of(SIDE * SIDE, i -> found.values().get(i % SIDE * SIDE + i / SIDE));
    }

    private static double[] table(Path file) {
        NumberTable whole = NumberTable.read(file).requireComplete();
        NumberTable table = whole.width() == SIDE + 1 ? whole.withoutIndex().orElse(whole) : whole;
        double[] values = table.flat();
        if (!table.isRectangular() || table.width() != SIDE) {
            throw new InputException(
                    file,
                    "found " + values.length + " numbers in " + table.rows().size() + " rows, expected " + SIDE + " x "
                            + SIDE + " labels");
        }
        // Pandas heads the columns with their numbers, which no row of labels can be.
        boolean headed = values.length == (SIDE + 1) * SIDE
                && IntStream.range(0, SIDE).allMatch(i -> values[i] == values[0] + i);
        if (!headed && values.length != SIDE * SIDE) {
            throw new InputException(
                    file, "found " + table.rows().size() + " rows, expected " + SIDE + " x " + SIDE + " labels");
        }
        return Arrays.copyOfRange(values, values.length - SIDE * SIDE, values.length);
    }
}
