package lehr.aircraft.internal.propulsion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.Examples;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.catalogue.PropulsionCatalogue;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropulsionTest {
    private static final Motor MOTOR = new Motor("m", 900, 0.06, 0, 1000, 0.15);
    private static final Battery STIFF = new Battery("b", 3, 2, 0, 0.2, 1000, 3.7);
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static Propeller constant(double thrust, double power) {
        return new Propeller(
                "p",
                0.3,
                0.15,
                0.03,
                Propeller.Source.MEASURED,
                List.of(new PropellerSweep(
                        0,
                        List.of(
                                new PropellerSweep.Sample(0, thrust, power),
                                new PropellerSweep.Sample(2, thrust, power)))));
    }

    /** With a constant CP and no losses but the windings', the volts are 60 n / Kv + R k n², a quadratic in n. */
    @Property(tries = 30, seed = "1")
    void theMatchHasItsClosedForm(
            @ForAll @DoubleRange(min = 0.2, max = 1) double throttle, @ForAll @IntRange(min = 1, max = 4) int count) {
        double k = 0.04 * 1.2 * Math.pow(0.3, 5) / (2 * Math.PI) * 900 * Math.PI / 30;
        double b = 60.0 / 900;
        double turns = (Math.sqrt(b * b + 4 * 0.06 * k * throttle * 12.6) - b) / (2 * 0.06 * k);

        Powertrain.State state =
                new Powertrain(MOTOR, constant(0.1, 0.04), STIFF, count, NONE, NONE, 1.2).atThrottle(throttle, 3, 0);

        assertThat(state.thrust())
                .isCloseTo(count * 0.1 * 1.2 * turns * turns * Math.pow(0.3, 4), withinPercentage(1e-3));
        assertThat(state.current()).isCloseTo(count * throttle * k * turns * turns / 0.97, withinPercentage(1e-3));
    }

    @Property(tries = 40, seed = "2")
    void fullPowerStopsAtTheFirstLimit(
            @ForAll @DoubleRange(min = 50, max = 900) double watts,
            @ForAll @DoubleRange(min = 5, max = 80) double amperes,
            @ForAll @DoubleRange(min = 0, max = 15) double speed) {
        Battery battery = Battery.typical("b", 3, 3);
        Powertrain drive = new Powertrain(MOTOR, Propeller.estimated("p", 0.28, 0.2), battery, 2, watts, amperes, 1.2);

        Powertrain.State state = drive.full(speed, 1);

        assertThat(Math.max(state.throttle(), Math.max(state.power() / watts, state.current() / amperes)))
                .isCloseTo(1, within(1e-5));
        assertThat(state.voltage())
                .isCloseTo(battery.openCircuitVoltage(1) - state.current() * battery.resistance(), within(1e-9));
        // No propeller beats momentum theory, P = T (v + w).
        double thrust = Math.max(0, state.thrust() / 2);
        assertThat(state.power() / 2)
                .isGreaterThan(
                        thrust * (speed / 2 + Math.sqrt(speed * speed / 4 + thrust / (2.4 * Math.PI * 0.14 * 0.14))));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void aLogGivesBackThePropellerThatMadeIt(boolean throttles, boolean speeds) {
        Powertrain truth = new Powertrain(MOTOR, constant(0.09, 0.046), STIFF, 1, NONE, NONE, 1.15);
        List<StandCorrection.Reading> log = new ArrayList<>();
        for (int percent = 20; percent <= 100; percent += 10) {
            Powertrain.State state = truth.atThrottle(percent / 100.0, 0, 0);
            log.add(new StandCorrection.Reading(
                    throttles ? percent / 100.0 : Double.NaN,
                    state.thrust() * (percent == 90 ? 0.7 : 1),
                    state.current(),
                    state.voltage(),
                    speeds ? state.turns() : Double.NaN));
        }

        StandCorrection found = StandCorrection.fit(MOTOR, constant(0.1, 0.04), 1.15, log);

        assertThat(found.thrustFactor()).isCloseTo(0.9, within(1e-4));
        assertThat(found.powerFactor()).isCloseTo(1.15, within(1e-4));
        assertThat(found.dutyAtZero() + found.dutySlope()).isCloseTo(1, within(1e-4));
    }

    /**
     * The second run's row at full throttle is left out: its makers mark it as unsteady, and it has less than 91%'s.
     */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void correctedByTheStandsFirstRunTheMatchIsWithinTenPercentOfItsSecond(boolean apc) {
        Path data = Examples.shared("propulsion");
        Settings root = Settings.parse(
                data.resolve("case.toml"), (apc ? "propellers.12x6.files = 'apc/PER3_12x6E.dat'" : "") + """

                [stand_logs.team]
                file = "stand/x2820_12x6E.csv"
                motor = "x2820-800"
                propeller = "12x6"
                rows = ["T1"]
                check_rows = ["T2"]
                """);
        StandTest test = new PropulsionCatalogue(root, new Catalogue(root)).standTests.get(0);

        assertThat(test.predicted(test.heldOut().stream()
                        .filter(row -> row.throttle() > 0.5 && row.throttle() < 1)
                        .toList()))
                .hasSize(6)
                .allSatisfy((logged, matched) -> {
                    assertThat(matched.thrust()).isCloseTo(logged.thrust(), withinPercentage(10));
                    assertThat(matched.current()).isCloseTo(logged.current(), withinPercentage(10));
                });
    }

    /** The estimate was fitted to this propeller, so this checks the fit and is no validation. */
    @Test
    void theEstimateFollowsTheMeasuredSixteenByEight() {
        PropellerSweep estimate = PropellerSweep.estimated(0.5);
        for (String run : List.of("2154od_4968", "2155od_5027")) {
            for (NumberTable.Row row : NumberTable.read(Examples.shared("propulsion/uiuc/apce_16x8_" + run + ".txt"))
                    .rows()) {
                assertThat(estimate.thrust(row.get(0))).isCloseTo(row.get(1), within(0.0015));
                assertThat(estimate.power(row.get(0))).isCloseTo(row.get(2), within(0.001));
            }
        }
    }
}
