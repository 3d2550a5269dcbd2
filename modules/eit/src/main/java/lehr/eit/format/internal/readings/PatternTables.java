package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.Arrays;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.PatternTable;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Tables of drive patterns and of measurement channels, each of whose rows must sum to zero. */
public final class PatternTables {
    /** Currents rounded to a few digits do not sum to exactly zero. */
    private static final double BALANCE = 1e-3;

    private PatternTables() {}

    public static PatternTable currents(NumberTable table, int electrodes) {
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
    public static PatternTable channels(NumberTable table, int electrodes) {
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

    public static PatternTable balancedChannels(Path file, PatternTable channels) {
        if (channels.patterns() > PatternFiles.MOST_PATTERNS) {
            throw new InputException(
                    file, "found " + channels.patterns() + " channels; the limit is " + PatternFiles.MOST_PATTERNS);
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

    public static PatternTable balanced(Path file, PatternTable currents) {
        if (currents.patterns() > PatternFiles.MOST_PATTERNS) {
            throw new InputException(
                    file, "found " + currents.patterns() + " patterns; the limit is " + PatternFiles.MOST_PATTERNS);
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
}
