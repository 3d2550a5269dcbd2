package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.internal.assessment.MissionFlight;
import lehr.aircraft.internal.propulsion.Powertrain;
import lehr.aircraft.internal.propulsion.StandCorrection;
import lehr.aircraft.internal.propulsion.StandTest;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;

/** The matched motors and propellers against speed and throttle, and any thrust stand's log beside the model. */
final class PropulsionSections {
    private static final int STEPS = 20;
    private static final double[] THROTTLES = {0.5, 0.75};

    private PropulsionSections() {}

    static void matched(RunFiles files, MissionFlight flight, double fastest) {
        Powertrain drive = flight.drive;
        double[] speeds = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> fastest * i / STEPS)
                .toArray();
        List<Powertrain.State> full =
                Arrays.stream(speeds).mapToObj(speed -> drive.full(speed, 0)).toList();
        Chart thrust = new Chart("Airspeed (m/s)", "Thrust (N)")
                .fromZero()
                .line("at full power", speeds, of(full, Powertrain.State::thrust));
        Chart current = new Chart("Airspeed (m/s)", "Battery's current (A)")
                .fromZero()
                .line("at full power", speeds, of(full, Powertrain.State::current));
        for (double throttle : THROTTLES) {
            List<Powertrain.State> part = Arrays.stream(speeds)
                    .mapToObj(speed -> drive.atThrottle(throttle, speed, 0))
                    .toList();
            thrust.line(Math.round(100 * throttle) + "% throttle", speeds, of(part, Powertrain.State::thrust));
            current.line(Math.round(100 * throttle) + "% throttle", speeds, of(part, Powertrain.State::current));
        }
        thrust.guide(
                "drag in level flight",
                speeds,
                Arrays.stream(speeds)
                        .map(speed ->
                                speed < flight.clean.stallSpeed ? Double.NaN : flight.drag(flight.clean, speed, 1))
                        .toArray());
        files.key(
                "propulsion",
                Json.object(
                        "propellerData", drive.propeller().source().name().toLowerCase(Locale.ROOT),
                        "correctedByStand", drive.propeller().corrected(),
                        "fullPower",
                                IntStream.rangeClosed(0, STEPS)
                                        .mapToObj(i -> Json.object(
                                                "speed", speeds[i],
                                                "thrust", full.get(i).thrust(),
                                                "current", full.get(i).current(),
                                                "power", full.get(i).power(),
                                                "rpm", 60 * full.get(i).turns(),
                                                "throttle", full.get(i).throttle()))
                                        .toList()));
        files.page
                .section(
                        "Propulsion",
                        drive.count() + " \u00d7 motor " + drive.motor().name() + " with propeller "
                                + drive.propeller().name() + ", on battery "
                                + drive.battery().name() + ". The propeller's figures rest on "
                                + CompetitionNotes.source(drive.propeller()) + ".")
                .halfFigure(
                        "Thrust",
                        thrust.svg(),
                        "With a full battery, and before the slipstream's drag. Full power is full"
                                + " throttle, or the first limit that it meets.")
                .halfFigure(
                        "Current",
                        current.svg(),
                        "At rest it takes " + Numbers.rounded(full.get(0).power(), 3) + " W at "
                                + Math.round(60 * full.get(0).turns()) + " rpm, and gives "
                                + Numbers.rounded(full.get(0).thrust(), 3) + " N.");
    }

    static void standTests(RunFiles files, List<StandTest> tests) {
        if (tests.isEmpty()) {
            return;
        }
        files.key(
                "standLogs",
                tests.stream()
                        .map(test -> Json.object(
                                "name", test.name(),
                                "thrustFactor", test.correction().thrustFactor(),
                                "powerFactor", test.correction().powerFactor(),
                                "rows", rows(test, test.fitted()),
                                "checkRows", rows(test, test.heldOut())))
                        .toList());
        for (StandTest test : tests) {
            files.page.section(
                    "Thrust stand's log " + test.name(),
                    "It multiplies the thrust of propeller "
                            + test.correction().propeller().name() + " by "
                            + Numbers.rounded(test.correction().thrustFactor(), 3) + " and its power by "
                            + Numbers.rounded(test.correction().powerFactor(), 3) + ", on motor "
                            + test.motor().name() + ".");
            if (!test.predicted(test.fitted()).isEmpty()) {
                chart(files, test, "Thrust", "N", StandCorrection.Reading::thrust);
                chart(files, test, "Current", "A", StandCorrection.Reading::current);
            }
        }
    }

    private static void chart(
            RunFiles files, StandTest test, String name, String unit, ToDoubleFunction<StandCorrection.Reading> value) {
        Chart chart = new Chart("Logged (" + unit + ")", "Matched (" + unit + ")");
        double greatest = Stream.concat(test.fitted().stream(), test.heldOut().stream())
                .mapToDouble(value)
                .max()
                .orElseThrow();
        for (boolean fitted : new boolean[] {true, false}) {
            Map<StandCorrection.Reading, StandCorrection.Reading> pairs =
                    test.predicted(fitted ? test.fitted() : test.heldOut());
            if (!pairs.isEmpty()) {
                chart.dots(
                        fitted ? "fitted rows" : "check rows",
                        pairs.keySet().stream().mapToDouble(value).toArray(),
                        pairs.values().stream().mapToDouble(value).toArray());
            }
        }
        files.page.halfFigure(
                name,
                chart.guide("equal", new double[] {0, greatest}, new double[] {0, greatest})
                        .svg(),
                "At each row's throttle and voltage.");
    }

    private static List<Map<String, Object>> rows(StandTest test, List<StandCorrection.Reading> readings) {
        return test.predicted(readings).entrySet().stream()
                .map(pair -> Json.object(
                        "throttle", pair.getKey().throttle(),
                        "thrust", pair.getKey().thrust(),
                        "matchedThrust", pair.getValue().thrust(),
                        "current", pair.getKey().current(),
                        "matchedCurrent", pair.getValue().current()))
                .toList();
    }

    /** Without the states in which the propeller brakes. */
    private static double[] of(List<Powertrain.State> states, ToDoubleFunction<Powertrain.State> value) {
        return states.stream()
                .mapToDouble(state -> state.thrust() < 0 ? Double.NaN : value.applyAsDouble(state))
                .toArray();
    }
}
