package lehr.aircraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.format.internal.competition.MissionDesignFile;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.CargoBay;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.assessment.MissionFlight;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.selection.DesignProblem;
import lehr.aircraft.internal.selection.DesignSearch;
import lehr.aircraft.internal.structure.BeamSection;
import lehr.aircraft.internal.structure.Spar;
import lehr.aircraft.rules.Material;
import lehr.files.Settings;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionTest {
    @TempDir
    Path folder;

    /**
     * The organisers (Akamodell Stuttgart) logged 3,240 and 3,330 m for Xtra2 UPV at 3.2 kg empty, and for the three
     * best teams 29 to 30 A, 10.9 to 11.4 V and 1.5 Ah. The added mass brings the model's aircraft to that weight.
     */
    @Test
    void anAircraftLikeTheAirCargoChallengesThirdCoversItsLoggedDistance() {
        CompetitionDesign design =
                Cases.competition(Cases.CASE, "masses.as_weighed.mass=0.46").evaluate(Cases.DESIGN);

        assertThat(design.feasible()).isTrue();
        assertThat(design.value("empty_mass")).isCloseTo(3.2, within(0.03));
        assertThat(design.value("cruise.distance")).isBetween(0.85 * 3330, 1.15 * 3240);
        assertThat(design.value("cruise.current")).isBetween(29.0, 30.001);
        assertThat(design.value("cruise.power") / design.value("cruise.current"))
                .isBetween(10.8, 11.4);
        assertThat(design.value("charge")).isCloseTo(1.5, withinPercentage(10));
    }

    /**
     * By hand, for CT = 0.09 and CP = 0.06 at every J. The thrust sets the rpm, the rpm the torque and the volts, and
     * those the power. Only the drag and the slipstream's share are the model's. At the limiter's 300 W, the take-off's
     * thrust is constant and its ground roll has a closed form.
     */
    @Test
    void aMissionsEnergyAgreesWithAHandCalculation() throws IOException {
        Path table = Files.writeString(
                folder.resolve("flat_11x8.txt"), "J CT CP\n0 0.09 0.06\n1 0.09 0.06\n1.9 0.09 0.06\n");
        CompetitionDesign design = Cases.competition(
                        Cases.CASE,
                        "propellers.11x8.files='" + table + "'",
                        "rules.max_power=300",
                        "missions.flight.speed=20",
                        "missions.flight.segments=[{kind='take-off'}, {kind='climb', height=30},"
                                + " {kind='straight', length=500},"
                                + " {kind='laps', name='cruise', count=4,"
                                + " lap=[{kind='straight', length=300}, {kind='turn', angle=180, bank=45}]}]")
                .evaluate(Cases.DESIGN);
        MissionFlight flight = Cases.assessment(design).flights.get(0);
        LoadedAircraft aircraft = flight.clean;
        double weight = design.value("mass") * 9.80665;

        double turns = 4 * Math.PI * 400 / 9.80665;
        double laps = 1200 / 20.0 * watts(aircraft, 20, aircraft.drag(20, 1))
                + turns / 20 * watts(aircraft, 20, aircraft.drag(20, Math.sqrt(2)));
        double climbing = 1.2 * aircraft.stallSpeed;
        double speeding = design.value("mass") * (400 - climbing * climbing) / 2 / 500;
        double straight = 25 * watts(aircraft, 20, aircraft.drag(20, 1) + speeding);
        double liftOff = flight.liftOffSpeed();
        double gain = 30 + (climbing * climbing - liftOff * liftOff) / (2 * 9.80665);
        double climb =
                300 * gain * weight / (climbing * (thrust(aircraft, climbing, 300) - aircraft.drag(climbing, 1)));
        Aerodynamics onRunway = aircraft.aerodynamics.onRunway();
        Trim level = onRunway.level(Math.toRadians(20));
        double a = thrust(aircraft, liftOff, 300) - 0.06 * weight;
        double b = 1.17 / 2 * (onRunway.dragArea(level, 0.8 * liftOff) - 0.06 * level.liftArea());
        double rolling = design.value("mass") / Math.sqrt(a * b) * FastMath.atanh(liftOff * Math.sqrt(b / a));

        assertThat(design.value("cruise.distance")).isCloseTo(1200 + turns, within(1e-6));
        assertThat(design.value("take_off.distance"))
                .isCloseTo(
                        design.value("mass") / (2 * b) * Math.log(a / (a - b * liftOff * liftOff)) + 0.5 * liftOff,
                        withinPercentage(0.1));
        assertThat(design.value("energy"))
                .isCloseTo((300 * (rolling + 0.5) + climb + straight + laps) / 3600, withinPercentage(0.1));
    }

    /** From the battery, for two motors of 900 Kv, 0.065 ohm and 1.1 A at 10 V, and controllers of 97%. */
    private static double watts(LoadedAircraft aircraft, double speed, double thrust) {
        double diameter = 11 * 0.0254;
        double each = thrust / aircraft.aerodynamics.installedThrustShare(speed) / 2;
        double volts = 60 * Math.sqrt(each / (0.09 * 1.17)) / (diameter * diameter) / 900;
        double amperes = each * 0.06 / 0.09 * diameter / (2 * Math.PI) * 900 * Math.PI / 30 + 0.55 * (1 + volts / 10);
        return 2 * (volts + 0.065 * amperes) * amperes / 0.97;
    }

    private static double thrust(LoadedAircraft aircraft, double speed, double power) {
        return new BrentSolver().solve(100, thrust -> watts(aircraft, speed, thrust) - power, 1, 100);
    }

    /** At 20 m/s a banner's 0.002 m² adds 0.468 N. It scores by its length, so it grows to its bound of 2 m. */
    @Test
    void aCasesOwnVariableCanAddDragAndMass() throws IOException {
        Path design = Cases.design(folder, "dive_speed = 34", "load_factor = 2.6", "design_payload = 3.5");
        String plan = "missions.flight.segments=[{kind='straight', length=500}]";
        Assessment bare = Cases.assessment(Cases.competition(
                        Cases.CASE,
                        plan,
                        "missions.flight.speed=20",
                        "rules.score='cans'",
                        "missions.flight.added_mass=0.1")
                .evaluate(design));
        Assessment towing = Cases.assessment(Cases.competition(
                        Cases.CASE,
                        plan,
                        "missions.flight.speed=20",
                        "variables.banner=['1 ft', 2]",
                        "rules.score='banner'",
                        "missions.flight.added_drag='0.001 * banner'",
                        "missions.flight.added_mass='50 g * banner'")
                .evaluate(design));

        assertThat(towing.score).isCloseTo(2, within(1e-3));
        assertThat(towing.heaviestEmpty().items())
                .anyMatch(item -> item.name().contains("equipment") && Math.abs(item.mass() - 0.1) < 1e-4);
        assertThat(towing.heaviest().phases.get(0).drive().thrust()
                        - bare.heaviest().phases.get(0).drive().thrust())
                .isCloseTo(0.468 / bare.freeAir.installedThrustShare(20), withinPercentage(2));
    }

    /** Ten cans of 115 mm in rows of 2, 3 and 6 take 5, 4 and 2 rows. */
    @ParameterizedTest
    @CsvSource({"1, 2, 5", "3, 1, 4", "3, 2, 2"})
    void theBayHoldsWholeRows(int abreast, int layers, int rows) throws IOException {
        MissionCase rules = new MissionCase(Settings.read(Cases.CASE));
        DesignProblem problem = MissionDesignFile.read(
                rules, Cases.design(folder, "bay_abreast = " + abreast, "bay_layers = " + layers));
        Assessment typical = DesignSearch.typical(problem);

        assertThat(typical.layout.bay().y()).isCloseTo(0.066 * abreast, within(1e-12));
        assertThat(new CargoBay(problem.rules().missions(), typical.candidate.parts)
                        .length(
                                problem.rules().missions().get(0),
                                new Candidate(typical.candidate.values(), typical.candidate.parts, false)))
                .isCloseTo(0.115 * rows, within(1e-12));
    }

    /** The fuselage is 1.05 m long. The wing is 2.387 m along its slope, with a root chord of 0.291 m. */
    @ParameterizedTest
    @CsvSource({"2, 1.25, 0.4, ''", "1, 1.25, 0.4, box_length", "3, 1, 0.4, box_length", "2, 1.25, 0.28, box_section"})
    void thePartsMustFitTheBox(int pieces, double length, double side, String broken) throws IOException {
        MissionCase rules = new MissionCase(
                Settings.read(Cases.CASE, Map.of("rules.box", "[" + side + ", " + length + ", " + side + "]")));

        assertThat(DesignSearch.typical(MissionDesignFile.read(rules, Cases.design(folder, "wing_pieces = " + pieces)))
                        .constraints
                        .stream()
                        .filter(one -> one.name().startsWith("box") && !one.holds())
                        .map(Constraint::name)
                        .distinct()
                        .collect(Collectors.joining()))
                .isEqualTo(broken);
    }

    /** A plank has b h³ / 12. Two caps have that of the whole rectangle, less that of the gap between them. */
    @Test
    void sparsHaveTheTextbooksSections() {
        Material wood = new Material(450, 1e10, 7e8, 4e7, 8e6);
        BeamSection plank = new Spar("", Spar.Kind.SOLID, wood, wood, 0, 0).upright(0.006, 0.04, 0);
        BeamSection caps = new Spar("", Spar.Kind.CAPS, wood, wood, 0.004, 0).upright(0.01, 0.04, 0.002);

        assertThat(plank.stressPerMoment()).isCloseTo(6 / (0.006 * 0.04 * 0.04), withinPercentage(1e-9));
        assertThat(caps.bendingStiffness())
                .isCloseTo(1e10 * 0.01 * (Math.pow(0.04, 3) - Math.pow(0.032, 3)) / 12, withinPercentage(1e-9));
        assertThat(caps.massPerLength()).isCloseTo(450 * (2 * 0.01 * 0.004 + 0.002 * 0.036), withinPercentage(1e-9));
    }
}
