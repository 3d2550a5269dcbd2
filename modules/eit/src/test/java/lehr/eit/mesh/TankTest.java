package lehr.eit.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TankTest {
    private static double measure(Mesh mesh, String region) {
        return IntStream.range(0, mesh.elementCount())
                .filter(e -> region.isEmpty() || mesh.region(e).isCalled(region))
                .mapToDouble(e -> mesh.simplex(mesh.element(e)).measure())
                .sum();
    }

    private static Outline polygon(double... xy) {
        return Outline.polygon(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new double[] {xy[2 * i], xy[2 * i + 1]})
                .toList());
    }

    private static List<Tank.Electrode> even(Outline wall, int count, double share, boolean clockwise) {
        return Arrays.stream(Tank.evenPlaces(wall, count, 90, clockwise))
                .mapToObj(place -> new Tank.Electrode(place, share * wall.length() / count))
                .toList();
    }

    @Test
    void aConcavePolygonKeepsItsCornersItsRegionAndItsElectrodes() {
        Outline wall = polygon(0, 0, 0, 2, 1, 2, 1, 1, 2, 1, 2, 0);
        Tank tank = new Tank(
                wall,
                List.of(
                        new Tank.Electrode(wall.placeNearest(0.5, 2), 0.4),
                        new Tank.Electrode(wall.placeNearest(2, 0), 0.6)),
                List.of(new Tank.Inclusion("wedge", polygon(0.2, 0.2, 0.8, 0.2, 0.2, 0.9))));
        Mesh mesh = tank.mesh(new Tank.Sizes(0.01, 0.1, 0.2));
        assertThat(measure(mesh, "")).isCloseTo(3, within(1e-8));
        assertThat(measure(mesh, "wedge")).isCloseTo(0.21, within(1e-8));
        assertThat(mesh.electrodeMeasure(1)).as("round a corner").isCloseTo(0.6, within(1e-8));
        assertThat(mesh.electrodeCentre(0, 0)).isCloseTo(0.5, within(1e-8));
        DoubleSummaryStatistics pieces = mesh.electrodeFacets(0).stream()
                .mapToDouble(edge -> mesh.simplex(edge).measure())
                .summaryStatistics();
        assertThat(pieces.getMin()).as("refined at the ends").isLessThan(0.015).isLessThan(pieces.getMax() / 3);
    }

    @Test
    void aPointRepeatedButForRoundingCountsOnce() {
        Outline wall = polygon(0, 0, 1, 0, 1, 1, 1 - 1e-16, 1, 0, 1, 1e-17, 1e-17);

        assertThat(measure(new Tank(wall, even(wall, 4, 0.3, true), List.of()).mesh(new Tank.Sizes(0.1, 0.1, 0.1)), ""))
                .isCloseTo(1, withinPercentage(1e-6));
    }

    @Property(tries = 40, seed = "2")
    void aRegionWithASharpCornerNeedsNoTinyElements(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = Math.toRadians(random.nextDouble(18, 45));
        double side = random.nextDouble(0.6, 1);
        Outline wedge = polygon(-0.4, -0.2, 0.5, -0.2, -0.4 + side * Math.cos(angle), -0.2 + side * Math.sin(angle));
        Outline wall = Outline.ellipse(0, 0, 1, 1);
        Mesh mesh = new Tank(wall, even(wall, 4, 0.5, true), List.of(new Tank.Inclusion("wedge", wedge)))
                .mesh(new Tank.Sizes(0.1, 0.1, 0.1));

        assertThat(measure(mesh, "wedge")).isCloseTo(0.9 * side * Math.sin(angle) / 2, withinPercentage(1e-4));
        assertThat(IntStream.range(0, mesh.elementCount())
                        .mapToDouble(e -> mesh.simplex(mesh.element(e)).measure())
                        .min()
                        .orElseThrow())
                .isGreaterThan(1e-5);
    }

    @Property(tries = 40, seed = "1")
    void aRandomOutlineAtAnyScaleIsFilledWithGoodTriangles(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextDouble(-3, 2));
        int points = random.nextInt(12, 300);
        double[] waves = random.doubles(4, -0.12, 0.12).toArray();
        Outline wall = Outline.polygon(IntStream.range(0, points)
                .mapToDouble(i -> 2 * Math.PI * i / points)
                .mapToObj(t -> {
                    double r = scale
                            * (1
                                    + IntStream.range(0, 4)
                                            .mapToDouble(k -> waves[k] * Math.cos((k + 2) * t + k))
                                            .sum());
                    return new double[] {7 * scale + r * Math.cos(t), r * Math.sin(t)};
                })
                .toList());
        List<Tank.Electrode> electrodes =
                even(wall, random.nextInt(2, 33), random.nextDouble(0.05, 0.95), random.nextBoolean());
        Mesh mesh = new Tank(wall, electrodes, List.of()).mesh(new Tank.Sizes(0.02 * scale, 0.07 * scale, 0.2 * scale));
        assertThat(mesh.smallestAngle()).isGreaterThan(20);
        assertThat(measure(mesh, "")).isCloseTo(wall.area().getArea(), withinPercentage(0.3));
        assertThat(mesh.electrodeMeasure(1)).isCloseTo(electrodes.get(1).width(), withinPercentage(1));
    }

    @Test
    void anEllipseHasItsAreaAndItsStatedDirection() {
        Outline wall = Outline.ellipse(0, 0, 2, 1);
        Mesh mesh = new Tank(wall, even(wall, 4, 0.2, true), List.of()).mesh(new Tank.Sizes(0.03, 0.05, 0.2));
        assertThat(measure(mesh, "")).isCloseTo(2 * Math.PI, withinPercentage(0.05));
        assertThat(mesh.electrodeCentre(0, 1)).isCloseTo(1, within(0.01));
        assertThat(mesh.electrodeCentre(1, 0)).isCloseTo(2, within(0.03));
    }

    @Test
    void aCylinderIsWatertightAndNumbersRingAfterRing() {
        Outline wall = polygon(0, 0, 1, 0, 1, 1, 0, 1);
        Tank.Sizes sizes = new Tank.Sizes(0.1, 0.2, 0.3);
        Mesh mesh = new Cylinder(2, List.of(1.5, 0.1), 0.2)
                .mesh(new Tank(wall, even(wall, 4, 0.3, true), List.of()).mesh(sizes), sizes);
        assertThat(measure(mesh, "")).isCloseTo(2, within(1e-8));
        assertThat(mesh.boundary().stream()
                        .mapToDouble(facet -> mesh.simplex(facet).measure())
                        .sum())
                .isCloseTo(10, within(1e-8));
        assertThat(mesh.electrodeMeasure(5)).isCloseTo(0.06, within(1e-8));
        assertThat(new double[] {mesh.electrodeCentre(1, 2), mesh.electrodeCentre(5, 2), mesh.electrodeCentre(5, 0)})
                .containsExactly(new double[] {1.5, 0.1, 1}, within(1e-8));
    }

    @Test
    void whatCannotBeMeshedIsNamed() {
        assertThatThrownBy(() -> polygon(0, 0, 1, 1, 1, 0, 0, 1))
                .hasMessageContaining("crosses itself near (0.5, 0.5)");
        Outline needle = polygon(0, 0, 10, 0, 0, 1);
        assertThatThrownBy(() ->
                        new Tank(needle, even(needle, 2, 0.1, true), List.of()).mesh(new Tank.Sizes(0.2, 0.2, 0.2)))
                .hasMessageContaining("under the limit of 15");
        assertThatThrownBy(() -> new Cylinder(1, List.of(0.4, 0.5), 0.2)).hasMessageContaining("rings 1 and 2 overlap");
    }
}
