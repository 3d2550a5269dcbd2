package lehr.eit.format.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;

/**
 * Frames of numbers that do not say which readings they are.
 *
 * @param sample the first few frames
 */
record BareMatrix(int frames, int width, List<double[]> sample, StreamedRecording.Source source) {
    /** The numbers a frame that have a usual meaning. */
    static final List<Integer> WIDTHS = List.of(208, 256, 736, 928, 1024);

    static final String WIDTHS_IN_WORDS = "208, 256, 736, 928 or 1024";

    private static final int LARGEST_SKIP = 14;

    /** One way to read a matrix, and its sample when read so. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Layout(
            BareMatrix matrix, Ring ring, boolean rotating, List<Quadrupole> readings, int[] places, double error) {
        List<double[]> sample() {
            return matrix.sampleAt(places);
        }
    }

    static BareMatrix of(int frames, int width, StreamedRecording.Entries entries) {
        List<double[]> sample = new ArrayList<>();
        StreamedRecording.Source.of(Math.min(frames, Plausibility.SAMPLE), width, entries)
                .forEach(frame -> sample.add(frame.clone()));
        return new BareMatrix(frames, width, sample, StreamedRecording.Source.of(frames, width, entries));
    }

    /** A matrix with a row a frame and with a column a frame, as far as its sizes allow. */
    static List<BareMatrix> orientations(int rows, int columns, StreamedRecording.Entries byRowAndColumn) {
        List<BareMatrix> ways = new ArrayList<>();
        if (WIDTHS.contains(columns) && rows > 0) {
            ways.add(of(rows, columns, byRowAndColumn));
        }
        if (WIDTHS.contains(rows) && columns > 0) {
            ways.add(of(columns, rows, (column, row) -> byRowAndColumn.get(row, column)));
        }
        return ways;
    }

    /** The recording in the orientation, order and skip that fit the readings best. */
    static ComplexRecording recording(List<BareMatrix> ways, String device, OptionalDouble rate, List<String> noted) {
        Layout layout =
                best(ways.stream().flatMap(way -> way.layouts().stream()).toList());
        List<double[]> sample = layout.sample();
        List<String> warnings = new ArrayList<>(noted);
        warnings.addAll(Plausibility.reciprocityWarning(layout.readings(), sample));
        Ring ring = layout.ring();
        if (layout.rotating()) {
            warnings.add("by their reciprocals the readings are in rotating order, and are read so");
        }
        if (!ring.equals(Ring.ADJACENT)) {
            warnings.add("the file does not name its protocol; 32 electrodes with a skip of " + ring.skip()
                    + " fit the readings best");
        }
        boolean magnitudes = ring.skip() > 0 && Plausibility.negativeShare(sample) == 0;
        if (magnitudes) {
            warnings.add("the readings are magnitudes, and are given the signs of a uniform disc");
        }
        double sign = Plausibility.signAgreement(layout.readings(), sample) < -0.5 ? -1 : 1;
        double[] signs = layout.readings().stream()
                .mapToDouble(r -> magnitudes ? Math.copySign(1, Plausibility.onDisc(r, ring.electrodes())) : sign)
                .toArray();
        return new StreamedRecording(
                device,
                layout.readings(),
                false,
                layout.matrix().frames(),
                rate,
                warnings,
                layout.matrix().source().select(layout.places(), i -> signs[i]));
    }

    /** Reciprocity tells the order but hardly the skip, which shows in where the large readings are. */
    private static Layout best(List<Layout> layouts) {
        Layout order = layouts.stream()
                .filter(layout -> layout.error() < Plausibility.RECIPROCAL)
                .min(Comparator.comparingDouble(Layout::error))
                .orElse(layouts.get(0));
        Layout best = order;
        double most = -1;
        for (Layout layout : layouts) {
            if (layout.matrix().equals(order.matrix()) && layout.rotating() == order.rotating()) {
                double likeness = Plausibility.likenessToDisc(layout.readings(), layout.sample());
                if (likeness > most) {
                    most = likeness;
                    best = layout;
                }
            }
        }
        return best;
    }

    /** Those in fixed order come first, as the ones to assume. */
    private List<Layout> layouts() {
        List<Ring> rings = width <= 256
                ? List.of(Ring.ADJACENT)
                : IntStream.rangeClosed(0, LARGEST_SKIP)
                        .mapToObj(skip -> new Ring(32, skip))
                        .toList();
        // A frame lists all channels, or those off the driven electrodes, or also leaves out their neighbours.
        int steps = width == 736 ? 1 : 0;
        boolean listsAll = width == 256 || width == 1024;
        List<Layout> layouts = new ArrayList<>();
        for (boolean rotating : new boolean[] {false, true}) {
            for (Ring ring : rings) {
                List<Quadrupole> stored = listsAll ? ring.all(rotating) : ring.clear(rotating, steps);
                if (stored.size() == width) {
                    List<Quadrupole> readings = ring.clear(false, steps);
                    int[] places = Ring.places(readings, stored);
                    double error = Plausibility.reciprocityError(readings, sampleAt(places));
                    layouts.add(new Layout(this, ring, rotating, readings, places, error));
                }
            }
        }
        return layouts;
    }

    List<double[]> sampleAt(int[] places) {
        return sample.stream()
                .map(frame -> Arrays.stream(places).mapToDouble(i -> frame[i]).toArray())
                .toList();
    }
}
