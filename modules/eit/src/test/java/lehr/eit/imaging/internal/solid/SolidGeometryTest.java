package lehr.eit.imaging.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import lehr.eit.RandomTanks;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** The expected values are from geometry, from counting random points, or from central differences. */
class SolidGeometryTest {
    private static final Substance METAL = new Substance(true, true);

    /** 6 by 2 by 2. */
    private static final Container BAR = new Container(RandomTanks.bar(6, true));

    @Test
    void theHarmonicsAreOrthonormal() {
        int rows = 400;
        int columns = 12;
        Matrix gram = Matrix.of(rows * columns, SphericalHarmonics.COUNT, i -> {
                    double z = (2 * Math.floorDiv(i, columns) + 1.0) / rows - 1;
                    double across = Math.sqrt(1 - z * z);
                    double angle = 2 * Math.PI * i / columns;
                    return SphericalHarmonics.at(across * Math.cos(angle), across * Math.sin(angle), z);
                })
                .transposed()
                .gram();
        for (int i = 0; i < gram.rows; i++) {
            int row = i;
            assertThat(Vectors.scaled(1.0 / (rows * columns), gram.row(i)))
                    .containsExactly(Vectors.of(gram.rows, j -> j == row ? 1 : 0), within(1e-3));
        }
    }

    @Test
    void aCutCellsShareIsThatOfRandomPoints() {
        Random random = new Random(1);
        for (double[] values : new double[][] {{2, -1, -3, -0.5}, {-1, 2, 0.5, -3}, {1, 1, -2, -2}, {1, -4, 2, 3}}) {
            int inside = 0;
            for (int i = 0; i < 40_000; i++) {
                // Exponential weights, normalised, are uniform over a simplex.
                inside += Vectors.dot(values, Vectors.of(4, corner -> -Math.log(random.nextDouble()))) > 0 ? 1 : 0;
            }
            assertThat(CutCell.share(values)).isCloseTo(inside / 40_000.0, within(0.008));
        }
    }

    @Test
    void aBallThatTheFloorHalvesIsAHemisphere() {
        Container tank = new Container(SolidTank.mesh(0.016));
        Polyhedron half = Polyhedron.of(Solid.ball(tank, METAL, 0, new double[] {0.01, 0.02, 1e-6}, 0.06));
        assertThat(half.volume).isCloseTo(2 * Math.PI / 3 * 0.06 * 0.06 * 0.06, withinPercentage(5));
        assertThat(half.centroid).containsExactly(new double[] {0.01, 0.02, 3 * 0.06 / 8}, within(5e-4));
        assertThat(tank.contains(new double[] {0.06, 0.06, 0.05})).isTrue();
        assertThat(tank.contains(new double[] {-0.08, -0.08, 0.01})).isFalse();
    }

    @Test
    void aStretchedBallHasItsAspect() {
        Solid solid = Solid.ball(BAR, METAL, 0, new double[] {3, 1, 1}, 0.5).stretched(new double[] {0.6, 0, 0.8}, 2);
        assertThat(solid.extent(new double[] {0.6, 0, 0.8}) / solid.extent(new double[] {0, 1, 0}))
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void theTablesJacobianMatchesDifferences() {
        Measurement frame = RandomTanks.measurement(BAR.mesh, new Random(3));
        LeadFields fields = new LeadFields(new Calibration(frame, UniformFit.of(frame), false).model());
        SolidCoverage coverage = new SolidCoverage(BAR, pair());
        fields.solve(coverage.relative);
        assertDerivative(coverage.jacobian(fields), solids -> fields.solve(new SolidCoverage(BAR, solids).relative));
    }

    @Test
    void thePenaltysJacobianMatchesDifferences() {
        Clearances clearances = new Clearances(BAR, pair());
        assertThat(clearances.penalties()).hasSizeGreaterThan(1);
        assertDerivative(clearances.jacobian(), solids -> new Clearances(BAR, solids).penalties());
    }

    /** Two rough solids that overlap each other and an electrode. */
    private static List<Solid> pair() {
        double[] shake = new Random(2).doubles(2L * Solid.PARAMETERS, -0.3, 0.3).toArray();
        return List.of(
                Solid.ball(BAR, new Substance(true, false), 0, new double[] {2.3, 0.8, 0.7}, 1.2)
                        .moved(shake, 0),
                Solid.ball(BAR, new Substance(false, false), 0, new double[] {3.7, 1.1, 1.2}, 1.2)
                        .moved(shake, Solid.PARAMETERS));
    }

    private static void assertDerivative(Matrix jacobian, Function<List<Solid>, double[]> function) {
        List<Solid> solids = pair();
        for (int p = 0; p < jacobian.rows; p++) {
            double[] unit = new double[jacobian.rows];
            unit[p] = 1;
            Function<Double, double[]> moved = size -> function.apply(List.of(
                    solids.get(0).moved(Vectors.scaled(size, unit), 0),
                    solids.get(1).moved(Vectors.scaled(size, unit), Solid.PARAMETERS)));
            double[] expected = Vectors.scaled(1 / 2e-5, Vectors.plus(moved.apply(1e-5), -1, moved.apply(-1e-5)));
            assertThat(jacobian.row(p))
                    .as("parameter %d", p)
                    .containsExactly(expected, within(1e-8 + 1e-4 * Vectors.rms(expected)));
        }
    }
}
