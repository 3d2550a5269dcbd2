package lehr.aircraft.format.internal.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lehr.files.internal.Notices;

/** Puts an airfoil's points into Selig's order: from the trailing edge round the nose and back. */
public final class SeligOrder {
    /** Within this share of the chord a point is at the nose. Coarse tables have their next station at 2.5%. */
    private static final double NEAR = 0.03;

    private final List<double[]> points;
    private final double least;
    private final double chord;

    private SeligOrder(List<double[]> points) {
        this.points = points;
        DoubleSummaryStatistics x =
                points.stream().mapToDouble(point -> point[0]).summaryStatistics();
        least = x.getMin();
        chord = x.getMax() - least;
    }

    /**
     * From Selig's order, from two sides that run the same way (Lednicer's), or from a loop that starts at the least x.
     * Points in no such order come back as they are.
     */
    public static List<double[]> inSeligOrder(Path file, List<double[]> points) {
        if (points.size() < 3) {
            return points;
        }
        SeligOrder given = new SeligOrder(points);
        List<double[]> ordered = given.ordered();
        if (!new SeligOrder(ordered).isBluntAft()) {
            return ordered;
        }
        if (given.share(0) > 1 - NEAR && given.share(points.size() - 1) > 1 - NEAR) {
            Notices.add(file, "the outline is blunt at its greatest x, which is taken for the trailing edge as in AVL");
            return ordered;
        }
        Notices.add(file, "the nose is at the greatest x, so the outline is turned round");
        return new SeligOrder(points.stream()
                        .map(point -> new double[] {-point[0], point[1]})
                        .toList())
                .ordered();
    }

    private double share(int index) {
        return (points.get(index)[0] - least) / chord;
    }

    private List<double[]> ordered() {
        int count = points.size();
        for (int i = 2; i < count - 1; i++) {
            if (Math.abs(share(i) - share(i - 1)) > 1 - 2 * NEAR && Math.abs(share(i) - share(0)) < NEAR) {
                return joined(points.subList(0, i), points.subList(i, count));
            }
        }
        if (share(0) < NEAR && share(count - 1) < NEAR) {
            int tail = IntStream.range(0, count)
                    .filter(i -> share(i) == 1)
                    .findFirst()
                    .orElse(0);
            boolean open = tail + 1 < count && share(tail + 1) > 1 - 1e-4;
            return joined(points.subList(0, tail + 1), points.subList(open ? tail + 1 : tail, count));
        }
        return points;
    }

    private List<double[]> joined(List<double[]> first, List<double[]> second) {
        List<double[]> all = fromTheNose(first);
        List<double[]> other = fromTheNose(second);
        if (Math.max(all.get(0)[0], other.get(0)[0]) - least > NEAR * chord) {
            return points;
        }
        Collections.reverse(all);
        all.addAll(other);
        return all;
    }

    private static List<double[]> fromTheNose(List<double[]> side) {
        List<double[]> copy = new ArrayList<>(side);
        if (side.get(0)[0] > side.get(side.size() - 1)[0]) {
            Collections.reverse(copy);
        }
        return copy;
    }

    /** An ordinary section is three times as thick at 5% of its chord as at 95%, or more. */
    private boolean isBluntAft() {
        double aft = thicknessAt(0.95);
        return aft > 0.01 * chord && aft > 2 * thicknessAt(0.05);
    }

    private double thicknessAt(double place) {
        DoubleSummaryStatistics y = IntStream.range(1, points.size())
                .filter(i -> share(i - 1) < place != share(i) < place)
                .mapToDouble(i -> points.get(i)[1]
                        + (points.get(i - 1)[1] - points.get(i)[1]) * (place - share(i)) / (share(i - 1) - share(i)))
                .summaryStatistics();
        return y.getCount() < 2 ? Double.NaN : y.getMax() - y.getMin();
    }
}
