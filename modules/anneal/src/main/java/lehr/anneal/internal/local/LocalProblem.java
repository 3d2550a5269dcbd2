package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.internal.math.Vectors;

/** What a local search sees of a problem: the coordinates that it moves, as shares of their ranges. */
public final class LocalProblem {
    /** Above this dimension the linear algebra of a step costs more than most functions do. */
    public static final int MAX_DIMENSION = 200;

    private static final double SHORTEST_STEP_ULPS = 16;

    final int batchSize;

    /** The typical size of the cost's and each constraint's variation. */
    final double[] scales;

    private final Coordinates box;
    private final int[] active;
    private final UnaryOperator<double[][]> function;
    private final Rounding[] rounding;

    /**
     * Describes it.
     *
     * @param withIntegers whether integers move too, as in a relaxation but with each step rounded
     * @param function from points to the cost and the constraints of each
     * @param sample some points, at least one, which give the scales and the rounding errors
     */
    public LocalProblem(
            Coordinates box,
            boolean withIntegers,
            UnaryOperator<double[][]> function,
            int batchSize,
            List<Sample> sample) {
        this.box = box;
        this.function = function;
        this.batchSize = batchSize;
        active = IntStream.range(0, box.count())
                .filter(i -> box.isContinuous(i) || (withIntegers && box.isInteger(i)))
                .toArray();
        rounding = new Rounding[sample.get(0).values().length];
        Arrays.setAll(rounding, i -> new Rounding());
        sample.forEach(this::see);
        scales = Vectors.of(rounding.length, i -> spread(sample.stream().mapToDouble(one -> one.values()[i])));
    }

    /** Whether the box has a continuous coordinate, and a dimension within the limit. */
    public static boolean supports(Coordinates box) {
        return box.count() <= MAX_DIMENSION && IntStream.range(0, box.count()).anyMatch(box::isContinuous);
    }

    /** Whether it has integers, and a dimension within the limit. */
    public static boolean hasIntegers(Coordinates box) {
        return box.count() <= MAX_DIMENSION && IntStream.range(0, box.count()).anyMatch(box::isInteger);
    }

    /**
     * From the minimum to the lower quartile, since a search stays among low values and high ones may be outliers. It
     * is 1 if the values are all alike.
     */
    public static double spread(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().distinct().toArray();
        return sorted.length < 2 ? 1 : sorted[Math.max(1, sorted.length / 4)] - sorted[0];
    }

    int dimension() {
        return active.length;
    }

    boolean isContinuous(int j) {
        return box.isContinuous(active[j]);
    }

    /** How far a coordinate can rise, or fall. */
    double room(double[] x, int j, boolean up) {
        int i = active[j];
        return Math.abs(snapped(i, up ? box.upper(i) : box.lower(i)) - x[i]) / box.width(i);
    }

    /** The shortest step of a coordinate over which a difference is more than rounding. */
    double resolution(double[] x, int j) {
        int i = active[j];
        return (box.isContinuous(i) ? SHORTEST_STEP_ULPS * Math.ulp(x[i]) : 1) / box.width(i);
    }

    private double snapped(int i, double value) {
        double inside = box.clamp(i, value);
        return box.isContinuous(i) ? inside : Math.min(box.upper(i) - 0.5, Math.floor(inside + 0.5));
    }

    /** The point after a multiple of a step, clamped to the bounds. */
    double[] moved(double[] x, double length, double[] step) {
        double[] moved = x.clone();
        for (int j = 0; j < active.length; j++) {
            moved[active[j]] = snapped(active[j], x[active[j]] + length * step[j] * box.width(active[j]));
        }
        return moved;
    }

    double[] movedAlong(double[] x, int j, double step) {
        double[] moved = x.clone();
        moved[active[j]] = snapped(active[j], x[active[j]] + step * box.width(active[j]));
        return moved;
    }

    double distance(double[] from, double[] to, int j) {
        return (to[active[j]] - from[active[j]]) / box.width(active[j]);
    }

    double[] step(double[] from, double[] to) {
        return Vectors.of(active.length, j -> distance(from, to, j));
    }

    /** The rounding error of the cost or a constraint at a point, over its scale. */
    double roundingError(Sample at, int output) {
        return rounding[output].at(at.values()[output]) / scales[output];
    }

    double scaled(Sample at, int output) {
        return at.values()[output] / scales[output];
    }

    public List<Sample> evaluate(List<double[]> points) {
        double[][] values = function.apply(points.toArray(double[][]::new));
        List<Sample> samples = IntStream.range(0, values.length)
                .mapToObj(i -> new Sample(points.get(i), values[i]))
                .toList();
        samples.forEach(this::see);
        return samples;
    }

    private void see(Sample sample) {
        for (int i = 0; i < rounding.length; i++) {
            rounding[i].see(sample.values()[i]);
        }
    }
}
