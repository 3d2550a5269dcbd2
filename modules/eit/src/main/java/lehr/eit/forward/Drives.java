package lehr.eit.forward;

import java.util.stream.IntStream;

/** The usual drive patterns, in amperes into the body. */
public final class Drives {
    private Drives() {}

    /**
     * Skip patterns: pattern p drives current in at electrode p and out at p + 1 + skip. Skip 0 is the adjacent drive.
     */
    public static PatternTable skipping(int electrodes, int skip, double amperes) {
        double[] currents = new double[electrodes * electrodes];
        for (int pattern = 0; pattern < electrodes; pattern++) {
            currents[pattern * electrodes + pattern] += amperes;
            currents[pattern * electrodes + (pattern + 1 + skip) % electrodes] -= amperes;
        }
        return new PatternTable(electrodes, currents);
    }

    /** cos kt for k = 1 to L/2, and then sin kt from k = 1: L - 1 patterns, with t = 0 at the first of L electrodes. */
    public static PatternTable trigonometric(int electrodes, double amperes) {
        return trigonometric(electrodes, amperes, 0);
    }

    /** The same with t = 0 at this electrode, from 0. */
    public static PatternTable trigonometric(int electrodes, double amperes, int zero) {
        int cosines = electrodes / 2;
        return new PatternTable(
                electrodes,
                IntStream.range(0, (electrodes - 1) * electrodes)
                        .mapToDouble(i -> {
                            int pattern = i / electrodes;
                            double angle = 2 * Math.PI * Math.floorMod(i - zero, electrodes) / electrodes;
                            return amperes
                                    * (pattern < cosines
                                            ? StrictMath.cos((pattern + 1) * angle)
                                            : StrictMath.sin((pattern + 1 - cosines) * angle));
                        })
                        .toArray());
    }
}
