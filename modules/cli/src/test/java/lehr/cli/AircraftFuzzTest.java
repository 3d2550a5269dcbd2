package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.aircraft.Aircraft;
import lehr.aircraft.Analysis;
import lehr.aircraft.AvlGeometry;
import lehr.aircraft.FlightCondition;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.format.AircraftCase;
import lehr.aircraft.format.AirfoilFiles;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.catalogue.PropulsionCatalogue;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.format.internal.competition.MissionDesignFile;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.GlauertSeries;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.files.InputException;
import lehr.files.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file that the aircraft commands read. What is accepted must also give finite figures. */
class AircraftFuzzTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples/aircraft");
    private static final String CATALOGUE = """
            [airfoils.ours]
            file = "a.dat"
            polars = ["a.pol"]
            [engines.bench]
            mass = 0.85
            propeller_diameter = 0.31
            thrust = "thrust.csv"
            [engines.listed]
            mass = 0.8
            propeller_diameter = 0.3
            speeds = [0, 10, 20]
            thrust = [38, 31, 22]
            [tubes.thin]
            material = "carbon"
            diameter = 0.028
            wall = 0.0012
            """;

    @TempDir
    Path folder;

    /** A 4% parabola with an elliptic nose, from one of 11 stations to another. */
    static String side(int from, int to, int side, String format) {
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToDouble(i -> (1 - Math.cos(Math.PI * (from + Integer.signum(to - from) * i) / 10)) / 2)
                .mapToObj(x -> String.format(Locale.ROOT, format, x, (1 - x) * (0.16 * x + side * 0.15 * Math.sqrt(x))))
                .collect(Collectors.joining());
    }

    static String outline(String format) {
        return side(10, 0, 1, format) + side(1, 10, -1, format);
    }

    static String polar(double liftAtZero, double moment) {
        return IntStream.rangeClosed(-2, 10)
                .mapToObj(a -> String.format(Locale.ROOT, "%d.0 %.3f 0.02 %.3f\n", a, liftAtZero + 0.1 * a, moment))
                .collect(Collectors.joining("", "Re = 0.200 e 6\n\nalpha CL CD CM\n----- --\n", ""));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void writeParts() throws IOException {
        write("a.dat", "A\n" + outline("%.5f %.5f\n"));
        write("a.pol", polar(0.45, -0.1));
        write("thrust.csv", "Velocidade (km/h);Empuxo (kgf);rpm\n0;3,9;9000\n18;3,7;9100\n36;3,4;9300\n");
        write("case.toml", CATALOGUE);
    }

    /** As the commands do, which turn a lattice that cannot be solved into an input error. */
    private static void solving(Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage());
        }
    }

    private static void evaluate(AircraftCase aircraftCase, Design design) {
        solving(() -> assertThat(new Evaluation(design, aircraftCase.rules(), Fidelity.COARSE)
                        .finish()
                        .payload())
                .isFinite());
    }

    @Test
    void geometry() throws IOException {
        String text = "A\n0.1\n0 1 -0.5\n0.6 0.3 2\n0.1 0 0\n0.02\nSURFACE\nWing\n2 1 4 -2\nYDUPLICATE\n0\n"
                + "SCALE\n1 1 1\n"
                + "TRANSLATE\n0 0 0.1\nANGLE 2\nSECTION\n0 0 0 0.3 2\nAFILE 0 0.8\na.dat\nCLAF\n1.1\nSECTION\n"
                + "0 1 0.05 0.2 0\nNACA 0.1 1\n2412\nCONTROL\nflap 1 0.7 0 0 0 1\nSURFACE\nTail\n2 1\nINDEX\n2\n"
                + "SECTION\n1 -0.3 0 0.2 0 3 0\nAFILE a.dat 0 1\nSECTION\n1 0.3 0 0.2 0\nAIRFOIL\n"
                + outline("%.3f %.3f\n")
                + "CDCL\n-0.4 0.02 0.3 0.01 1.2 0.02\nDESIGN\ntwist 1\nBODY\nHull\n6 1\nBFILE\na.dat\n";
        Fuzzer.file(
                write("a.avl", text),
                100,
                file -> assertFinite(Aircraft.readAvl(file).analyze(3)));
    }

    private static void assertFinite(Analysis analysis) {
        assertThat(analysis.coefficients().values()).allMatch(Double::isFinite);
        assertThat(analysis.modes()).allMatch(mode -> Double.isFinite(mode.real() + mode.imaginary()));
    }

    @Test
    void massesAndRunCases() throws IOException {
        AvlGeometry trainer = Aircraft.readAvl(EXAMPLES.resolve("trainer.avl"));
        Fuzzer.file(
                write("a.mass", Files.readString(EXAMPLES.resolve("trainer.mass"))),
                40,
                file -> assertFinite(
                        trainer.mass(file).analyze(FlightCondition.neutral().speed(14))));
        trainer.mass(EXAMPLES.resolve("trainer.mass"));
        Fuzzer.file(
                write("a.run", Files.readString(EXAMPLES.resolve("trainer.run"))),
                20,
                file -> FlightCondition.read(file).forEach(one -> assertFinite(trainer.analyze(one))));
    }

    @Test
    void airfoils() throws IOException {
        String sides = side(0, 10, 1, "%.4f %.4f\n") + "\n" + side(0, 10, -1, "%.4f %.4f\n");
        for (String text : new String[] {
            "A\n" + outline("%.5f %.5f\n") + "END\n",
            "A\n11. 11.\n\n" + sides,
            "Name,A\nX(mm),Y(mm)\n" + outline("%.4fe2,%.4fe2\n") + ",\nCamber line,\n" + side(0, 10, 0, "%.2f,%.2f\n"),
            side(0, 10, 1, "%.4f;%.4f;0,0;%2$.3fe-1\n").replace('.', ',')
        }) {
            Fuzzer.file(write("b.dat", text), 30, file -> {
                Shape shape = AirfoilFiles.shape(file);
                assertThat(GlauertSeries.of(shape.meanLine()).moment() + shape.area())
                        .isFinite();
            });
        }
    }

    @Test
    void polars() throws IOException {
        Shape shape = AirfoilFiles.shape(folder.resolve("a.dat"));
        Fuzzer.file(folder.resolve("a.pol"), 65, file -> {
            Airfoil airfoil = new Airfoil("a", shape, List.of(AirfoilFiles.polar(file)));
            assertThat(airfoil.viscousLag() + airfoil.at(3e5).drag(1)).isFinite();
        });
    }

    @Test
    void thrustTables() throws IOException {
        Path own = folder.resolve("case.toml");
        Fuzzer.file(folder.resolve("thrust.csv"), 15, file -> new AircraftCase(Settings.read(own)));
    }

    @Test
    void cases() throws IOException {
        Path own = write("case.toml", Files.readString(EXAMPLES.resolve("aerodesign.toml")) + CATALOGUE);
        Fuzzer.file(own, 20, file -> {
            AircraftCase aircraftCase = new AircraftCase(Settings.read(file));
            aircraftCase.optimizer();
            evaluate(aircraftCase, aircraftCase.design(EXAMPLES.resolve("design.toml")));
        });
    }

    @Test
    void casesWithMissionsAndTheirDesigns() throws IOException {
        Fuzzer.file(
                write("missions.toml", CompetitionCommandsTest.CASE), 10, file -> new MissionCase(Settings.read(file)));
        MissionCase rules = new MissionCase(Settings.read(EXAMPLES.resolve("air-cargo-challenge-2026.toml")));
        Fuzzer.file(
                write("like.toml", Files.readString(EXAMPLES.resolve("like-xtra2.toml"))),
                20,
                file -> MissionDesignFile.read(rules, file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p_10x7_5000.txt|J CT CP eta;0.1 0.1 0.05 0.2;0.3 0.09 0.05 0.5;0.5 0.06 0.04 0.7;0.7 0.02 0.02 0.7",
                "p.dat|10x7E;PROP RPM = 6000;V J Pe Ct Cp;0 0 0 0.1 0.05;11.4 0.2 0 0.09 0.05;"
                        + "22.7 0.4 0 0.07 0.04;34.1 0.6 0 0.04 0.03;45.5 0.8 0 0 0.01",
                "log.csv|throttle,thrust (N),current (A),voltage (V),rpm;"
                        + "50,3,4,15,5600;70,5.5,9,14.7,7600;90,8.5,16,14.2,9400"
            })
    void propellersAndStandLogs(String name, String lines) throws IOException {
        Path own = write(
                "parts.toml",
                name.endsWith("csv")
                        ? "stand_logs.a = {file = 'log.csv', motor = 'x2820-800', propeller = '10x7'}"
                        : "propellers.10x7.files = '" + name + "'");
        Catalogue catalogue = new Catalogue(Settings.empty());
        Fuzzer.file(write(name, lines.replace(';', '\n') + "\n"), 60, file -> {
            Settings root = Settings.read(own);
            Propeller propeller = new PropulsionCatalogue(root, catalogue).propeller(root.get("name"), "10x7");
            assertThat(propeller.thrust(100, 10, 1.2) + propeller.torque(100, 10, 1.2))
                    .isFinite();
        });
    }

    @Test
    void designs() throws IOException {
        AircraftCase aircraftCase = new AircraftCase(Settings.empty());
        Fuzzer.file(
                write("design.toml", Files.readString(EXAMPLES.resolve("design.toml"))),
                65,
                file -> evaluate(aircraftCase, aircraftCase.design(file)));
    }
}
