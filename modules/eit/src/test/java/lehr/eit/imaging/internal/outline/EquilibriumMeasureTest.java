package lehr.eit.imaging.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Against the exterior conformal maps: Joukowski's for an ellipse, and Schwarz and Christoffel's for a square. */
class EquilibriumMeasureTest {
    private static final EquilibriumMeasure.Frame UNIT = new EquilibriumMeasure.Frame(0, 0, 1);

    /** The map (a + b) w / 2 + (a - b) / (2 w) gives the second moment (a² - b²) / 2. */
    @Property(tries = 20, seed = "1")
    void anEllipseHasItsClosedForm(@ForAll @DoubleRange(min = 0.3, max = 1) double minor) {
        double[] moments = new EquilibriumMeasure(new ClosedCurve(
                        Vectors.of(96, i -> Math.cos(Math.PI * i / 48)),
                        Vectors.of(96, i -> minor * Math.sin(Math.PI * i / 48))))
                .moments(UNIT);
        assertThat(Math.exp(moments[0])).isCloseTo((1 + minor) / 2, within(0.002));
        assertThat(moments[3]).isCloseTo((1 - minor * minor) / 2, within(0.003));
    }

    /** It is Gamma(1/4)² / (4 pi^(3/2)) of the side. */
    @Test
    void aSquaresCapacityIsShortByUnderOnePercent() {
        double[][] square = FormOutline.of(Family.SQUARE, new double[0]);
        assertThat(new EquilibriumMeasure(new ClosedCurve(square[0], square[1]))
                                .ownFrame()
                                .unit()
                        / (0.59017 * Math.sqrt(Math.PI)))
                .isBetween(0.99, 1.0);
    }

    @Test
    void sharpTipsLeaveItFinite() {
        double[][] star = FormOutline.of(Family.STAR_4, new double[] {-4});
        assertThat(new EquilibriumMeasure(new ClosedCurve(star[0], star[1]))
                        .ownFrame()
                        .unit())
                .isBetween(1.0, 1.5);
    }

    @Test
    void itsJacobianIsThatOfItsMoments() {
        double[][] points = FormOutline.of(Family.L, new double[] {0.5, -0.3, 0.2});
        EquilibriumMeasure measure = new EquilibriumMeasure(new ClosedCurve(points[0], points[1]));
        EquilibriumMeasure.Frame frame = measure.ownFrame();
        Matrix jacobian = measure.vertexJacobian(frame).transposed();
        for (int column = 0; column < jacobian.rows; column += 7) {
            double[][] moved = {points[0].clone(), points[1].clone()};
            moved[column % 2][column / 2] += 1e-7;
            double[] moments = new EquilibriumMeasure(new ClosedCurve(moved[0], moved[1])).moments(frame);
            assertThat(jacobian.row(column))
                    .containsExactly(
                            Vectors.scaled(1e7, Vectors.plus(moments, -1, measure.moments(frame))), within(1e-3));
        }
    }
}
