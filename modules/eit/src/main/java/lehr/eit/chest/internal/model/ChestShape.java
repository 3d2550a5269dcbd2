package lehr.eit.chest.internal.model;

import java.util.stream.IntStream;
import lehr.eit.mesh.Outline;

/** Parametric cross-sections of half-width 1: a superellipse for the wall, and an ellipse for each lung. */
public enum ChestShape {
    /** A uniform cylinder, with no lungs in the model. */
    CIRCLE(1, 2, 0),
    ADULT(0.7, 2.3, 0),
    NEONATE(0.88, 2.1, 0),
    PIG(1, 2, 0.12);

    private static final int POINTS = 128;

    private final double depth;
    private final double exponent;

    /** How far the lungs' centres lie in front of the middle, in half-depths. */
    final double lungShift;

    ChestShape(double depth, double exponent, double lungShift) {
        this.depth = depth;
        this.exponent = exponent;
        this.lungShift = lungShift;
    }

    public Outline wall() {
        return Outline.polygon(IntStream.range(0, POINTS)
                .mapToObj(i -> {
                    double cos = StrictMath.cos(2 * Math.PI * i / POINTS);
                    double sin = StrictMath.sin(2 * Math.PI * i / POINTS);
                    double radius = StrictMath.pow(
                            StrictMath.pow(Math.abs(cos), exponent) + StrictMath.pow(Math.abs(sin), exponent),
                            -1 / exponent);
                    return new double[] {radius * cos, depth * radius * sin};
                })
                .toList());
    }
}
