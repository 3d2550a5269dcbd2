package lehr.eit.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Reads and writes the files that have one number for each pattern and electrode. */
public final class PatternFiles {
    /** The most drive patterns. */
    public static final int MOST_PATTERNS = 1024;
    /** Currents rounded to a few digits do not sum to exactly zero. */
    private static final double BALANCE = 1e-3;

    private PatternFiles() {}

    /**
     * Amperes, from one row a pattern and one column an electrode, or from triples of the electrode that the current
     * enters by, the one that it leaves by, and its size.
     */
    public static PatternTable currents(Path file, int electrodes) {
        return currents(NumberTable.read(file), electrodes);
    }

    static PatternTable currents(NumberTable table, int electrodes) {
        Path file = table.file();
        PatternLayout layout = new PatternLayout(table.requireComplete(), electrodes, 'A');
        PatternTable currents = layout.triples()
                .or(layout::matrix)
                .orElseThrow(() -> new InputException(
                        file,
                        "found " + layout.shape() + "; expected one row a pattern with a column for each of the mesh's "
                                + electrodes + " electrodes, or triples of electrode in, electrode out and amperes"));
        return balanced(file, currents);
    }

    /** The weight of each electrode's potential in each channel: one row a channel. */
    static PatternTable channels(NumberTable table, int electrodes) {
        PatternLayout layout = new PatternLayout(table.requireComplete(), electrodes, 'V');
        return balancedChannels(
                table.file(),
                layout.matrix()
                        .orElseThrow(() -> new InputException(
                                table.file(),
                                "found " + layout.shape()
                                        + "; expected one row a channel, with a weight for each of the mesh's "
                                        + electrodes + " electrodes")));
    }

    static PatternTable balancedChannels(Path file, PatternTable channels) {
        if (channels.patterns() > MOST_PATTERNS) {
            throw new InputException(file, "found " + channels.patterns() + " channels; the limit is " + MOST_PATTERNS);
        }
        for (int channel = 0; channel < channels.patterns(); channel++) {
            double sum = Arrays.stream(channels.row(channel)).sum();
            if (!(Math.abs(sum) < BALANCE * channels.flow(channel))) {
                throw new InputException(
                        file,
                        "the weights of channel " + (channel + 1) + " sum to " + Numbers.brief(sum)
                                + ", expected a difference of potentials, which sums to 0");
            }
        }
        return channels;
    }

    static PatternTable balanced(Path file, PatternTable currents) {
        if (currents.patterns() > MOST_PATTERNS) {
            throw new InputException(file, "found " + currents.patterns() + " patterns; the limit is " + MOST_PATTERNS);
        }
        for (int pattern = 0; pattern < currents.patterns(); pattern++) {
            double sum = Arrays.stream(currents.row(pattern)).sum();
            double flow = currents.flow(pattern);
            if (flow == 0) {
                throw new InputException(file, "pattern " + (pattern + 1) + " drives no current");
            }
            if (!(Math.abs(sum) <= BALANCE * flow)) {
                throw new InputException(
                        file,
                        "the currents of pattern " + (pattern + 1) + " sum to " + Numbers.brief(sum)
                                + " A, expected 0");
            }
        }
        return currents;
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
