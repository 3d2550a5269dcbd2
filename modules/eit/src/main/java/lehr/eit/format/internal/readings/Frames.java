package lehr.eit.format.internal.readings;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Splits a voltage file's numbers into frames. */
public final class Frames {
    /** The most frames in a file. */
    static final int MOST = 10_000;

    private final Path file;
    private final Protocol protocol;
    private final int count;
    private final int patterns;

    public Frames(Path file, Protocol protocol) {
        this.file = file;
        this.protocol = protocol;
        count = protocol.count();
        patterns = protocol.currents().patterns();
    }

    /** One row a pattern, frame under frame; one row or one column a frame; or all in one run. */
    public List<double[]> of(NumberTable table) {
        Optional<NumberTable> named = NamedReadings.select(table, protocol);
        if (named.isPresent()) {
            return split(DoubleBuffer.wrap(named.orElseThrow().flat()));
        }
        if (table.column("frame|index|time").isPresent() && table.width() == count) {
            // One reading short, which the column that numbers the rows must not make up for.
            throw mismatch("rows of " + (count - 1) + " numbers after their label", List.of(), count - 1);
        }
        int width = count / patterns;
        PatternLayout layout = new PatternLayout(table, width, 'V');
        Optional<PatternTable> byPattern = width * patterns == count
                ? layout.matrix()
                        .filter(rows -> rows.patterns() == patterns
                                || (rows.patterns() % patterns == 0
                                        && table.column("pattern").isEmpty()))
                        .or(() -> layout.stream(patterns))
                : Optional.empty();
        double[] values = byPattern
                .or(() -> layout.frames(count, patterns))
                .map(PatternTable::toArray)
                .orElseThrow(() -> mismatch(
                        layout.shape(),
                        List.of(
                                table.rows().size(),
                                table.rows().get(0).size(),
                                table.rows().get(0).size() - 1),
                        table.withoutIndex().orElse(table).flat().length));
        return split(DoubleBuffer.wrap(values));
    }

    /** Channels, then patterns, then frames; or patterns by channels; or frames by readings. */
    public List<double[]> of(MatFile.Values variable) {
        List<Integer> sizes = variable.dimensions();
        DoubleBuffer values = variable.values();
        int first = sizes.isEmpty() ? 1 : sizes.get(0);
        boolean inOrder = first * patterns == count || first == count || sizes.size() == 1;
        boolean turned = sizes.size() == 2 && (sizes.get(1) == count || (first == patterns && values.limit() == count));
        if (values.limit() == 0 || values.limit() % count != 0 || !(inOrder || turned)) {
            throw mismatch(variable.shape() + " numbers in " + variable.name(), sizes, values.limit());
        }
        return split(
                inOrder
                        ? values
                        : DoubleBuffer.wrap(IntStream.range(0, values.limit())
                                .mapToDouble(i -> values.get(i % sizes.get(1) * first + i / sizes.get(1)))
                                .toArray()));
    }

    private List<double[]> split(DoubleBuffer values) {
        if (values.limit() / count > MOST) {
            throw new InputException(
                    file,
                    "found " + values.limit() / count + " frames; the limit is " + MOST + " frames, so split the file");
        }
        List<double[]> frames = new ArrayList<>();
        while (values.hasRemaining()) {
            double[] frame = new double[count];
            values.get(frame);
            if (Arrays.stream(frame).anyMatch(value -> Math.abs(value) > 1e100)) {
                throw new InputException(
                        file, "frame " + (frames.size() + 1) + " has an infinite voltage, expected a number or NaN");
            }
            frames.add(frame);
        }
        return frames;
    }

    private InputException mismatch(String found, List<Integer> sizes, int numbers) {
        int electrodes = protocol.currents().electrodes();
        String each = count == patterns * electrodes && protocol.isSingleEnded()
                ? electrodes + " electrodes"
                : Numbers.rounded((double) count / patterns, 4) + " readings";
        return new InputException(
                file,
                "found " + found + "; expected " + count + " voltages, for " + patterns + " patterns of " + each
                        + ", or whole frames of that many" + CountHint.of(protocol, sizes, numbers));
    }
}
