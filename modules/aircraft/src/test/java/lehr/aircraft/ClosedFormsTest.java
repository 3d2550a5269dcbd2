package lehr.aircraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lattice and its dynamics against theory. In the files' texts a semicolon ends a line. */
class ClosedFormsTest {
    private static final FlightCondition NEUTRAL = FlightCondition.neutral();

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(';', '\n'));
    }

    private AvlGeometry read(String symmetry, String sizes, String rest) throws IOException {
        return Aircraft.readAvl(write("a.avl", "A;0;" + symmetry + ";" + sizes + ";0 0 0;" + rest));
    }

    private static String wing(String keywords, String root, String tip) {
        return "SURFACE;Wing;6 1 12 -2;COMPONENT;1;" + keywords + ";SECTION;" + root + ";SECTION;" + tip + ";";
    }

    /** Prandtl's lifting line: Clp = -(pi / 4) A / (A + 4), and CLa = 2 pi A / (A + 2). */
    @Test
    void anEllipticWingHasTheLiftingLinesRollDamping() throws IOException {
        double aspect = 40;
        double span = aspect * Math.PI / 4;
        String sections = IntStream.rangeClosed(0, 30)
                .mapToObj(i -> {
                    double chord = Math.cos(Math.PI * i / 60);
                    return "SECTION;" + -chord / 4 + " " + span / 2 * Math.sin(Math.PI * i / 60) + " 0 " + chord
                            + " 0 2 0;";
                })
                .collect(Collectors.joining());
        Map<String, Double> found = read(
                        "0 0 0", span * span / aspect + " 1 " + span, "SURFACE;Wing;4 1;YDUPLICATE;0;" + sections)
                .analyze(0)
                .coefficients();
        assertThat(found.get("Clp")).isCloseTo(-Math.PI / 4 * aspect / (aspect + 4), withinPercentage(1.5));
        assertThat(found.get("CLa")).isCloseTo(2 * Math.PI * aspect / (aspect + 2), withinPercentage(1));
    }

    /** Lanchester (1908): at a constant angle of attack the period is pi sqrt(2) V / g. A dense aircraft keeps one. */
    @Test
    void aDenseAircraftHasLanchestersPhugoid() throws IOException {
        Mode phugoid = Aircraft.readAvl(Examples.FOLDER.resolve("trainer.avl"))
                .mass(write("a.mass", "g = 9.81;rho = 1.225;200 0.08 0 0 5 8 12"))
                .analyze(NEUTRAL.speed(140).trim("elevator"))
                .modes()
                .get(1);
        assertThat(phugoid.name()).isEqualTo("phugoid");
        assertThat(phugoid.period()).isCloseTo(Math.PI * Math.sqrt(2) * 140 / 9.81, withinPercentage(1));
    }

    /** A level turn at 60 degrees pulls 2 g, and turns at g tan(60) / V about the vertical. */
    @Test
    void aLevelTurnHasItsLoadFactorAndRate() {
        AvlGeometry trainer =
                Aircraft.readAvl(Examples.FOLDER.resolve("trainer.avl")).mass(Examples.FOLDER.resolve("trainer.mass"));
        Analysis turn = trainer.analyze(NEUTRAL.speed(20).bank(60));
        assertThat(turn.forces().get("CL")).isCloseTo(2 * 2 * 2.05 * 9.81 / (1.225 * 400 * 0.45), within(1e-8));
        assertThat(turn.variables().get("rb/2V")).isCloseTo(9.81 * Math.sqrt(3) / 20 * 0.5 * 1.6 / 40, within(1e-12));
    }

    /** Munk (1924): a slender closed body has the moment 2 q alpha times its volume, and no lift. */
    @Test
    void aSpheroidHasMunksMoment() throws IOException {
        write(
                "body.dat",
                IntStream.rangeClosed(0, 80)
                        .mapToObj(i -> 5 * Math.cos(Math.PI * i / 40) + " " + 0.5 * Math.sin(Math.PI * i / 40))
                        .collect(Collectors.joining(";", "Spheroid;", "")));
        String far = wing("YDUPLICATE;0", "0 0 1000 1 0", "0 3 1000 1 0");
        Map<String, Double> alone = read("0 0 0", "1 1 1", far).analyze(0).coefficients();
        Map<String, Double> both = read("0 0 0", "1 1 1", far + "BODY;Hull;80 1;BFILE;C:\\models\\BODY.DAT")
                .analyze(0)
                .coefficients();
        assertThat(both.get("Cma") - alone.get("Cma")).isCloseTo(2 * 4 * Math.PI / 3 * 5 * 0.25, withinPercentage(1));
        assertThat(both.get("CLa")).isCloseTo(alone.get("CLa"), within(0.005));
    }

    /**
     * Thin-airfoil theory (Glauert, 1927) for a hinge at half chord: the flap lifts (pi + 2) a radian. With no
     * deflection, the load 4 alpha sqrt((1 - x) / x) behind the hinge gives the hinge moment.
     */
    @Test
    void aLongWingsFlapFollowsThinAirfoilTheory() throws IOException {
        String flap = ";CONTROL;flap 1 0.5 0 0 0 1";
        ControlEffect found = read(
                        "0 0 0",
                        "4000 1 4000",
                        wing("YDUPLICATE;0", "0 0 0 1 0" + flap, "0 2000 0 1 0" + flap)
                                .replace("6 1 12", "40 0 12"))
                .analyze(1)
                .controls()
                .get(0);
        double moment = IntStream.range(0, 10_000)
                .mapToDouble(i -> 0.5 + (i + 0.5) / 20_000)
                .map(x -> -4 * Math.sqrt((1 - x) / x) * (x - 0.5) / 20_000)
                .sum();
        assertThat(Math.toDegrees(found.derivatives().get("CL"))).isCloseTo(Math.PI + 2, withinPercentage(1));
        assertThat(Math.toDegrees(found.hingeMoment())).isCloseTo(moment, withinPercentage(3));
    }

    /** Goethert's rule: at Mach 0.6 a wing lifts 1 / 0.8 times what one with chords longer by that factor does. */
    @Test
    void compressibilityFollowsPrandtlAndGlauert() throws IOException {
        double longer = read("0 0 0", "7.5 1 6", wing("YDUPLICATE;0", "0 0 0 1.25 0", "0 3 0 1.25 0"))
                .analyze(0)
                .coefficients()
                .get("CLa");
        assertThat(read("0 0 0", "6 1 6", wing("YDUPLICATE;0", "0 0 0 1 0", "0 3 0 1 0"))
                        .analyze(NEUTRAL.mach(0.6))
                        .coefficients()
                        .get("CLa"))
                .isCloseTo(longer / 0.8, within(1e-6));
    }

    @Test
    void aDesignVariableActsAsIncidenceDoes() throws IOException {
        String twist = ";DESIGN;twist 2";
        assertThat(read("0 0 0", "6 1 6", wing("YDUPLICATE;0", "0 0 0 1 0", "2 3 0.4 0.6 0" + twist))
                        .analyze(NEUTRAL.set("twist", 0.1))
                        .forces()
                        .get("CL"))
                .isCloseTo(
                        read("0 0 0", "6 1 6", wing("YDUPLICATE;0", "0 0 0 1 0", "2 3 0.4 0.6 0.2"))
                                .analyze(0)
                                .forces()
                                .get("CL"),
                        withinPercentage(0.1));
    }

    /** The image in a plane of constant pressure is a real wing, with the opposite lift beside it or the same above. */
    @ParameterizedTest
    @CsvSource({"-1 0 0, 0 -3 0 1 -0.1, 0 0 0 1 -0.1, 1", "0 -1 0.5, 0 0 1 1 0.1, 0 3 1 1 0.1, -1"})
    void aPlaneOfConstantPressureActsAsItsImage(String symmetry, String first, String second, int order)
            throws IOException {
        String own = wing("", "0 0 0 1 0.1", "0 3 0 1 0.1");
        String image = wing("NOLOAD", first, second).replace("12 -2", "12 " + 2 * order);
        Map<String, Double> real =
                read("0 0 0", "3 1 3", own + image).analyze(0).forces();
        Map<String, Double> imaged = read(symmetry, "3 1 3", own).analyze(0).forces();
        assertThat(imaged.get("CL")).isCloseTo(real.get("CL"), withinPercentage(0.1));
        assertThat(imaged.get("CDi")).isCloseTo(real.get("CDi"), withinPercentage(0.1));
    }

    @Test
    void theCompleteDerivativesAreTheSlopesOfTheTotals() {
        AvlGeometry trainer = Aircraft.readAvl(Examples.FOLDER.resolve("trainer.avl"));
        double yaw =
                trainer.analyze(NEUTRAL.alpha(5).set("aileron", 1)).forces().get("Cn");
        assertThat(trainer.analyze(5).controls().get(0).completeDerivatives().get("Cn"))
                .isCloseTo(yaw, withinPercentage(0.01));
    }
}
