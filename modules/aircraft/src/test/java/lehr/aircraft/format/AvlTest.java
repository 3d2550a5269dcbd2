package lehr.aircraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lehr.aircraft.Examples;
import lehr.aircraft.internal.lattice.Coefficients;
import lehr.anneal.Generators;
import lehr.files.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvlTest {
    @TempDir
    Path folder;

    private static Coefficients solve(Path file, double degrees) {
        AvlModel model = AvlReader.read(file);
        return Coefficients.of(model.solve(), model.reference(), Math.toRadians(degrees));
    }

    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(Examples.shared("avl/" + name)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    /** AVL 3.40's columns from alpha on: alpha, CL, CDi, Cm, e, CLa, Cma, Xnp, Clb, Cnb. */
    private static void matches(Path file, String[] row, int alphaColumn) {
        IntToDoubleFunction avl = i -> Double.parseDouble(row[alphaColumn + i]);
        Coefficients found = solve(file, avl.applyAsDouble(0));
        double[] ours = {
            0,
            found.lift(),
            found.inducedDrag(),
            found.pitch(),
            0,
            found.liftSlope(),
            found.pitchSlope(),
            found.neutralPoint(),
            found.rollBySideslip(),
            found.yawBySideslip()
        };
        for (int i : new int[] {1, 2, 3, 5, 6, 7, 8, 9}) {
            double expected = avl.applyAsDouble(i);
            assertThat(ours[i])
                    .as("column %d of %s", i, String.join(",", row))
                    .isCloseTo(expected, within(i == 2 ? 0.02 * expected + 1e-5 : 1e-4));
        }
    }

    private Path edited(String from, String to) throws IOException {
        String text = Files.readString(Examples.FOLDER.resolve("trainer.avl"));
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("edited.avl"), text.replace(from, to));
    }

    @Test
    void everyCaseMatchesAvl() throws IOException {
        assertThat(rows("expected.csv"))
                .hasSize(8)
                .allSatisfy(row -> matches(Examples.shared("avl/" + row[0] + ".avl"), row, 1));
    }

    @Test
    void groundEffectMatchesAvl() throws IOException {
        List<String[]> rows = rows("sensitivity.csv").stream()
                .filter(row -> row[1].startsWith("ground"))
                .toList();
        assertThat(rows).hasSize(2);
        Files.copy(Examples.shared("avl/s1223.dat"), folder.resolve("s1223.dat"));
        for (String[] row : rows) {
            String text = Files.readString(Examples.shared("avl/" + row[0] + ".avl"))
                    .replaceFirst("(?m)^0 0 0.0$", "0 1 -0.25");
            matches(Files.writeString(folder.resolve("ground.avl"), text), row, 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"WINGLET", "BFILE", "CLAF", "=========="})
    void aLineThatDoesNotBelongIsPassedOverWithAWarning(String line) throws IOException {
        Path file = edited("ANGLE", line + "\nANGLE");
        assertThat(AvlReader.read(file).notes()).singleElement().asString().contains("Line 19", line);
        assertThat(solve(file, 3)).isEqualTo(solve(Examples.FOLDER.resolve("trainer.avl"), 3));
    }

    @Test
    void thePlainSolverRefusesWhatItWouldLeaveOut() throws IOException {
        AvlModel model = AvlReader.read(edited("ANGLE", "NOWAKE\nANGLE"));
        assertThatThrownBy(model::solve).hasMessageContaining("Aircraft.readAvl");
    }

    @Test
    void aReferenceAreaThatWouldOverflowTheCoefficientsIsRefused() throws IOException {
        Path file = edited("0.45 0.28", "1e-320 0.28");

        assertThatThrownBy(() -> AvlReader.read(file)).hasMessageContaining("Sref, Cref and Bref above 0");
    }

    @Test
    void aHugeLatticeIsRefused() throws IOException {
        Path file = edited("8 1 16 -2", "3000 1 3000 -2");
        assertThatThrownBy(() -> AvlReader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 6000 panels");
    }

    @Property(tries = 300, seed = "2")
    void aDamagedFileGetsAMessageOrIsRead(@ForAll long seed) throws IOException {
        UniformRandomProvider random = Generators.seeded(seed);
        StringBuilder text = new StringBuilder(Files.readString(Examples.FOLDER.resolve("trainer.avl")));
        int at = random.nextInt(text.length());
        text.replace(
                at,
                at + random.nextInt(12),
                List.of("", "\n", "-", "9e9", " 0 ", "x", "\nSECTION\n").get(random.nextInt(7)));
        Path file = Files.writeString(Files.createTempFile("damaged", ".avl"), text);
        Throwable thrown = catchThrowable(() -> AvlReader.read(file));
        Files.delete(file);
        assertThat(thrown).matches(fault -> fault == null || fault instanceof InputException);
    }
}
