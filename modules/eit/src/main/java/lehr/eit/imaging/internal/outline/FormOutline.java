package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Divides a geometric form's sides into short ones. The median form of each family has area pi, about the origin. */
final class FormOutline {
    /**
     * No object is quite its form, and the mesh rounds its corners. So the outline also moves along its normal, by this
     * many sines and cosines of this deviation, in radii of the form.
     */
    static final int WAVES = 16;

    private static final double WAVE_DEVIATION = 0.018;

    private static final Map<Family, FormOutline> ALL = Arrays.stream(Family.values())
            .filter(family -> family != Family.FOURIER)
            .collect(Collectors.toUnmodifiableMap(family -> family, FormOutline::new));

    private final Family family;

    /** Each side's number of parts. They are fixed, so that the outline is smooth in its parameters. */
    private final int[] counts;

    private final List<double[][]> waves;
    private final double scale;
    private final Coordinate centre;

    private FormOutline(Family family) {
        this.family = family;
        double[][] corners = family.corners.apply(new double[family.proportions]);
        int sides = corners.length;
        double[] lengths = Vectors.of(sides, i -> {
            double[] next = corners[(i + 1) % sides];
            double half = corners[i].length > 2 ? corners[i][2] : 0;
            return StrictMath.hypot(next[0] - corners[i][0], next[1] - corners[i][1])
                    * (half == 0 ? 1 : half / StrictMath.sin(half));
        });
        counts = new int[sides];
        for (int part = 0; part < family.vertices; part++) {
            counts[
                    Vectors.greatest(Vectors.of(
                            sides, i -> counts[i] == 0 ? Double.MAX_VALUE : lengths[i] / (counts[i] + 0.5)))]++;
        }
        double[][] median = divided(corners);
        waves = IntStream.range(0, WAVES)
                .mapToObj(index -> newWave(median, index))
                .toList();
        Polygon polygon = new ClosedCurve(median[0], median[1]).polygon();
        scale = Math.sqrt(Math.PI / polygon.getArea());
        centre = polygon.getEnvelopeInternal().centre();
    }

    /** The vertices' x, and their y. Any values after the proportions are the waves' coefficients. */
    static double[][] of(Family family, double[] proportions) {
        FormOutline form = Objects.requireNonNull(ALL.get(family));
        double[][] points = form.divided(family.corners.apply(proportions));
        for (int i = 0; i < family.vertices; i++) {
            points[0][i] = form.scale * (points[0][i] - form.centre.x);
            points[1][i] = form.scale * (points[1][i] - form.centre.y);
        }
        for (int p = family.proportions; p < proportions.length; p++) {
            double[][] wave = form.waves.get(p - family.proportions);
            points[0] = Vectors.plus(points[0], proportions[p], wave[0]);
            points[1] = Vectors.plus(points[1], proportions[p], wave[1]);
        }
        return points;
    }

    /** The vertices' derivative in a wave's coefficient. It must not be changed. */
    static double[][] wave(Family family, int index) {
        return Objects.requireNonNull(ALL.get(family)).waves.get(index);
    }

    private double[][] newWave(double[][] median, int index) {
        int count = family.vertices;
        double[][] wave = new double[2][count];
        for (int i = 0; i < count; i++) {
            double dx = median[0][(i + 1) % count] - median[0][(i + count - 1) % count];
            double dy = median[1][(i + 1) % count] - median[1][(i + count - 1) % count];
            int order = index / 2 + 2;
            double angle = 2 * Math.PI * order * i / count;
            double size = WAVE_DEVIATION
                    * (index % 2 == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle))
                    / StrictMath.hypot(dx, dy);
            wave[0][i] = size * dy;
            wave[1][i] = -size * dx;
        }
        return wave;
    }

    private double[][] divided(double[][] corners) {
        double[][] points = new double[2][family.vertices];
        int vertex = 0;
        for (int side = 0; side < corners.length; side++) {
            double[] from = corners[side];
            double dx = corners[(side + 1) % corners.length][0] - from[0];
            double dy = corners[(side + 1) % corners.length][1] - from[1];
            double half = from.length > 2 ? from[2] : 0;
            for (int part = 0; part < counts[side]; part++) {
                double share = (double) part / counts[side];
                // A chord from the corner to a point of the arc, as a turned multiple of the whole chord.
                double length = half == 0 ? share : StrictMath.sin(half * share) / StrictMath.sin(half);
                double along = half == 0 ? length : length * StrictMath.cos(half * (share - 1));
                double across = half == 0 ? 0 : length * StrictMath.sin(half * (share - 1));
                points[0][vertex] = from[0] + along * dx - across * dy;
                points[1][vertex++] = from[1] + along * dy + across * dx;
            }
        }
        return points;
    }
}
