package lehr.eit.forward;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What an instrument drives, what it reads, and the order in which it lists one frame's readings: pattern after
 * pattern.
 *
 * @param currents amperes into the body
 * @param channels for each channel, the weight of every electrode's potential
 * @param driven what becomes of the channels that touch a driven electrode
 * @param rotating whether each pattern's list starts at the electrode that the current enters by, and not at the first
 * @param neighbours how many electrodes on each side of a driven one, by their numbers round the ring, count as driven
 *     when readings are ignored or omitted. 1 is EIDORS' {@code no_meas_current_next1}
 */
public record Protocol(PatternTable currents, PatternTable channels, Driven driven, boolean rotating, int neighbours) {
    /** One that treats the neighbours of a driven electrode as any others. */
    public Protocol(PatternTable currents, PatternTable channels, Driven driven, boolean rotating) {
        this(currents, channels, driven, rotating, 0);
    }

    /** Readings on a driven electrode hold its contact's voltage drop, so many instruments leave them out. */
    public enum Driven {
        /** Listed and used. */
        INCLUDED,
        /** Listed, but not used. */
        IGNORED,
        /** Not listed. */
        OMITTED
    }

    /** Reads every electrode's potential, against an arbitrary reference. */
    public static Protocol singleEnded(PatternTable currents) {
        return new Protocol(currents, singleChannels(currents.electrodes(), 1), Driven.INCLUDED, false);
    }

    /** Channel e reads electrode e, times a sign. */
    public static PatternTable singleChannels(int electrodes, double sign) {
        return new PatternTable(
                electrodes,
                IntStream.range(0, electrodes * electrodes)
                        .mapToDouble(i -> i % (electrodes + 1) == 0 ? sign : 0)
                        .toArray());
    }

    /** Channel e reads electrode e less electrode e + 1 + skip, times a sign. */
    public static PatternTable differentialChannels(int electrodes, int skip, double sign) {
        return Drives.skipping(electrodes, skip, sign);
    }

    /** Whether each channel reads one electrode against a reference, which may differ from pattern to pattern. */
    public boolean isSingleEnded() {
        return Arrays.stream(channels.row(0)).filter(weight -> weight != 0).count() == 1;
    }

    /** The channels that are listed under a pattern, in their order. */
    public int[] listed(int pattern) {
        double[] drive = currents.row(pattern);
        int count = channels.patterns();
        int first = rotating
                ? IntStream.range(0, drive.length)
                        .reduce((a, b) -> drive[b] > drive[a] ? b : a)
                        .orElseThrow()
                : 0;
        int[] touched = driven == Driven.OMITTED ? withNeighbours(drivenBy(pattern)) : new int[0];
        return IntStream.range(0, count)
                .map(i -> (first + i) % count)
                .filter(channel -> !touches(channel, touched))
                .toArray();
    }

    /** The readings of one frame. */
    public int count() {
        return IntStream.range(0, currents.patterns())
                .map(pattern -> listed(pattern).length)
                .sum();
    }

    /** The frame that it lists for these potentials. */
    public double[] read(PatternTable potentials) {
        PatternTable all = potentials.weighted(channels);
        return IntStream.range(0, currents.patterns())
                .boxed()
                .flatMapToDouble(
                        pattern -> Arrays.stream(listed(pattern)).mapToDouble(channel -> all.get(pattern, channel)))
                .toArray();
    }

    /**
     * A frame as one row a pattern and one column a channel, with NaN for all that is not used, or that involves a dead
     * electrode.
     */
    public PatternTable arrange(double[] frame, int... dead) {
        int count = channels.patterns();
        double[] values = new double[currents.patterns() * count];
        Arrays.fill(values, Double.NaN);
        int next = 0;
        for (int pattern = 0; pattern < currents.patterns(); pattern++) {
            int[] drivenNow = drivenBy(pattern);
            int[] ignored = driven == Driven.IGNORED ? withNeighbours(drivenNow) : new int[0];
            boolean lost = Arrays.stream(dead).anyMatch(electrode -> Arrays.binarySearch(drivenNow, electrode) >= 0);
            for (int channel : listed(pattern)) {
                boolean unused = lost || touches(channel, dead) || touches(channel, ignored);
                values[pattern * count + channel] = unused ? Double.NaN : frame[next];
                next++;
            }
        }
        return new PatternTable(count, values);
    }

    private int[] drivenBy(int pattern) {
        double least = 1e-6 * currents.flow(pattern);
        return IntStream.range(0, currents.electrodes())
                .filter(electrode -> Math.abs(currents.get(pattern, electrode)) > least)
                .toArray();
    }

    private int[] withNeighbours(int[] electrodes) {
        return neighbours == 0
                ? electrodes
                : Arrays.stream(electrodes)
                        .flatMap(electrode -> IntStream.rangeClosed(electrode - neighbours, electrode + neighbours))
                        .map(electrode -> Math.floorMod(electrode, currents.electrodes()))
                        .distinct()
                        .toArray();
    }

    private boolean touches(int channel, int[] electrodes) {
        for (int electrode : electrodes) {
            if (channels.get(channel, electrode) != 0) {
                return true;
            }
        }
        return false;
    }
}
