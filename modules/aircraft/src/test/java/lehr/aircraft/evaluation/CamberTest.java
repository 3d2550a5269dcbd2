package lehr.aircraft.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.aircraft.Examples;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.AircraftCase;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.format.AvlReader;
import lehr.aircraft.format.AvlWriter;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.lattice.Coefficients;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.performance.Flight;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The design model against its export, which is solved by AVL's conventions with the airfoil's own camber. */
class CamberTest {
    /** A strongly tapered S1223 wing with little dihedral, whose camber rolls it the wrong way at low lift. */
    private static final Design TAPERED = Examples.PLAIN
            .with(Parameter.INNER_TAPER, 0.65)
            .with(Parameter.OUTER_TAPER, 0.4)
            .with(Parameter.DIHEDRAL, 2);

    @TempDir
    Path folder;

    /** Without the fuselage if it is to be as AVL was given it. */
    private AvlModel exported(Evaluation evaluation, boolean fuselage) throws IOException {
        for (Map.Entry<String, String> file : AvlWriter.files(evaluation).entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey()), file.getValue().replaceFirst(fuselage ? "$^" : "(?s)\nBODY.*", ""));
        }
        return AvlReader.read(folder.resolve("design.avl"));
    }

    private static Coefficients atLift(Flow flow, Reference reference, double lift) {
        double alpha = 0;
        for (int i = 0; i < 4; i++) {
            Coefficients here = Coefficients.of(flow, reference, alpha);
            alpha += (lift - here.lift()) / here.liftSlope();
        }
        return Coefficients.of(flow, reference, alpha);
    }

    private static Margin clb(Evaluation evaluation) {
        return evaluation.margins().stream()
                .filter(margin -> margin.check() == Check.CLB)
                .findFirst()
                .orElseThrow();
    }

    private static double fastLift(Evaluation evaluation) {
        Flight flight = evaluation.takeOff().flight();
        return flight.liftAreaAt(flight.fastSpeed()) / evaluation.airframe().area();
    }

    @Test
    void bothLatticesAndTheCheckAgreeWithTheExport() throws IOException {
        Evaluation evaluation = Evaluation.fine(TAPERED, Examples.AERODESIGN.rules());
        AvlModel model = exported(evaluation, true);
        Flow export = model.solve();

        for (Fidelity fidelity : Fidelity.values()) {
            Flow own = new Flow(
                    fidelity.lattice(Blueprint.of(evaluation).layout().configuration()), OptionalDouble.empty(), 0);
            double slack = fidelity == Fidelity.FINE ? 1 : 3;
            for (double degrees = -8; degrees <= 8; degrees += 4) {
                Coefficients expected = Coefficients.of(export, model.reference(), Math.toRadians(degrees));
                Coefficients found = Coefficients.of(own, model.reference(), Math.toRadians(degrees));

                assertThat(found.lift()).isCloseTo(expected.lift(), within(0.005 * slack));
                assertThat(found.pitch()).isCloseTo(expected.pitch(), within(0.002 * slack));
                assertThat(found.rollBySideslip()).isCloseTo(expected.rollBySideslip(), within(0.002 * slack));
            }
        }
        assertThat(clb(evaluation).holds()).isFalse();
        assertThat(clb(evaluation).value())
                .isCloseTo(
                        atLift(export, model.reference(), fastLift(evaluation)).rollBySideslip(), within(0.004));
    }

    /**
     * On this design's surfaces, with 16 panels along the chord, AVL 3.40 gives a Clb of 0.028 at CL 0.51, -0.001 at
     * 0.85 and -0.031 at 1.19.
     */
    @Test
    void theClbOfFastFlightIsAvls() throws IOException {
        double[] values = {
            1.2723, 2.4855, 0.7518, 0.6826, 0.3886, 4.3758, 11.8539, 0.0409, 0.0724, 0.3043, 0.9565, 0.2003, 0.3856,
            6.9714, -0.0609, 0.0925, 0.5287, 0.014, 0.1016
        };
        AircraftCase rules = new AircraftCase(Settings.read(null, Map.of("rules.max_mass", "20")));
        Path design = Files.writeString(
                folder.resolve("cambered.toml"),
                IntStream.range(0, values.length)
                        .mapToObj(i -> Parameter.ALL.get(i).key() + " = " + values[i] + "\n")
                        .collect(Collectors.joining(
                                "",
                                "format = 1\n[parameters]\n",
                                "wing_airfoil = 's1223'\ntail_airfoil = 'naca0009'\n"
                                        + "engine = 'os61-12x3.75'\nspar = 'carbon-25'\n")));
        Evaluation evaluation = Evaluation.fine(rules.design(design), rules.rules());
        AvlModel model = exported(evaluation, false);
        Flow own = model.solve();
        Reference reference = model.reference();

        Map.of(0.51, 0.028, 0.85, -0.001, 1.19, -0.031)
                .forEach((lift, avl) -> assertThat(atLift(own, reference, lift).rollBySideslip())
                        .isCloseTo(avl, within(0.003)));
        assertThat(clb(evaluation).holds()).isFalse();
    }
}
