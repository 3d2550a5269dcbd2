package lehr.aircraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.files.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Geometry, mass and run files as people write them. In their texts a semicolon ends a line. */
class AvlInputTest {
    private static final Path TRAINER = Examples.FOLDER.resolve("trainer.avl");
    private static final String HEAD = "A;0;0 0 0;6 1 6;0 0 0;";
    private static final String WING = "SURFACE;%s;4 1 8 0;YDUPLICATE;0;SECTION;0 0 0 1 0;SECTION;0 3 0 1 0;";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(';', '\n'));
    }

    private double lift(String text) throws IOException {
        return Aircraft.readAvl(write("a.avl", text)).analyze(3).forces().get("CL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "surf;Wing;4.0 1.0 7.9995 0 | Nchord;ydup;0.0 ! mirror;sect;0,0,0,1,0;Section tip;0 3 0 1.0D0 0",
                "% remark;SURFACE;Wing;4 1 8 0;YDUPLICATE;0;SECTION;0 0 0 1 0;SECTION;0 3 0 1 0;EOF;SURFACE;old",
                "SURFACE;Wing;4 1;YDUPLICATE;0;SECTION;0 0 0 1 0 4 0;SECTION;0 1.5 0 1 0 0 0;SECTION;0 1.5 0 1 0 4 0;"
                        + "SECTION;0 3 0 1 0;CDCL;0 0 0 0 0 0"
            })
    void looseWritingGivesThePlainFilesResult(String text) throws IOException {
        assertThat(lift(HEAD + text)).isCloseTo(lift(HEAD + WING.formatted("Wing")), within(1e-12));
        assertThat(Aircraft.readAvl(write("b.avl", HEAD + text)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CLAF;2.5|is not between 0 and 2",
                "CONTROL;flap 1 0.7|Control flap moves nothing",
                "CONTROL;flap 1 70|off the chord",
                "SURFACE;Strake;2 1 2 0;SECTION;0.5 0 0 1 0;SECTION;0.5 1 0 1 0|\"Wing\" and \"Strake\" overlap",
                "SURFACE;Tail;2 1;SECTION;4 0 1 1 0 2 0;SECTION;4 1 1 1 0;SECTION;4 2 1 1 0|after it is left out"
            })
    void whatMayBeASlipGetsAWarning(String more, String warning) throws IOException {
        assertThat(Aircraft.readAvl(write("a.avl", HEAD + WING.formatted("Wing") + more))
                        .warnings())
                .anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SURFACE;Copy;4 1 8 0;YDUPLICATE;0;SECTION;0 0 0 1 0;SECTION;0 3 0 1 0|\"Wing\" and \"Copy\" overlap",
                "SURFACE;Fin;4 1 4 0;YDUPLICATE;0;SECTION;4 0 0 1 0;SECTION;4 0 1 1 0|\"Fin\" and its mirror image",
                "BODY;Hull;10 1|body Hull has no BFILE",
                "BODY;Hull;10 1;BFILE;hull.dat|hull.dat: no such file",
                "SURFACE;Big;100 1 60 0;SECTION;0 0 1 1 0;SECTION;0 3 1 1 0|limit of 6000 panels"
            })
    void aFaultyGeometryIsNamed(String more, String message) {
        assertThatThrownBy(() -> lift(HEAD + WING.formatted("Wing") + more))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** Two masses of 2 kg at (0.1, 0.5, 0.2) m and its opposite, about (0.3, 0, 0), by the parallel-axis theorem. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 0.4 0.5 0.2 1 0 0 0.25;2 0.2 -0.5 -0.2",
                "Masses;m x y z;munit = 0.001 kg;* 1 1 1 1 1000;2000 0.4 0.5 0.2 1 0 0 250 wing;2000,0.2,-0.5,-0.2",
                "+ 0 0.3;2 0.1 0.5 0.2 1 0 0 0.25 0 0 ! right;* 2 1 -1 -1;1 -0.1 0.5 0.2"
            })
    void massesAddUp(String text) throws IOException {
        Analysis.Mass mass = Aircraft.readAvl(TRAINER)
                .mass(write("a.mass", text))
                .analyze(0)
                .mass()
                .orElseThrow();
        assertThat(mass.mass()).isCloseTo(4, within(1e-12));
        assertThat(mass.centre().stream().mapToDouble(x -> x).toArray())
                .containsExactly(new double[] {0.3, 0, 0}, within(1e-12));
        assertThat(mass.inertia().stream().mapToDouble(x -> x).toArray())
                .containsExactly(new double[] {2.16, 0.2, 1.04, 0.45, 0.08, 0.4}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lunt = 0.0254 m|did you mean Lunit?",
                "g = 9,81|write decimal points",
                "0,5 0,1 0 0|write decimal points",
                "1 0 0 0;0.5 0.1|line 2",
                "1 0 0 0;battery 0.5 0.1 0 0|line 2",
                "g = 9.81|masses sum to 0",
                "g = 9.81;2 0.1 0 0|no inertia about some axis"
            })
    void aFaultyMassFileIsNamed(String text, String message) {
        assertThatThrownBy(() -> Aircraft.readAvl(TRAINER)
                        .mass(write("a.mass", text))
                        .analyze(FlightCondition.neutral().speed(14)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The steady roll rate is minus the aileron's rolling moment over the roll damping. */
    @Test
    void runCasesMeetTheirConstraints() {
        List<Analysis> cases = Aircraft.readAvl(TRAINER)
                .survey(FlightCondition.read(Examples.FOLDER.resolve("trainer.run")))
                .cases();
        assertThat(cases.get(1).condition().name()).isEqualTo("crosswind landing");
        assertThat(List.of("Cl", "Cm", "Cn"))
                .allSatisfy(name -> assertThat(cases.get(1).forces().get(name)).isCloseTo(0, within(1e-9)));
        assertThat(cases.get(2).variables().get("pb/2V"))
                .isCloseTo(
                        -15
                                * cases.get(0).controls().get(0).derivatives().get("Cl")
                                / cases.get(0).coefficients().get("Clp"),
                        withinPercentage(1));
    }

    /** AVL saves the inertia tensor's entries, so Izx is minus the mass file's product. */
    @Test
    void aSavedCaseHasTheModesOfItsMassFile() throws IOException {
        Path mass = write("a.mass", "g = 9.81;rho = 1.2;2 0.09 0 -0.02 0.11 0.15 0.25 0 0.02 0");
        Analysis expected = Aircraft.readAvl(TRAINER)
                .mass(mass)
                .analyze(FlightCondition.neutral().speed(14).trim("elevator"));
        Path run = write(
                "a.run",
                " ------;Run case  1:  -unnamed-;alpha -> CL = " + 2 * 2 * 9.81 / (1.2 * 196 * 0.45)
                        + ";ELEVATOR -> Cm pitchmom = 0.00000;alpha = 2.1 deg;CDo = 0.220000E-01;velocity = 14.0 m/s;"
                        + "density = 1.2 kg/m^3;grav.acc. = 9.81 m/s^2;turn_rad. = 0 m;X_cg = 0.09 Lunit;Z_cg = -0.02;"
                        + "mass = 2 kg;Ixx = 0.11;Iyy = 0.15;Izz = 0.25;Izx = -0.02 kg-m^2;visc CL_a = 0");
        Analysis found =
                Aircraft.readAvl(TRAINER).analyze(FlightCondition.read(run).get(0));
        assertThat(found.modes())
                .hasSize(5)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(expected.modes());
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void aCaseThatCannotBeReachedLeavesTheOthers() {
        Survey survey = Aircraft.readAvl(TRAINER)
                .survey(List.of(
                        FlightCondition.neutral().lift(9),
                        FlightCondition.neutral().alpha(20)));
        assertThat(survey.cases()).hasSize(1);
        assertThat(survey.warnings().get(0)).contains("with alpha at its limit of 45, CL gets to");
        assertThat(survey.warnings().get(1)).contains("past its estimated stall");
    }

    /** XFOIL's greatest lift at Re 300,000, from summary.csv beside the shared polars. The rule was chosen on these. */
    @ParameterizedTest
    @CsvSource({"naca0012, 1.18", "clarky, 1.41", "naca4412, 1.45", "e423, 2.01", "s1223, 2.31"})
    void theStallEstimateIsWithinATenth(String section, double xfoil) throws IOException {
        String file =
                ";AFILE;" + Examples.shared("airfoils/" + section + ".dat").toAbsolutePath();
        Path wing = write("a.avl", HEAD + WING.formatted("Wing").replace("0 1 0;", "0 1 0" + file + ";"));
        assertThat(Aircraft.readAvl(wing).analyze(3).strips().get(0).stallLift())
                .isCloseTo(xfoil, withinPercentage(10));
    }
}
