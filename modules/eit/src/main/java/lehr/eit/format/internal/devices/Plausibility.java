package lehr.eit.format.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.math.internal.algebra.Vectors;

/** How well some frames fit a list of readings. All are medians, since real recordings have a few wild readings. */
final class Plausibility {
    /** The frames that are enough to judge by. */
    static final int SAMPLE = 16;

    /** Real devices have a reciprocity error of 1 to 7%, and more where their channels' gains differ. */
    static final double RECIPROCAL = 0.25;

    private Plausibility() {}

    /** The difference over the mean size, from 0 to 2. */
    static double mismatch(double a, double b) {
        return 2 * Math.abs(a - b) / (Math.abs(a) + Math.abs(b));
    }

    /** The mismatch between readings and their reciprocals. */
    static double reciprocityError(List<Quadrupole> readings, List<double[]> frames) {
        int[] other = Ring.reciprocals(readings);
        return Vectors.median(frames.stream()
                .flatMapToDouble(frame -> IntStream.range(0, other.length)
                        .filter(i -> other[i] >= 0)
                        .mapToDouble(i -> mismatch(frame[i], frame[other[i]]))));
    }

    /** A warning if the readings are far from their reciprocals. */
    static List<String> reciprocityWarning(List<Quadrupole> readings, List<double[]> frames) {
        double error = reciprocityError(readings, frames);
        return error > RECIPROCAL
                ? List.of("readings differ from their reciprocals by " + Math.round(100 * error)
                        + "% in the median, where under 10% is usual; their order may not be the one assumed")
                : List.of();
    }

    /** In the adjacent protocol, the size of the readings next to the drive over that of those opposite. */
    static double nearOverFar(List<double[]> frames) {
        return size(frames, 2, 2) / size(frames, 6, 8);
    }

    private static double size(List<double[]> frames, int nearest, int farthest) {
        List<Quadrupole> readings = Ring.ADJACENT.readings();
        return Vectors.median(IntStream.range(0, readings.size())
                .filter(i -> {
                    int apart = Ring.ADJACENT.apart(
                            readings.get(i).source(), readings.get(i).plus());
                    return apart >= nearest && apart <= farthest;
                })
                .boxed()
                .flatMapToDouble(i -> frames.stream().mapToDouble(frame -> Math.abs(frame[i]))));
    }

    /** The share of all readings that are below zero. */
    static double negativeShare(List<double[]> frames) {
        return frames.stream()
                .flatMapToDouble(Arrays::stream)
                .map(value -> value < 0 ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** From 1 to -1: how far the signs are those of U(plus) - U(minus) on a uniform disc, weighted by its readings. */
    static double signAgreement(List<Quadrupole> readings, List<double[]> frames) {
        int electrodes = Ring.electrodes(readings);
        double sum = 0;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < readings.size(); i++) {
            double disc = onDisc(readings.get(i), electrodes);
            for (double[] frame : frames) {
                if (Double.isFinite(frame[i]) && frame[i] != 0) {
                    sum += disc * Math.signum(frame[i]);
                    total += Math.abs(disc);
                }
            }
        }
        return sum / total;
    }

    /** A warning if the signs are the opposite of those that the readings' names imply. */
    static List<String> signWarning(List<Quadrupole> readings, List<double[]> frames) {
        return signAgreement(readings, frames) < -0.5
                ? List.of("the readings have the opposite sign to U(plus) - U(minus) on a uniform body, and keep it")
                : List.of();
    }

    /** Up to 1: the cosine between the readings' sizes and those on a uniform disc. */
    static double likenessToDisc(List<Quadrupole> readings, List<double[]> frames) {
        int electrodes = Ring.electrodes(readings);
        double product = 0;
        double discSquares = 0;
        double squares = 0;
        for (int i = 0; i < readings.size(); i++) {
            int reading = i;
            double size = Vectors.median(frames.stream().mapToDouble(frame -> Math.abs(frame[reading])));
            if (size >= 0) {
                double disc = Math.abs(onDisc(readings.get(i), electrodes));
                product += disc * size;
                discSquares += disc * disc;
                squares += size * size;
            }
        }
        return product > 0 ? product / Math.sqrt(discSquares * squares) : 0;
    }

    /** The reading on a uniform disc with point electrodes, up to a positive factor. */
    static double onDisc(Quadrupole r, int electrodes) {
        return Math.log(chord(r.plus() - r.sink(), electrodes)
                * chord(r.minus() - r.source(), electrodes)
                / chord(r.plus() - r.source(), electrodes)
                / chord(r.minus() - r.sink(), electrodes));
    }

    private static double chord(int steps, int electrodes) {
        return Math.abs(Math.sin(Math.PI * steps / electrodes));
    }
}
