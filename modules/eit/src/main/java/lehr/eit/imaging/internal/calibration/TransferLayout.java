package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lehr.eit.forward.PatternTable;
import lehr.eit.math.internal.algebra.Block;

/**
 * The layout of a transfer table (transfer impedance matrix): each electrode's potential for one ampere into each
 * driven electrode, which leaves evenly by all. The table lies row after row in one array.
 */
public final class TransferLayout {
    /** The electrodes in the table's order, the driven ones first. */
    final int[] order;

    final int driven;
    final int width;

    TransferLayout(PatternTable currents) {
        IntPredicate isDriven = electrode ->
                IntStream.range(0, currents.patterns()).anyMatch(pattern -> currents.get(pattern, electrode) != 0);
        int[] first = IntStream.range(0, currents.electrodes()).filter(isDriven).toArray();
        driven = first.length;
        order = IntStream.concat(
                        Arrays.stream(first),
                        IntStream.range(0, currents.electrodes()).filter(isDriven.negate()))
                .toArray();
        width = Block.padded(order.length);
    }

    /** The length of a table's array. */
    public int size() {
        return driven * width;
    }
}
