package lehr.aircraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lehr.aircraft.internal.lattice.Coefficients;
import lehr.aircraft.internal.lattice.Strip;
import lehr.files.internal.Notices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected coefficients are AVL 3.40's for these geometries at 4 degrees, and hold to its last printed digit. */
class AvlConventionsTest {
    private static final String HEAD = "Test/0/0 0 0/0.6 0.3 2/0.1 0 0/";
    private static final String WING =
            "SURFACE/Wing/6 1 12 -2/YDUPLICATE/0/SECTION/0 0 0 0.3 2/%1$s/SECTION/0 1 0.05 0.3 2/%1$s/";
    private static final String TAIL =
            "SURFACE/Tail/4 1 6 -2/YDUPLICATE/0/SECTION/1 0 0.05 0.18 0/SECTION/1 0.35 0.05 0.18 0/";
    private static final String FIN = "SURFACE/Fin/4 1 6 1/%s/SECTION/1 0 0.05 0.18 0/SECTION/1.04 0 0.33 0.14 0/";

    private final Notices notices = new Notices();

    @TempDir
    Path folder;

    @BeforeEach
    void writeSections() throws IOException {
        for (String name : new String[] {"a.dat", "section", "my wing 1 2"}) {
            Files.writeString(folder.resolve(name), "A\n" + Sections.selig());
        }
    }

    private AvlModel read(String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.avl"), text.replace('/', '\n').replace("POINTS", Sections.selig()));
        return notices.collect(() -> AvlReader.read(file));
    }

    private Coefficients solve(String text) throws IOException {
        AvlModel model = read(text);
        return Coefficients.of(model.solve(), model.reference(), Math.toRadians(4));
    }

    private void assertNotice(String part) {
        if (part == null) {
            assertThat(notices.texts()).isEmpty();
        } else {
            assertThat(notices.texts()).anyMatch(text -> text.contains(part));
        }
    }

    @ParameterizedTest
    @CsvSource({"INDEX/2, 0.0856, -0.0972", "INDEX/3, 0.1100, -0.0954", "COMPONENT 3, 0.1100, -0.0954"})
    void aMirrorImageTakesASurfacesNumber(String component, double cnb, double clb) throws IOException {
        Coefficients found = solve(HEAD + WING.formatted("") + TAIL + FIN.formatted(component));

        assertThat(found.yawBySideslip()).isCloseTo(cnb, within(1e-4));
        assertThat(found.rollBySideslip()).isCloseTo(clb, within(1e-4));
    }

    @Test
    void theImageOfAHalfModelTakesNone() throws IOException {
        String half = (HEAD.replace("/0 0 0/", "/1 0 0/") + WING.formatted("") + TAIL + FIN.formatted(""))
                .replace("YDUPLICATE/0/", "");

        assertThat(read(half).lattice().strips().stream().map(Strip::component).distinct())
                .containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AFILE/a.dat|",
                "AFILE 0 1/a.dat|",
                "AFILE from the tunnel/a.dat|",
                "AFILE/section|",
                "AFILE/my wing 1 2|",
                "AIRFOIL/POINTS|",
                "AFILE -0.1 1.5/a.dat|is cut there",
                "AFILE/a.dat 0 1|right after AFILE",
                "AFILE/\"a.dat\" 0 0.7|passed over, as in AVL",
                "AFILE a.dat|AVL needs it on the next",
                "AFILE a.dat 0 1|AVL needs it on the next"
            })
    void theWholeChord(String camber, String notice) throws IOException {
        Coefficients found = solve(HEAD + WING.formatted(camber));

        assertThat(found.lift()).isCloseTo(0.8176, within(1e-4));
        assertThat(found.inducedDrag()).isCloseTo(0.03293, within(1e-5));
        assertThat(found.pitch()).isCloseTo(-0.0481, within(1e-4));
        assertThat(found.rollBySideslip()).isCloseTo(-0.1139, within(1e-4));
        assertNotice(notice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AFILE 0.0 0.7/a.dat|",
                "AFILE 0.0, 0.7/a.dat|",
                "AIRFOIL 0 0.7/POINTS|",
                "AFILE/a.dat 0 0.7|right after AFILE",
                "AFILE 0 0.7 a.dat|AVL needs it on the next",
                "AFILE \"a.dat\" 0 0.7|AVL needs it on the next"
            })
    void partOfTheChord(String camber, String notice) throws IOException {
        Coefficients found = solve(HEAD + WING.formatted(camber));

        assertThat(found.lift()).isCloseTo(0.5007, within(1e-4));
        assertThat(found.inducedDrag()).isCloseTo(0.01236, within(1e-5));
        assertThat(found.pitch()).isCloseTo(-0.0391, within(1e-4));
        assertNotice(notice);
    }

    /** NACA 4512's slope is 0.16 (1 - 2x). From 0.25 to 0.75 it is therefore that of NACA 2512 from 0 to 1. */
    @ParameterizedTest
    @CsvSource({"NACA 0.25 0.75/4512", "NACA 4512 0.25 0.75", "NACA2512", "NACA/2512 0 0.5"})
    void partOfANacaLine(String camber) throws IOException {
        assertThat(solve(HEAD + WING.formatted(camber)).lift())
                .isCloseTo(solve(HEAD + WING.formatted("NACA/2512")).lift(), within(1e-9));
    }

    @Test
    void valuesMayStandOnTheirKeywordsLine() throws IOException {
        String plain = HEAD + WING.formatted("CLAF/1.1/CONTROL/flap 1 0.7 0 0 0 1");

        assertThat(solve(plain.replaceAll("(SURFACE|YDUPLICATE|SECTION|CLAF|CONTROL)/", "$1 ")))
                .isEqualTo(solve(plain));
        assertThat(notices.texts()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AFILE 0.7 0.2/a.dat|the lesser first",
                "AFILE 0,0 0,7/a.dat|write decimal points",
                "AFILE 0 0.5/a.dat 0 0.7|given twice",
                "AFILE|expected a file's name on the line after AFILE",
                "NACA/23012|expected four digits"
            })
    void aFaultIsNamed(String camber, String message) {
        assertThatThrownBy(() -> read(HEAD + WING.formatted(camber))).hasMessageContaining(message);
    }
}
