package lehr.eit.imaging.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.forward.PatternTable;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The measurement operator, from a transfer table to readings pattern after pattern, and its derivatives in the current
 * and gain errors. Immutable.
 */
final class InstrumentModel {
    final int patterns;
    final int channels;
    private final TransferLayout layout;

    /** Patterns by driven electrodes. */
    private final Matrix drive;

    /** Electrodes by channels. */
    private final Matrix measure;

    /** Each current that may be wrong by itself, as pattern and driven electrode. Pattern -1 stands for all. */
    private final List<int[]> sources = new ArrayList<>();

    private InstrumentModel(TransferLayout layout, Matrix drive, Matrix measure) {
        this.layout = layout;
        this.drive = drive;
        this.measure = measure;
        patterns = drive.rows;
        channels = measure.columns;
        for (int i = 0; i < patterns * layout.driven; i++) {
            if (drive.get(i / layout.driven, i % layout.driven) != 0) {
                sources.add(new int[] {i / layout.driven, i % layout.driven});
            }
        }
        if (sources.size() > 2 * patterns) {
            // Patterns that drive many electrodes at once come from a source on each.
            sources.clear();
            IntStream.range(0, layout.driven).forEach(electrode -> sources.add(new int[] {-1, electrode}));
        }
    }

    static InstrumentModel of(TransferLayout layout, PatternTable currents, PatternTable channels) {
        return new InstrumentModel(
                layout,
                Matrix.of(currents.patterns(), layout.driven, p -> Vectors.pick(currents.row(p), layout.order)),
                Matrix.of(
                                channels.patterns(),
                                layout.width,
                                c -> Arrays.copyOf(Vectors.pick(channels.row(c), layout.order), layout.width))
                        .transposed());
    }

    int readings() {
        return patterns * channels;
    }

    double[] read(double[] table) {
        return flat(drive.times(fold(table, layout.width).times(measure)));
    }

    Matrix read(Matrix tables) {
        return Matrix.of(tables.rows, readings(), row -> read(tables.row(row)));
    }

    /** The adjoint of {@link #read}: linear functionals of the readings, as functionals of the table. */
    TransferProjection adjoint(Matrix weights) {
        Matrix left = drive.transposed();
        Matrix right = measure.transposed();
        Matrix onTable = Matrix.of(
                weights.rows,
                layout.size(),
                row -> flat(left.times(fold(weights.row(row), channels)).times(right)));
        return new TransferProjection(layout, onTable.transposed());
    }

    /** The readings' Jacobian in the relative error of each current source. */
    Matrix currentJacobian(double[] table) {
        Matrix responses = fold(table, layout.width).times(measure);
        return Matrix.of(sources.size(), readings(), row -> {
            int[] source = sources.get(row);
            return outer(
                    Vectors.of(patterns, p -> source[0] < 0 || p == source[0] ? drive.get(p, source[1]) : 0),
                    responses.row(source[1]));
        });
    }

    /** The readings' Jacobian in the relative error of each electrode's gain. */
    Matrix gainJacobian(double[] table) {
        Matrix potentials = drive.times(fold(table, layout.width)).transposed();
        return Matrix.of(layout.order.length, readings(), e -> outer(potentials.row(e), measure.row(e)));
    }

    /** This shape across the channels, under each pattern alone. */
    Matrix byPattern(double[] shape) {
        return Matrix.of(patterns, readings(), p -> outer(Vectors.of(patterns, i -> i == p ? 1 : 0), shape));
    }

    /** This shape across the patterns, on each channel alone. */
    Matrix byChannel(double[] shape) {
        return Matrix.of(channels, readings(), c -> outer(shape, Vectors.of(channels, i -> i == c ? 1 : 0)));
    }

    /** The instrument with these current and gain errors. */
    InstrumentModel corrected(double[] currents, double[] gains) {
        Matrix newDrive = Matrix.stack(List.of(drive), drive.columns);
        for (int i = 0; i < sources.size(); i++) {
            int[] source = sources.get(i);
            for (int p = 0; p < patterns; p++) {
                newDrive.add(p, source[1], source[0] < 0 || p == source[0] ? currents[i] * drive.get(p, source[1]) : 0);
            }
        }
        return new InstrumentModel(layout, newDrive, measure.scaledRows(e -> e < gains.length ? 1 + gains[e] : 1));
    }

    /** A mask of the table: 1 where a reading that is present depends on the entry, and 0 elsewhere. */
    double[] observedEntries(double[] values) {
        boolean[] drives = new boolean[layout.driven];
        boolean[] reads = new boolean[layout.width];
        for (int i = 0; i < values.length; i++) {
            for (int e = 0; !Double.isNaN(values[i]) && e < layout.order.length; e++) {
                reads[e] |= measure.get(e, i % channels) != 0;
                if (e < layout.driven) {
                    drives[e] |= drive.get(i / channels, e) != 0;
                }
            }
        }
        return Vectors.of(layout.size(), i -> drives[i / layout.width] && reads[i % layout.width] ? 1 : 0);
    }

    static double[] outer(double[] rows, double[] columns) {
        double[] product = new double[rows.length * columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; rows[i] != 0 && j < columns.length; j++) {
                product[i * columns.length + j] = rows[i] * columns[j];
            }
        }
        return product;
    }

    static Matrix fold(double[] values, int width) {
        return Matrix.of(
                values.length / width, width, row -> Arrays.copyOfRange(values, row * width, (row + 1) * width));
    }

    private static double[] flat(Matrix matrix) {
        double[] values = new double[matrix.rows * matrix.columns];
        for (int row = 0; row < matrix.rows; row++) {
            matrix.block.copyOut(row, 0, matrix.columns, values, row * matrix.columns);
        }
        return values;
    }
}
