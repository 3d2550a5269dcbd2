package lehr.eit.format.internal.matlab;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A numeric or logical array of a MATLAB file, whose values are decoded only when asked for. */
final class MatVariable {
    /** Of the unpacked variables, and of any one as a dense array of doubles. */
    static final int LIMIT_BYTES = 128 << 20;

    /** Structs within structs are searched this far. */
    static final int DEEPEST = 4;

    final int[] dimensions;
    /** Dense, column after column. It throws if they are damaged. */
    final Supplier<double[]> values;

    /** The imaginary parts likewise, if it is complex. */
    final Optional<Supplier<double[]>> imaginary;

    /** The parts give the real values for 0, and the imaginary ones for 1. */
    MatVariable(int[] dimensions, boolean complex, IntFunction<double[]> parts) {
        require(Arrays.stream(dimensions).allMatch(size -> size >= 0));
        this.dimensions = dimensions;
        values = () -> parts.apply(0);
        imaginary = complex ? Optional.of(() -> parts.apply(1)) : Optional.empty();
    }

    /** The number of entries, as a double so that it cannot overflow. */
    static double entries(int[] dimensions) {
        return Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** Expands compressed sparse columns. */
    static double[] dense(int[] dimensions, double[] starts, double[] rows, double[] nonzeros) {
        require(dimensions.length == 2 && starts.length == dimensions[1] + 1 && starts[0] == 0);
        double[] dense = new double[dimensions[0] * dimensions[1]];
        for (int column = 0; column < dimensions[1]; column++) {
            require(starts[column] <= starts[column + 1]);
            for (int entry = (int) starts[column]; entry < starts[column + 1]; entry++) {
                dense[column * dimensions[0] + Objects.checkIndex((int) rows[entry], dimensions[0])] += nonzeros[entry];
            }
        }
        return dense;
    }

    /** Throws unless the file is as its format says. {@link MatFile} words the message. */
    static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("malformed");
        }
    }
}
