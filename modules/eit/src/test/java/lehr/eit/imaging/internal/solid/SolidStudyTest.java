package lehr.eit.imaging.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.solid.SolidTank.Truth;
import lehr.eit.math.internal.algebra.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Noisy readings from a fine mesh, imaged on a coarse one. The expected values are the true objects'. */
@Tag("study")
class SolidStudyTest {
    private static final double NOISE = 0.0002;
    private static final SolidTank FINE = new SolidTank(0.01);
    private static final SolidTank COARSE = new SolidTank(0.019);

    /** The objects are given with the largest first. */
    private static Estimate assertFound(Prior prior, boolean referenced, Truth... objects) {
        Estimate estimate = COARSE.image(
                FINE.readings(List.of(objects), NOISE, 3),
                referenced ? Optional.of(FINE.readings(List.of(), NOISE, 7)) : Optional.empty(),
                new Recipe(Method.ANNEAL, prior, 1, 300));
        assertThat(estimate.objects()).hasSameSizeAs(objects).hasSameSizeAs(estimate.surfaces());
        for (int i = 0; i < objects.length; i++) {
            Inclusion found = estimate.objects().get(i);
            assertThat(found.conductive()).isEqualTo(objects[i].conductivity() > SolidTank.BACKGROUND);
            assertThat(Vectors.distance(Vectors.of(3, found.centre()::get), objects[i].centre()))
                    .isLessThan(0.005);
            assertThat(found.size()).isCloseTo(objects[i].volume(), withinPercentage(referenced ? 25 : 35));
        }
        return estimate;
    }

    @Test
    void twoBallsOfOppositeSignAreTwo() {
        assertFound(
                Prior.MATERIALS,
                true,
                Truth.ball(0.045, 0.02, 0.06, 0.025, 5),
                Truth.ball(-0.04, -0.03, 0.04, 0.022, 0.05));
    }

    @Test
    void aBallNeedsNoReference() {
        assertFound(Prior.MATERIALS, false, Truth.ball(0.035, 0.02, 0.06, 0.025, 2));
    }

    @Test
    void theMeshesOwnErrorIsNoObject() {
        assertFound(Prior.MATERIALS, false);
    }

    @Test
    void aRodReachesFromTheFloorToTheTop() {
        double[] points = assertFound(Prior.EXTREMES, true, Truth.rod(0.02, -0.045, 0.02, 0.1, 0.001))
                .surfaces()
                .get(0)
                .coordinates();
        double[] heights = Vectors.of(points.length / 3, i -> points[3 * i + 2]);
        assertThat(Arrays.stream(heights).min().orElseThrow()).isBetween(-1e-9, 0.01);
        assertThat(Arrays.stream(heights).max().orElseThrow()).isBetween(0.09, 0.1 + 1e-9);
    }
}
