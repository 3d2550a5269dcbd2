package lehr.aircraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.Examples;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.thrust.ThrustFile;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.rules.Rule;
import lehr.files.InputException;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirfoilFilesTest {
    @TempDir
    Path folder;

    /** The NACA four-digit thickness form, 12% thick. */
    private static double half(double x) {
        return 0.6 * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x * x + 0.2843 * x * x * x - 0.1015 * x * x * x * x);
    }

    private static String side(int from, int to, int sign) {
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToDouble(i -> (1 - Math.cos(Math.PI * (from + Integer.signum(to - from) * i) / 30)) / 2)
                .mapToObj(x -> x + " " + (0.16 * x * (1 - x) + sign * half(x)) + "\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothOrdersGiveTheShapeUnderANameThatLooksLikeANumber(boolean lednicer) throws IOException {
        String points =
                lednicer ? "31. 31.\n\n" + side(0, 30, 1) + "\n" + side(0, 30, -1) : side(30, 0, 1) + side(1, 30, -1);
        Shape shape = AirfoilFiles.shape(Files.writeString(folder.resolve("a.dat"), "E423\n" + points));
        assertThat(shape.thickness()).isCloseTo(0.12, within(5e-4));
        assertThat(shape.meanLine().slope(0.75)).isCloseTo(-0.08, within(1e-3));
    }

    @Test
    void everyPublishedOutlineIsRead() throws IOException {
        // Greatest thicknesses as the UIUC database lists them.
        Map<String, Double> known = Map.of(
                "s1223",
                0.121,
                "s1223_hires",
                0.121,
                "e423",
                0.125,
                "clarky",
                0.117,
                "clarky_lednicer",
                0.117,
                "naca0009",
                0.09,
                "naca0012",
                0.12,
                "naca4412",
                0.12);
        try (Stream<Path> files = Files.list(Examples.shared("airfoils"))) {
            assertThat(files.toList()).hasSize(11).allSatisfy(file -> {
                Double thickness = known.get(file.getFileName().toString().replace(".dat", ""));
                assertThat(AirfoilFiles.shape(file).thickness())
                        .isCloseTo(thickness == null ? 0.135 : thickness, within(thickness == null ? 0.01 : 0.001));
            });
        }
    }

    @Test
    void everyPublishedPolarIsReadNoHigherThanItsOwnPeakOrRefused() throws IOException {
        List<String> refused = new ArrayList<>();
        for (String line : Files.readAllLines(Examples.shared("polars/summary.csv")).stream()
                .skip(1)
                .toList()) {
            String[] row = line.split(",");
            String name = row[0] + "_Re" + Integer.parseInt(row[1]) / 1000 + "k";
            try {
                Polar polar = AirfoilFiles.polar(Examples.shared("polars/" + name + ".pol"));
                assertThat(polar.reynolds()).isEqualTo(Double.parseDouble(row[1]));
                assertThat(polar.maximumLift() / Double.parseDouble(row[7]))
                        .as(name)
                        .isBetween(0.9, 1.0);
            } catch (InputException e) {
                refused.add(name);
            }
        }
        assertThat(refused).containsExactly("ch10sm_Re100k", "e423_Re100k", "fx74cl5140_Re100k");
    }

    /** UIUC's wind-tunnel maxima, which XFOIL overstates by up to a half at Re 100,000. */
    @ParameterizedTest
    @CsvSource({
        "s1223, 100000, 1.544",
        "s1223, 200000, 2.183",
        "s1223, 300000, 2.21",
        "e423, 200000, 2.058",
        "e423, 300000, 2.02",
        "fx74, 100000, 1.804",
        "fx74, 200000, 2.037",
        "clarky, 200000, 1.325",
        "e423, 100000, 1.246"
    })
    void theBuiltInSectionsStallNearTheWindTunnelsFigures(String name, double reynolds, double tunnel) {
        double ours = Examples.AERODESIGN.rules().get(Rule.LIFT_FACTOR)
                * new Catalogue(Settings.empty())
                        .airfoils
                        .get(name)
                        .at(reynolds)
                        .maximumLift();
        assertThat(ours / tunnel).isBetween(0.8, 1.07);
    }

    @Test
    void anXflr5PolarIsReadByItsHeadings() throws IOException {
        String rows = IntStream.rangeClosed(0, 10)
                .map(i -> (7 * i) % 11)
                .mapToObj(a -> a + " " + (0.3 + 0.1 * a) + " 0.02 0.01 -0.1 0.5 1 -1 0 0.3\n")
                .collect(Collectors.joining());
        Polar polar = AirfoilFiles.polar(Files.writeString(
                folder.resolve("a.txt"),
                "xflr5 v6.47\n\n Calculated polar for: A\n\n 1 1 Reynolds number fixed  Mach number fixed\n\n"
                        + " Mach =   0.000     Re =     0.250 e 6     Ncrit =   9.000\n\n  alpha  CL  CD  CDp "
                        + " Cm  Top Xtr Bot Xtr  Cpmin  Chinge  XCp\n ------- -------- ---\n"
                        + rows));
        assertThat(polar.reynolds()).isEqualTo(250_000);
        assertThat(polar.samples()).hasSize(11).startsWith(new Polar.Sample(0, 0.3, 0.02, -0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,40.0\\n10,30.0",
                "speed;thrust\\n0;40,0\\n10;30,0",
                "Thrust (kgf),V (km/h)\\n3.05915,36\\n4.07886,0",
                "speed,thrust\\nkm/h,N\\n0,40\\n36,30",
                "run,V_ms,thrust_N\\na,0,40\\na,10,30"
            })
    void thrustIsReadInItsStatedUnits(String text) throws IOException {
        assertThat(ThrustFile.read(Files.writeString(folder.resolve("t.csv"), text.replace("\\n", "\n")), List.of())
                        .at(5))
                .isCloseTo(35, within(1e-3));
    }

    @Test
    void aFileOfSeveralCurvesNeedsOneChosen() {
        Path file = Examples.shared("thrust.csv");
        assertThatThrownBy(() -> ThrustFile.read(file, List.of())).hasMessageContaining("several curves");
        assertThat(ThrustFile.read(file, List.of("OS 61FX")).at(15)).isEqualTo(29.61);
    }
}
