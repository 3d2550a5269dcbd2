package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.anneal.internal.math.SymmetricEigen;
import lehr.anneal.internal.math.Vectors;

/** The points that a {@link TrustRegion} has seen: which are near, where they leave a gap, and where they fail. */
final class KnownPoints {
    /** A point, with the step that leads to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Neighbour(Sample sample, double[] step, double distance) {}

    /**
     * A point in the direction that the others cover least.
     *
     * @param coverage about the number of points that lie in that direction
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Gap(double[] x, double coverage) {}

    /** A model takes this share of a full quadratic's points, and some more, up to a limit. */
    private static final double FULL_SHARE = 0.85;

    private static final int EXTRA_POINTS = 8;
    private static final int MOST_POINTS = 100;

    /** The points that are kept, as a multiple of a model's. */
    private static final double REMEMBERED = 1.5;

    /** Points cover a gap up to this multiple of its distance. */
    private static final double REACH = 1.3;

    /** How much more the downhill side of a gap is worth, and the steps within which a failure lessens its worth. */
    private static final double DOWNHILL = 1.5;

    private static final double CLEARANCE = 1.5;

    /** An edge is taken from so many failures within so many radii. A single one may be chance. */
    private static final int LEAST_FAILURES = 2;

    private static final double FAILURE_REACH = 30;

    /** Where in the margin the steps end: 0 is its middle, and 1 is at the points that have values. */
    private static final double CAUTION = 0.5;

    private final Metric metric;
    private final int n;
    private final int modelSize;
    private final List<Sample> valued = new ArrayList<>();
    private final List<Sample> failed = new ArrayList<>();

    KnownPoints(Metric metric, int dimension, int batchSize) {
        this.metric = metric;
        n = dimension;
        double full = (n + 1) * (n + 2) / 2.0;
        modelSize = (int) Math.min(Math.max(MOST_POINTS, 4 * n), FULL_SHARE * full + EXTRA_POINTS + batchSize - 1);
    }

    void add(Sample sample) {
        (sample.isFinite() ? valued : failed).add(sample);
    }

    /** Those that a model about a centre is fitted to, nearest first. The farthest points are forgotten. */
    List<Neighbour> nearest(double[] centre) {
        return nearest(valued, centre).stream()
                .filter(one -> one.distance() > 0)
                .limit(modelSize)
                .toList();
    }

    private List<Neighbour> nearest(List<Sample> samples, double[] centre) {
        List<Neighbour> sorted = samples.stream()
                .map(sample -> {
                    double[] step = metric.step(centre, sample.x());
                    return new Neighbour(sample, step, Vectors.norm(step));
                })
                .sorted(Comparator.comparingDouble(Neighbour::distance))
                .limit((long) (REMEMBERED * modelSize))
                .toList();
        samples.clear();
        sorted.forEach(one -> samples.add(one.sample()));
        return sorted;
    }

    /** The gap at a distance from a centre, given further points that will be evaluated. It lies downhill if it can. */
    Gap gap(double[] centre, double distance, List<double[]> pending, double[] gradient) {
        double[][] scatter = new double[n][n];
        double reach = REACH * distance;
        Stream.concat(valued.stream().map(Sample::x), pending.stream()).forEach(x -> {
            double[] step = metric.step(centre, x);
            double squared = Vectors.dot(step, step);
            double far = squared / (reach * reach);
            double weight = 1 / (distance * distance + squared) / (1 + far * far);
            for (int i = 0; i < n && weight * squared > 1e-4; i++) {
                Vectors.add(scatter[i], weight * step[i], step);
            }
        });
        return SymmetricEigen.of(scatter)
                .map(eigen -> {
                    int least = Vectors.order(eigen.values())[0];
                    double[] axis = eigen.vectors()[least];
                    double[] step = Vectors.scaled(Vectors.dot(axis, gradient) > 0 ? -distance : distance, axis);
                    double[] ahead = metric.moved(centre, step);
                    double[] behind = metric.moved(centre, Vectors.scaled(-1, step));
                    boolean blocked = worth(centre, behind, step) > DOWNHILL * worth(centre, ahead, step);
                    return new Gap(blocked ? behind : ahead, eigen.values()[least]);
                })
                .orElse(new Gap(centre, Double.POSITIVE_INFINITY));
    }

    /** Less if a bound has cut the step short, or a point near its end has failed. */
    private double worth(double[] centre, double[] x, double[] step) {
        double clearance = failed.stream()
                .mapToDouble(one -> Vectors.norm(metric.step(x, one.x())))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.abs(Vectors.dot(metric.step(centre, x), step))
                * Math.min(1, clearance / Vectors.norm(step) / CLEARANCE);
    }

    /**
     * The side on which points have values, if a plane parts the nearby ones from those that failed. It is the plane of
     * the widest margin, as in a support vector machine.
     */
    Optional<HalfSpace> safeSide(double[] centre, double radius) {
        double reach = FAILURE_REACH * radius;
        List<Neighbour> bad = nearest(failed, centre).stream()
                .filter(one -> one.distance() < reach)
                .toList();
        if (bad.size() < LEAST_FAILURES) {
            return Optional.empty();
        }
        // The unknowns are the normal and the offset. The offset is scaled so that it is all but free.
        double lever = 100 * radius;
        List<HalfSpace> margins = Stream.concat(
                        bad.stream(), nearest(valued, centre).stream().filter(one -> one.distance() < reach))
                .map(one -> {
                    double[] row = Arrays.copyOf(one.step(), n + 1);
                    row[n] = lever;
                    return new HalfSpace(Vectors.scaled(one.sample().isFinite() ? 1 : -1, row), 1);
                })
                .toList();
        ActiveSetQp plane = TrustRegionStep.nearest(new double[n + 1], margins);
        return plane.feasible
                ? Optional.of(new HalfSpace(Arrays.copyOf(plane.point, n), lever * plane.point[n] + CAUTION))
                : Optional.empty();
    }
}
