package lehr.aircraft.internal.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import lehr.aircraft.Examples;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Engine;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PerformanceTest {
    /** With thrust T - k v², the net force is A - B v² and the run is m/2B ln(A / (A - B v²)). */
    @Property(tries = 50, seed = "4")
    void theGroundRollMatchesItsClosedForm(
            @ForAll @DoubleRange(min = 12, max = 20) double mass,
            @ForAll @DoubleRange(min = 0, max = 0.06) double friction,
            @ForAll @DoubleRange(min = 5, max = 13) double speed) {
        double a = 40 - friction * mass * 9.80665;
        double b = 0.05 + 0.6 * (0.1 - friction * 1.1);
        GroundRoll roll = new GroundRoll(mass, v -> 40 - 0.05 * v * v, new Air(1.2, 1.8e-5), friction, 1.1, 0.1);
        assertThat(roll.distanceTo(speed))
                .isCloseTo(mass / (2 * b) * Math.log(a / (a - b * speed * speed)), withinPercentage(0.01));
        assertThat(roll.distanceTo(30)).isInfinite();
    }

    /** The standard atmosphere's table at 1,000 m. */
    @Test
    void theAirMatchesTheIsaTable() {
        assertThat(Air.standard(1000).density()).isCloseTo(1.1117, within(2e-4));
        assertThat(Air.standard(1000).viscosity()).isCloseTo(1.758e-5, withinPercentage(0.1));
    }

    /** Momentum theory at rest: T³ = 2 rho A P². */
    @Test
    void anActuatorDiskGivesItsStaticThrust() {
        assertThat(Engine.actuatorDisk(400, 0.5, 1.2).at(0))
                .isCloseTo(Math.cbrt(2 * 1.2 * Math.PI / 16 * 400 * 400), withinPercentage(1e-4));
    }

    @Test
    void theBaselineDesignUsesExactlyTheRunwayOnceItsStructureAllows() {
        Rules rules = Examples.AERODESIGN.rules().with(Rule.LOAD_FACTOR, 1).with(Rule.WING_TWIST, 10);
        Evaluation evaluation = Evaluation.fine(Examples.PLAIN, rules);
        Flight flight = evaluation.takeOff().flight();
        assertThat(flight.takeOffDistance(evaluation.takeOff().roll())).isBetween(59.99, 60.0);
        Aerodynamics air = evaluation.aircraft().freeAir();
        double[] lift = air.wingLift(flight.stall());
        double[] most = air.wingMaximumLift(flight.stallSpeed(), 0);
        assertThat(IntStream.range(0, lift.length)
                        .mapToDouble(i -> lift[i] / most[i])
                        .max()
                        .orElseThrow())
                .isCloseTo(1, within(1e-3));
        assertThat(Evaluation.fine(Examples.PLAIN, rules.with(Rule.DENSITY_ALTITUDE, 2000))
                        .payload())
                .isLessThan(0.93 * evaluation.payload());
        assertThat(Evaluation.fine(Examples.PLAIN, rules.with(Rule.RUNWAY, 40)).payload())
                .isLessThan(0.9 * evaluation.payload());
    }
}
