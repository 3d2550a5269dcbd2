package lehr.eit.imaging.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.Tank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Polygon;

/** Every family of outlines, against JTS and finite differences. */
class FlatInclusionTest {
    private static final Outline WALL = Outline.ellipse(0, 0, 1, 1);
    private static final Domain DOMAIN = new Domain(new Tank(
                    WALL,
                    Arrays.stream(Tank.evenPlaces(WALL, 4, 90, true))
                            .mapToObj(place -> new Tank.Electrode(place, 0.3))
                            .toList(),
                    List.of())
            .mesh(new Tank.Sizes(0.3, 0.3, 0.3)));

    private static FlatInclusion sample(Family family) {
        int count = family == Family.FOURIER
                ? FourierOutline.COEFFICIENTS
                : Math.min(1, family.symmetry) + family.proportions + FormOutline.WAVES;
        return new FlatInclusion(
                DOMAIN,
                family,
                Material.METAL,
                0.4,
                FlatInclusion.parameters(
                        DOMAIN, new double[] {0.1, -0.2}, 0.3, 0, Vectors.of(count, i -> 0.5 * Math.sin(2 + 3 * i))));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void itIsSimpleAndCounterClockwiseAndACheckpointKeepsIt(Family family) {
        FlatInclusion inclusion = sample(family);

        assertThat(inclusion.curve.polygon().isSimple()).isTrue();
        assertThat(inclusion.curve.crossesItself()).isFalse();
        assertThat(inclusion.curve.area()).isCloseTo(inclusion.curve.polygon().getArea(), within(1e-12));
        assertThat(inclusion.curve.area() / (Math.PI * 0.09)).isBetween(0.6, 1.5);
        assertThat(SceneSnapshot.of(List.of(inclusion)).inclusions(DOMAIN).get(0).curve.x)
                .isEqualTo(inclusion.curve.x);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void itsJacobianIsThatOfItsVertices(Family family) {
        FlatInclusion inclusion = sample(family);
        Matrix jacobian = inclusion.vertexJacobian().transposed();
        for (int p = 0; p < jacobian.rows; p++) {
            double[] step = new double[jacobian.rows];
            step[p] = 1e-6;
            ClosedCurve moved = inclusion.moved(step, 0).curve;
            assertThat(jacobian.row(p))
                    .containsExactly(
                            Vectors.of(
                                    jacobian.columns,
                                    i -> 1e6
                                            * (i % 2 == 0
                                                    ? moved.x[i / 2] - inclusion.curve.x[i / 2]
                                                    : moved.y[i / 2] - inclusion.curve.y[i / 2])),
                            within(1e-4));
        }
    }

    @Test
    void aFigureOfEightCrossesItself() {
        assertThat(new ClosedCurve(new double[] {0, 1, 0, 1}, new double[] {0, 1, 1, 0}).crossesItself())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"L", "T", "CROSS", "CRESCENT", "RECTANGLE"})
    void theMomentsOfAFreeOutlineNameTheFormThatItWasFittedTo(Family family) {
        Polygon truth = sample(family).curve.polygon();
        FlatInclusion free = FourierOutline.around(DOMAIN, Material.METAL, 0, truth);
        Matrix covariance = Matrix.identity(free.parameters.length).scaledRows(row -> 0.003);
        MomentModel model = new MomentModel(free, new Scene.Marginal(free.parameters, covariance));
        assertThat(FormLibrary.starts(free, model).limit(6))
                .anyMatch(form -> form.family == family
                        && form.curve.polygon().intersection(truth).getArea()
                                > 0.65 * form.curve.polygon().union(truth).getArea());
    }

    /** Format 1 has the radius as 0.23 exp(0.35 p) radii of the body. */
    @Test
    void aFirstFormatsOutlineKeepsItsSize() {
        double[] parameters = new double[36];
        parameters[FlatInclusion.RADIUS] = -2;
        FlatInclusion restored = new SceneSnapshot(List.of(new SceneSnapshot.Part(Material.METAL, 0.4, parameters)))
                .inclusions(DOMAIN)
                .get(0);
        assertThat(restored.radius()).isCloseTo(0.23 * Math.exp(-0.7) * DOMAIN.radius, within(1e-12));
    }
}
