package lehr.aircraft.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lehr.aircraft.internal.airfoil.MeanLine;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LatticeTest {
    private static Surface.Station station(double x, double y, double chord, MeanLine line) {
        return new Surface.Station(new Vector3(x, y, 0), chord, 0, line, 1, Optional.of(new Spacing(1, 0)));
    }

    private static Coefficients solve(Surface surface, Reference reference, double alpha) {
        return Coefficients.of(new Flow(new Lattice(List.of(surface)), OptionalDouble.empty(), 0), reference, alpha);
    }

    private static Surface mirrored(int chordwise, int spanwise, Surface.Station... stations) {
        return new Surface(
                "wing",
                1,
                new Spacing(chordwise, 1),
                Optional.of(new Spacing(spanwise, -2)),
                OptionalDouble.of(0),
                List.of(stations));
    }

    /** The usual benchmark of lattice methods: CLa 2.743 and Cma -3.10 about the apex. */
    @Test
    void theWarren12PlanformHasItsPublishedSlopes() {
        double half = Math.sqrt(2);
        Surface wing = mirrored(
                12,
                24,
                station(0, 0, 1.5, MeanLine.FLAT),
                station(half * Math.tan(Math.toRadians(53.54)), half, 0.5, MeanLine.FLAT));
        Coefficients found = solve(wing, new Reference(2 * half, 1, 2 * half, Vector3.ZERO), 0);
        assertThat(found.liftSlope()).isCloseTo(2.743, withinPercentage(0.3));
        assertThat(found.pitchSlope()).isCloseTo(-3.10, withinPercentage(0.5));
    }

    /** Thin-airfoil theory for a parabola of camber h: lift 4 pi h and moment -pi h at no incidence. */
    @Test
    void aVeryLongWingFollowsThinAirfoilTheory() {
        MeanLine parabola = MeanLine.naca(2512);
        Coefficients found = solve(
                mirrored(8, 20, station(0, 0, 1, parabola), station(0, 2000, 1, parabola)),
                new Reference(4000, 1, 4000, new Vector3(0.25, 0, 0)),
                0);
        assertThat(found.lift()).isCloseTo(4 * Math.PI * 0.02, withinPercentage(0.5));
        assertThat(found.pitch()).isCloseTo(-Math.PI * 0.02, withinPercentage(0.5));
        assertThat(found.liftSlope()).isCloseTo(2 * Math.PI, withinPercentage(0.5));
    }

    /** Munk: no flat wing has less induced drag than CL² / (pi A). */
    @Property(tries = 30, seed = "1")
    void noFlatWingBeatsTheEllipticLoad(
            @ForAll @DoubleRange(min = 0.2, max = 1.2) double tip,
            @ForAll @DoubleRange(min = 1.5, max = 8) double half,
            @ForAll @DoubleRange(min = -0.5, max = 1.5) double sweep) {
        double area = half * (1 + tip);
        Coefficients found = solve(
                mirrored(4, 16, station(0, 0, 1, MeanLine.FLAT), station(sweep, half, tip, MeanLine.FLAT)),
                new Reference(area, 1, 2 * half, Vector3.ZERO),
                0.02);
        double efficiency = found.lift() * found.lift() * area / (Math.PI * 4 * half * half * found.inducedDrag());
        assertThat(efficiency).isBetween(0.85, 1.002);
    }

    @Test
    void aMirroredHalfAndAWholeWingAgree() {
        Surface.Station tip = new Surface.Station(new Vector3(0.3, 2, 0.3), 0.5, 0, MeanLine.FLAT, 1, Optional.empty());
        Surface.Station left =
                new Surface.Station(new Vector3(0.3, -2, 0.3), 0.5, 0, MeanLine.FLAT, 1, Optional.empty());
        Surface.Station root = station(0, 0, 1, MeanLine.FLAT);
        Reference reference = new Reference(3, 0.8, 4, new Vector3(0.3, 0, 0));
        Surface whole = new Surface(
                "wing",
                1,
                new Spacing(4, 1),
                Optional.of(new Spacing(20, 1)),
                OptionalDouble.empty(),
                List.of(left, root, tip));
        assertThat(solve(whole, reference, 0.1))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-8, Double.class)
                .isEqualTo(solve(mirrored(4, 10, root, tip), reference, 0.1));
    }
}
