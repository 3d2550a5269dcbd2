package lehr.eit.chest.internal.greit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/** Changes of a belt's normalised readings that arise at its electrodes, and that no image of the interior explains. */
final class BeltEffects {
    private final List<Quadrupole> readings;
    private final int electrodes;

    BeltEffects(List<Quadrupole> readings, int electrodes) {
        this.readings = readings;
        this.electrodes = electrodes;
    }

    /**
     * One row for each electrode's movement along the belt, by one spacing. A close pair acts as a dipole, so its
     * readings change as its length does.
     */
    Matrix movement() {
        return Matrix.of(
                electrodes,
                readings.size(),
                moved -> readings.stream()
                        .mapToDouble(r -> stretch(moved, r.source(), r.sink()) + stretch(moved, r.plus(), r.minus()))
                        .toArray());
    }

    /** The covariance of a gain for each pair of electrodes, whether it drives or reads. Its diagonal is 1. */
    Matrix pairGains() {
        return covariance((a, b) -> {
            int[] own = {pair(a.source(), a.sink()), pair(a.plus(), a.minus())};
            return Arrays.stream(own)
                            .filter(pair -> pair == pair(b.source(), b.sink()) || pair == pair(b.plus(), b.minus()))
                            .count()
                    / 2.0;
        });
    }

    /** A periodic kernel (MacKay, 1998) in the drive's and the channel's place on the ring, and in the reciprocal's. */
    Matrix smooth() {
        double[] nearness =
                Vectors.of(2 * electrodes, halves -> StrictMath.exp(StrictMath.cos(Math.PI * halves / electrodes) - 1));
        return covariance((a, b) -> {
            int drive = middle(a.source(), a.sink());
            int channel = middle(a.plus(), a.minus());
            int otherDrive = middle(b.source(), b.sink());
            int otherChannel = middle(b.plus(), b.minus());
            return nearness[Math.abs(drive - otherDrive)] * nearness[Math.abs(channel - otherChannel)]
                    + nearness[Math.abs(drive - otherChannel)] * nearness[Math.abs(channel - otherDrive)];
        });
    }

    private Matrix covariance(ToDoubleBiFunction<Quadrupole, Quadrupole> kernel) {
        int count = readings.size();
        return Matrix.of(
                count, count, i -> Vectors.of(count, j -> kernel.applyAsDouble(readings.get(i), readings.get(j))));
    }

    private double stretch(int moved, int first, int second) {
        return moved == second ? 1.0 / steps(first, second) : moved == first ? -1.0 / steps(first, second) : 0;
    }

    /** From one electrode to another, the short way round, with its sign. */
    private int steps(int from, int to) {
        return Math.floorMod(to - from + electrodes / 2, electrodes) - electrodes / 2;
    }

    /** In half steps from the first electrode. */
    private int middle(int first, int second) {
        return Math.floorMod(2 * first + steps(first, second), 2 * electrodes);
    }

    private int pair(int first, int second) {
        return Math.min(first, second) * electrodes + Math.max(first, second);
    }
}
