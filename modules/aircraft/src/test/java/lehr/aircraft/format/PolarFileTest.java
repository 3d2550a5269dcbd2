package lehr.aircraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.aircraft.Examples;
import lehr.aircraft.format.internal.airfoil.OutlineFile;
import lehr.aircraft.format.internal.airfoil.PolarFile;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolarFileTest {
    private static final Path NAME = Path.of("a.pol");

    /** A lift slope of 2 pi. */
    private static String table(double zeroLiftDegrees, double moment) {
        return IntStream.rangeClosed(0, 10)
                .mapToObj(a -> a + "," + 2 * Math.PI * Math.toRadians(a - zeroLiftDegrees) + ",0.02," + moment + "\n")
                .collect(Collectors.joining("", "\nAlpha,Cl,Cd,Cm\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Re =  0.250 e 6  Ncrit = 9",
                "Re = 0,250 e 6",
                "Re = 2.5E+05",
                "Re = 250000",
                "Re: 250,000",
                "Re = 250k",
                "Reynolds number,250000"
            })
    void theReynoldsNumberIsFoundAndNotesArePassedOver(String line) {
        Polar polar = PolarFile.read(NAME, line + table(-4, -0.1) + "END\n");

        assertThat(polar.reynolds()).isEqualTo(250_000);
        assertThat(polar.samples()).hasSize(11);
    }

    @Test
    void aDamagedRowAndASecondPolarAreNamed() {
        String polar = "Re = 250000" + table(-4, -0.1);

        assertThatThrownBy(() -> PolarFile.read(NAME, polar + "11.0,1.6x,0.02,-0.1\n"))
                .hasMessageContaining("line 14");
        assertThatThrownBy(() -> PolarFile.read(NAME, polar + polar)).hasMessageContaining("a second polar");
    }

    /** Thin-airfoil theory gives the section's 4% parabola -4.58 degrees and -0.126. */
    @ParameterizedTest
    @CsvSource({"-4.58, -0.126, false", "-3.5, -0.09, false", "-11, -0.126, true", "-4.58, -0.27, true", "0, 0, true"})
    void aPolarOfAnotherCamberIsNoticed(double degrees, double moment, boolean misfit) {
        Shape shape = new OutlineFile(NAME, Sections.selig()).shape();
        Polar polar = PolarFile.read(NAME, "Re = 250000" + table(degrees, moment));

        assertThat(new Airfoil("a", shape, List.of(polar)).misfit().isPresent()).isEqualTo(misfit);
    }

    @Test
    void everyBuiltInSectionFitsItsPolars() {
        assertThat(new Catalogue(Settings.empty()).airfoils.values())
                .hasSize(10)
                .allSatisfy(airfoil -> assertThat(airfoil.misfit()).isEmpty());
    }

    @Test
    void xfoilsPolarsFitTheirOwnSectionsAndNotTheNextClassOfCamber() throws IOException {
        List<String> unread = List.of("ch10sm_Re100k.pol", "e423_Re100k.pol", "fx74cl5140_Re100k.pol", "summary.csv");
        Shape other = AirfoilFiles.shape(Examples.shared("airfoils/naca4412.dat"));
        try (var files = Files.list(Examples.shared("polars"))) {
            assertThat(files.filter(file -> !unread.contains(file.getFileName().toString())))
                    .hasSize(33)
                    .allSatisfy(file -> {
                        String name = file.getFileName().toString().replaceFirst("_.*", "");
                        List<Polar> polar = List.of(AirfoilFiles.polar(file));
                        Shape own = AirfoilFiles.shape(Examples.shared("airfoils/" + name + ".dat"));

                        assertThat(new Airfoil(name, own, polar).misfit()).isEmpty();
                        assertThat(new Airfoil(name, other, polar).misfit().isEmpty())
                                .as(file.toString())
                                .isEqualTo(name.matches("naca4412|clarky"));
                    });
        }
    }
}
