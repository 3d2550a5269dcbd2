package lehr.eit.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.format.internal.readings.PatternTables;
import lehr.eit.format.internal.readings.VoltageText;
import lehr.eit.format.internal.readings.Voltages;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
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
        Voltages frames = VoltageText.read(file, protocol).frames();
        if (frames.isComplex()) {
            throw new InputException(file, "found complex readings, expected real ones");
        }
        return frames.real();
    }

    /** The same for a file that may be complex. */
    public static List<Phasors> complexVoltages(Path file, Protocol protocol) {
        Voltages frames = VoltageText.read(file, protocol).frames();
        return IntStream.range(0, frames.real().size())
                .mapToObj(frame -> Phasors.of(
                        frames.real().get(frame),
                        frames.isComplex() ? frames.imaginary().get(frame) : new double[protocol.count()]))
                .toList();
    }

    /** As {@link #csv(List, Protocol)}, with two columns a reading, whose headings end in :re and :im. */
    public static String complexCsv(List<Phasors> frames, Protocol protocol) {
        List<String> real = csv(frames.stream().map(Phasors::real).toList(), protocol)
                .lines()
                .toList();
        List<String> imaginary = csv(frames.stream().map(Phasors::imaginary).toList(), protocol)
                .lines()
                .toList();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < real.size(); row++) {
            String[] re = real.get(row).split(",", -1);
            String[] im = imaginary.get(row).split(",", -1);
            text.append(re[0]);
            for (int column = 1; column < re.length; column++) {
                text.append(',').append(re[column]).append(row == 0 ? ":re," : ",");
                text.append(im[column]).append(row == 0 ? ":im" : "");
            }
            text.append('\n');
        }
        return text.toString();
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
