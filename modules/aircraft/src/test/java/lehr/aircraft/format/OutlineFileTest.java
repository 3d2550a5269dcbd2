package lehr.aircraft.format;

import static lehr.aircraft.format.Sections.rows;
import static lehr.aircraft.format.Sections.selig;
import static lehr.aircraft.format.Sections.side;
import static lehr.aircraft.format.Sections.y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.airfoil.OutlineFile;
import lehr.aircraft.internal.airfoil.GlauertSeries;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.files.InputException;
import lehr.files.internal.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OutlineFileTest {
    private static final String CAMBER_LINE = ",\nCamber line,\nX(mm),Y(mm)\n" + side(0, 12, 0, "%.4f,%.4f", 150);

    private static Shape read(String text) {
        return new OutlineFile(Path.of("a.dat"), text).shape();
    }

    /** Each text, and a part of the notice that it gets. */
    static Stream<Arguments> forms() {
        AtomicInteger row = new AtomicInteger();
        return Stream.of(
                arguments(selig(), ""),
                arguments("2412\nx y\n" + selig(), ""),
                arguments("A\n" + selig().replaceFirst("\n", " trailing edge\n") + "# checked\n", ""),
                arguments("A\n" + selig().replace('.', ','), ""),
                arguments("A\n" + selig("p,%.6f,%.6f", 1), ""),
                arguments("A\n1.0000 ......\n" + selig().replaceFirst(" (\\S+)", " ($1)"), ""),
                arguments("y,x\n" + selig("%2$.6f,%1$.6f", 1), ""),
                arguments("A\n13. 13.\n\n" + side(0, 12, 1) + "\n" + side(0, 12, -1), ""),
                arguments("A\n" + side(0, 12, 1) + side(0, 12, -1), ""),
                arguments("A\n" + side(12, 0, -1) + side(12, 0, 1), ""),
                arguments("A\n" + side(0, 12, 1) + side(11, 0, -1), ""),
                arguments("Upper\n" + side(0, 12, 1) + "Lower\n" + side(0, 12, -1), ""),
                arguments("Upper\n" + side(12, 0, 1) + "Lower\n" + side(0, 12, -1), ""),
                arguments("A\n" + selig() + "END", "line 27 after the points: \"END\""),
                arguments("A\n" + selig() + "\n12% thick at 0.3\n2025 2026\n", "lines 28 to 29"),
                arguments("A\n" + selig() + "999.0 999.0\n", "an end mark"),
                arguments("A\n-2.0 3.0 -2.5 3.5\n" + selig(), "MSES"),
                arguments("A\n" + selig("%.4f\t%.4f", 100), "the chord is 100 long"),
                arguments("A\n" + selig("%.4f %.4f 0", 250), "constant"),
                arguments(
                        selig().lines()
                                .map(line -> row.incrementAndGet() + " " + line + "\n")
                                .collect(Collectors.joining()),
                        "number the rows"),
                arguments("A\n" + side(0, 12, 1, "%.6f %.6f", -1) + side(0, 12, -1, "%.6f %.6f", -1), "turned round"),
                arguments("A\n" + selig("%.6f %.6f", -1), "turned round"),
                arguments("x up low\n" + rows(0, 12, x -> x + " " + y(x, 1) + " " + y(x, -1)), "y of each side"),
                arguments(rows(0, 12, x -> x + " " + y(x, 1) + " " + x + " " + y(x, -1)), "x and y of each side"),
                arguments(
                        "Name,A\nChord(mm),150\n,\nAirfoil surface,\nX(mm),Y(mm)\n" + selig("%.4f,%.4f", 150)
                                + CAMBER_LINE,
                        "from \"Camber line,\""),
                arguments("A\n" + CAMBER_LINE + "Surface\n" + selig("%.4f,%.4f", 150), "before the points"));
    }

    /** Thin-airfoil theory gives a parabola of height h a zero-lift angle of -2 h and a moment of -pi h. */
    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("forms")
    void everyFormGivesTheSection(String text, String notice) {
        Notices notices = new Notices();
        Shape shape = notices.collect(() -> read(text));
        GlauertSeries camber = GlauertSeries.of(shape.meanLine());

        assertThat(shape.thickness()).isCloseTo(0.12, within(3e-4));
        assertThat(camber.zeroLiftAngle()).isCloseTo(-0.08, within(3e-4));
        assertThat(camber.moment()).isCloseTo(-0.04 * Math.PI, within(1e-3));
        assertThat(String.join("\n", notices.texts()))
                .contains(notice)
                .matches(all -> all.isEmpty() == notice.isEmpty());
    }

    @Test
    void aDoubtfulOutlineGetsANotice() {
        Notices notices = new Notices();
        notices.collect(() -> read(side(12, 0, 1) + side(1, 11, -1)));
        notices.collect(() -> read(selig("%.6fe2 %.6f", 1)));

        assertThat(String.join("\n", notices.texts())).contains("is a point missing?", "in the same unit?");
    }

    static Stream<Arguments> faults() {
        String upper = "A\n" + side(12, 0, 1);
        return Stream.of(
                arguments(upper, "cut off"),
                arguments(upper + side(1, 12, -1).replaceAll("-(\\S+)", "($1)"), "line 15: found"),
                arguments(upper + "#DIV/0! -0.0192\n" + side(2, 12, -1), "line 15: found"),
                arguments(upper + side(1, 8, -1) + "END\n", "cut off"),
                arguments("A\n" + side(0, 12, 1) + side(11, 5, -1), "cut off"),
                arguments(upper + "0.017037 -O.0192\n" + side(2, 12, -1), "line 15: found \"0.017037 -O.0192\""),
                arguments(upper + side(1, 11, -1) + "1.000000 0.0x0000\n", "line 26: found"),
                arguments("A\n1.000000 0.0x0000\n" + side(11, 0, 1) + side(1, 12, -1), "line 2: found"),
                arguments("A\n13 13\n" + side(0, 12, 1) + side(0, 11, -1), "promise 26 points, but it has 25"),
                arguments("A\n" + selig() + "B\n" + selig(), "line 28: a second outline"),
                arguments("A\n" + selig() + "999 999\n" + selig(), "line 27: a second element"),
                arguments("x camber thickness\n" + rows(0, 12, x -> x + " " + y(x, 0) + " " + y(x, 1)), "3 columns"),
                arguments("A\n" + selig("%.6f %.6fe2", 1), "one unit"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("faults")
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
