package lehr.aircraft.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lehr.aircraft.Examples;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.rules.Rules;
import lehr.anneal.Generators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    private static final Rules RULES = Examples.AERODESIGN.rules();

    @Test
    void theBaselineDesignPassesEveryCheck() {
        assertThat(Evaluation.fine(Examples.PLAIN, RULES).margins())
                .hasSizeGreaterThan(30)
                .allMatch(Margin::holds);
    }

    /**
     * The propeller is 0.08 + 0.09 + 0.12 ahead of the wing. The tail's chord is sqrt(0.06), and the fin sqrt(0.1064)
     * high.
     */
    @Test
    void theDimensionalSumIsThatWorkedByHand() {
        assertThat(Airframe.of(Examples.PLAIN, RULES).dimensionSum())
                .isCloseTo(0.29 + 0.95 + Math.sqrt(0.06) + 2.21 + 0.42 + Math.sqrt(0.1064), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "SPAN, 2.6, DIMENSION_SUM",
        "TAIL_DISTANCE, 0.4, WING_TAIL_GAP",
        "FUSELAGE_CHORD, 0.35, CARGO_ROOM",
        "FUSELAGE_POSITION, 0.3, PROPELLER_WING_GAP",
        "FUSELAGE_POSITION, 0.0, STATIC_MARGIN_LOADED",
        "FUSELAGE_POSITION, -0.2, STATIC_MARGIN_GREATEST",
        "MOTOR_DISTANCE, 0.07, MOTOR_GAP",
        "WING_HEIGHT, 0.24, PROPELLER_CLEARANCE",
        "OUTER_TAPER, 0.15, TIP_STALL",
        "TAIL_HEIGHT, 0.3, TAIL_WAKE",
        "TAIL_HEIGHT, 0.08, TAIL_CLEARANCE",
        "FIN_AREA, 0.01, CNB",
        "DIHEDRAL, -5, CLB",
        "TAIL_AREA, 0.08, TAIL_LIFT_AT_LIFT_OFF",
        "TAIL_INCIDENCE, 15, ELEVATOR_IN_FLIGHT",
        "WING_INCIDENCE, 15, ROTATION_ANGLE",
        "WING_AREA, 0.3, SPAR_ROOM",
        "TAIL_ASPECT_RATIO, 7, TAIL_SPAN",
        "TAIL_AREA, 0.1, TAIL_VOLUME",
        "FIN_AREA, 0.05, FIN_VOLUME",
        "DIHEDRAL, 4, SPIRAL_DOUBLING",
        "DIHEDRAL, 25, CROSSWIND_RUDDER"
    })
    void eachFaultBreaksItsOwnCheck(Parameter parameter, double value, Check check) {
        Evaluation evaluation = new Evaluation(Examples.PLAIN.with(parameter, value), RULES, Fidelity.COARSE).finish();
        assertThat(evaluation.margins())
                .filteredOn(margin -> !margin.holds())
                .extracting(Margin::check)
                .contains(check);
    }

    @Test
    void aWeakSparLowersThePayloadUntilItHolds() {
        Parts parts = Examples.PLAIN.parts();
        Design weak = new Design(
                Examples.PLAIN::get,
                new Parts(
                        parts.wingAirfoil(),
                        parts.tailAirfoil(),
                        parts.engine(),
                        parts.spar().narrowedTo(0.018)));
        Evaluation evaluation = Evaluation.fine(weak, RULES);
        assertThat(evaluation.payload())
                .isBetween(0.5, 0.7 * Evaluation.fine(Examples.PLAIN, RULES).payload());
        assertThat(evaluation.margins())
                .filteredOn(margin -> margin.check().limitsPayload())
                .allMatch(Margin::holds)
                .anyMatch(Margin::active);
    }

    @Property(tries = 300, seed = "5")
    void anyDesignThatAFileMayHoldGetsFiniteFigures(@ForAll long seed) {
        UniformRandomProvider random = Generators.seeded(seed);
        Design design = new Design(
                parameter -> random.nextInt(3) > 0
                        ? Examples.PLAIN.get(parameter)
                        : random.nextDouble(
                                parameter.widestBounds()[0], parameter.widestBounds()[1]),
                Examples.PLAIN.parts());
        Evaluation evaluation = new Evaluation(design, RULES, Fidelity.COARSE).finish();
        assertThat(evaluation.score()).isFinite();
        assertThat(evaluation.margins()).allMatch(margin -> Double.isFinite(margin.margin()));
    }
}
