package lehr.eit.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.format.internal.readings.PatternTables;
import lehr.eit.format.internal.readings.VoltageText;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Reads and writes the files that have one number for each pattern and electrode. */
public final class PatternFiles {
    /** The most drive patterns. */
    public static final int MOST_PATTERNS = 1024;

    private PatternFiles() {}

    /**
     * Amperes, from one row a pattern and one column an electrode, or from triples of the electrode that the current
     * enters by, the one that it leaves by, and its size.
     */
    public static PatternTable currents(Path file, int electrodes) {
        return PatternTables.currents(NumberTable.read(file), electrodes);
    }

    /** Each frame's volts, in the protocol's order. An empty cell or NaN is a missing reading. */
    public static List<double[]> voltages(Path file, Protocol protocol) {
        return VoltageText.read(file, protocol).frames();
    }

    /**
     * Frames as CSV that {@link #voltages} reads: one row a pattern for a single frame, and one row a frame for
     * several.
     */
    public static String csv(List<double[]> frames, Protocol protocol) {
        int patterns = protocol.currents().patterns();
        if (frames.size() > 1
                || IntStream.range(0, patterns)
                                .map(pattern -> protocol.listed(pattern).length)
                                .distinct()
                                .count()
                        > 1) {
            return csv(
                    new PatternTable(
                            frames.get(0).length,
                            frames.stream().flatMapToDouble(Arrays::stream).toArray()),
                    "frame",
                    "reading");
        }
        boolean byElectrode =
                protocol.isSingleEnded() && !protocol.rotating() && protocol.driven() != Protocol.Driven.OMITTED;
        return csv(
                new PatternTable(frames.get(0).length / patterns, frames.get(0)),
                "pattern",
                byElectrode ? "electrode" : "reading");
    }

    /** A table as CSV, with a header and a column of pattern numbers. */
    public static String csv(PatternTable table) {
        return csv(table, "pattern", "electrode");
    }

    private static String csv(PatternTable table, String rows, String columns) {
        StringBuilder text = new StringBuilder(rows);
        for (int column = 1; column <= table.electrodes(); column++) {
            text.append(',').append(columns).append('-').append(column);
        }
        for (int row = 0; row < table.patterns(); row++) {
            text.append('\n').append(row + 1);
            for (double value : table.row(row)) {
                text.append(',').append(Numbers.exact(value));
            }
        }
        return text.append('\n').toString();
    }
}
