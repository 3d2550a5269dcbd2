package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The kinds of outline. A Fourier series fits anything smooth. Made objects mostly have a plain geometric form, whose
 * few parameters win by their Occam factor where they fit, and which say what lies in a hollow that no current reaches.
 *
 * <p>A form's corners run counter-clockwise, each as x, y and, if the side after it is an arc, half that arc's angle.
 * Its parameters are standard normal.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Family {
    FOURIER(20, 48, 0, 0, p -> new double[0][]),
    DISC(24, 32, 0, 0, p -> new double[][] {{1, 0, Math.PI / 2}, {-1, 0, Math.PI / 2}}),
    ELLIPSE(4, 32, 2, 1, p -> ellipse(within(0.3, 1, p[0]))),
    SQUARE(4, 32, 4, 0, p -> rectangle(1)),
    RECTANGLE(8, 32, 2, 1, p -> rectangle(within(0.1, 1, p[0]))),
    EQUILATERAL(3, 32, 3, 0, p -> polygon(3, new double[6], 0)),
    TRIANGLE(5, 32, 3, 6, p -> polygon(3, p, 0.22)),
    QUADRILATERAL(3, 32, 4, 8, p -> polygon(4, p, 0.18)),
    PENTAGON(2, 40, 5, 10, p -> polygon(5, p, 0.12)),
    HEXAGON(2, 40, 6, 12, p -> polygon(6, p, 0.1)),
    SECTOR(2, 40, 1, 1, p -> sector(within(0.25, 2.5, p[0]))),
    CRESCENT(2, 48, 1, 2, p -> crescent(within(1.4, 2.6, p[0]), within(0.3, 0.85, p[1]))),
    RING(3, 56, 1, 2, p -> ring(within(0.15, 1.7, p[0]), within(0.35, 0.8, p[1]))),
    L(4, 48, 1, 3, p -> ell(factor(0.18, p[0]), within(0.18, 0.6, p[1]), factor(0.12, p[2]))),
    V(1.5, 48, 1, 2, p -> vee(within(0.3, 1.2, p[0]), within(0.15, 0.4, p[1]))),
    T(2.5, 48, 1, 3, p -> tee(factor(0.18, p[0]), within(0.18, 0.5, p[1]), factor(0.12, p[2]))),
    U(2.5, 56, 1, 3, p -> channel(factor(0.18, p[0]), within(0.15, 0.38, p[1]), factor(0.2, p[2]))),
    H(1, 56, 2, 3, p -> aitch(factor(0.18, p[0]), within(0.18, 0.42, p[1]), factor(0.25, p[2]))),
    CROSS(3, 48, 4, 2, p -> cross(factor(0.12, p[0]), within(0.18, 0.5, p[1]))),
    STAR_3(0.1, 48, 3, 1, p -> star(3, within(0.2, 0.5, p[0]))),
    STAR_4(0.1, 48, 4, 1, p -> star(4, within(0.3, 0.65, p[0]))),
    STAR_5(0.05, 56, 5, 1, p -> star(5, within(0.33, 0.65, p[0]))),
    ARROW(0.1, 48, 1, 3, p -> arrow(within(0.5, 1, p[0]), within(0.25, 0.6, p[1]), within(-0.2, 0.4, p[2])));

    /** Its prior probability, in percent. These are a judgement of what is put into test tanks. Spiked forms get less,
     * since they fit the errors of plain objects. */
    final double percent;

    /** The sides of its polygon. */
    final int vertices;

    /** The turns in a circle that leave it alike; 0 if it has no angle. */
    final int symmetry;

    /** Its parameters besides place, size, contrast and angle. */
    final int proportions;

    final Function<double[], double[][]> corners;

    Family(double percent, int vertices, int symmetry, int proportions, Function<double[], double[][]> corners) {
        this.percent = percent;
        this.vertices = vertices;
        this.symmetry = symmetry;
        this.proportions = proportions;
        this.corners = corners;
    }

    /** Nearly uniform between two bounds. */
    private static double within(double least, double most, double normal) {
        return least + (most - least) / (1 + StrictMath.exp(-1.5 * normal));
    }

    private static double factor(double spread, double normal) {
        return StrictMath.exp(spread * normal);
    }

    private static double[][] ellipse(double aspect) {
        return IntStream.range(0, 32)
                .mapToObj(i -> new double[] {UnitCircle.cos(i, 32), aspect * UnitCircle.sin(i, 32)})
                .toArray(double[][]::new);
    }

    private static double[][] rectangle(double aspect) {
        double x = 1 / Math.sqrt(aspect);
        return mirrored(new double[][] {{x, x * aspect}, {-x, x * aspect}});
    }

    private static double[][] polygon(int count, double[] shifts, double spread) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {
                    UnitCircle.cos(i, count) + spread * shifts[2 * i],
                    UnitCircle.sin(i, count) + spread * shifts[2 * i + 1]
                })
                .toArray(double[][]::new);
    }

    private static double[][] star(int points, double inner) {
        return IntStream.range(0, 2 * points)
                .mapToObj(i -> Vectors.scaled(
                        i % 2 == 0 ? 1 : inner,
                        new double[] {UnitCircle.cos(i, 2 * points), UnitCircle.sin(i, 2 * points)}))
                .toArray(double[][]::new);
    }

    /** The gap is half the angle that is missing. */
    private static double[][] sector(double gap) {
        double x = StrictMath.cos(gap);
        double y = StrictMath.sin(gap);
        return new double[][] {{x, y, Math.PI - gap}, {x, -y}, {0, 0}};
    }

    private static double[][] crescent(double outer, double bite) {
        double x = -StrictMath.cos(outer);
        double y = StrictMath.sin(outer);
        return new double[][] {{x, y, outer}, {x, -y, -bite * outer}};
    }

    private static double[][] ring(double gap, double inner) {
        double x = StrictMath.cos(gap);
        double y = StrictMath.sin(gap);
        return new double[][] {
            {x, y, Math.PI - gap}, {x, -y}, {inner * x, -inner * y, gap - Math.PI}, {inner * x, inner * y}
        };
    }

    private static double[][] ell(double height, double arm, double ratio) {
        double x = 2 * arm * ratio - 1;
        double y = 2 * arm * Math.min(1, height) / ratio - height;
        return new double[][] {{-1, -height}, {1, -height}, {1, y}, {x, y}, {x, height}, {-1, height}};
    }

    /** The angle is half that between the arms. */
    private static double[][] vee(double angle, double arm) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double width = 2 * arm * Math.min(1, 2 * sin);
        return mirrored(new double[][] {
            {width / sin - cos, 0}, {cos + width * sin, 2 * sin - width * cos}, {cos, 2 * sin}, {-cos, 0}
        });
    }

    private static double[][] tee(double length, double arm, double ratio) {
        double x = 2 * arm * ratio - length;
        return mirrored(new double[][] {{length, arm}, {x, arm}, {x, 1}, {-length, 1}});
    }

    private static double[][] channel(double length, double arm, double ratio) {
        double y = 1 - 2 * arm;
        return mirrored(new double[][] {{2 * arm * ratio - length, y}, {length, y}, {length, 1}, {-length, 1}});
    }

    private static double[][] aitch(double length, double arm, double ratio) {
        double x = arm * ratio;
        double y = 1 - 2 * arm;
        return mirrored(new double[][] {{x, y}, {length, y}, {length, 1}, {-length, 1}, {-length, y}, {-x, y}});
    }

    private static double[][] cross(double length, double arm) {
        return mirrored(new double[][] {
            {length, arm}, {arm, arm}, {arm, 1 / length}, {-arm, 1 / length}, {-arm, arm}, {-length, arm}
        });
    }

    private static double[][] arrow(double head, double shaft, double neck) {
        return mirrored(new double[][] {{1, 0}, {neck, head}, {neck, shaft * head}, {-1, shaft * head}});
    }

    /** The corners on and above the x axis, and then the mirror images of those above it. */
    private static double[][] mirrored(double[][] upper) {
        List<double[]> all = new ArrayList<>(Arrays.asList(upper));
        for (int i = upper.length - 1; i >= 0; i--) {
            if (upper[i][1] != 0) {
                all.add(new double[] {upper[i][0], -upper[i][1]});
            }
        }
        return all.toArray(double[][]::new);
    }
}
