package lehr.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lehr.files.InputException;
import lehr.files.Numbers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableTest {
    private static final Path FILE = Path.of("t.csv");
    private static final double[] CLEAN = {1.5, -0.25, 3000, 4, 0.005, 6.125};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-0.25,3000\n4,0.005,6.125\n",
                "1.5, -0.25, 3e3\n4, 5E-3, 6.125",
                "  1.5   -0.25 3000\n\n 4\t.005  +6.125\n",
                "1,5;-0,25;3000\n4;0,005;6,125\n;;\n;;\n",
                "1,5\t-0,25\t3000\n4\t0,005\t6,125\n",
                "1,5 -0,25 3000\n4 0,005 6,125\n",
                "\"1,5\",\"-0,25\",3000\n4,\"0,005\",\"6,125\"\n",
                "1.5D+00 \u22120.25 3.0d3\n4 5.0D-03 6.125\n",
                "Tank 3, run of 5 May 2024\na,b,c\n1.5,-0.25,3000\n4,0.005,6.125\n",
                "sep=;\nA 5\" tank;;\na;b;c;\n1.5;-0.25;3000;\n4;0.005;6.125;\n",
                "# made by hand\n,a,b,c\n,1.5,-0.25,3000\n,,,\n,4,0.005,6.125\n",
                "name,a,b,c\nfirst,1.5,-0.25,3000\nsecond,4,0.005,6.125\n",
                "0,1,2\n1.5,-0.25,3000\n4,0.005,6.125\n"
            })
    void readsATableAsPeopleSaveIt(String text) {
        NumberTable table = NumberTable.parse(FILE, text);
        assertThat(table.flat()).containsExactly(CLEAN);
        assertThat(table.width()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,false",
        "windows-1252,false"
    })
    void readsEveryOrdinaryEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "\u00b5V,b,c\r\n1.5,-0.25,3000\r\n4,0.005,6.125\r\n";
        NumberTable table = NumberTable.read(Files.write(folder.resolve("t"), text.getBytes(charset)));
        assertThat(table.flat()).containsExactly(CLEAN);
        assertThat(table.header()).containsExactly("\u00b5V", "b", "c");
    }

    @Test
    void anIndexColumnSortsTheRows() {
        NumberTable table = NumberTable.parse(FILE, "n,a,b,c\n2,4,0.005,6.125\n1,1.5,-0.25,3000\n")
                .withoutIndex()
                .orElseThrow();
        assertThat(table.flat()).containsExactly(CLEAN);
        assertThat(table.header()).containsExactly("a", "b", "c");
        assertThat(table.withoutIndex()).isEmpty();
    }

    @Test
    void oneColumnMayHaveDecimalCommas() {
        assertThat(NumberTable.parse(FILE, "1,5\n0,05\n").flat()).containsExactly(1.5, 0.05);
        assertThat(NumberTable.parse(FILE, "a,b\n1,5\n2,5\n").flat()).containsExactly(1, 5, 2, 5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5/2,5/|may be two columns",
                "1,234;2.5/|line 1: the comma in \"1,234\"",
                "1,234;5/2,500;7/|part thousands",
                "1 2 3.5/4 x 6/|line 2: found \"x\"",
                "1.5 2.O 3/4 5 6/|line 1: found \"2.O\"",
                "1.5,2,3/4,5/|line 2: found 2 numbers, expected 3",
                "1.5,2,3/4,,6/|line 2: value 2 is empty",
                "1.5 0x10 3/|found \"0x10\"",
                "1.5 1e999 3/|found \"1e999\"",
                "just words/|expected a number"
            })
    void namesWhatIsAmbiguousOrBroken(String text, String message) {
        assertThatThrownBy(() -> NumberTable.parse(FILE, text.replace('/', '\n'))
                        .requireComplete()
                        .width())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noticesAFileCutInsideItsLastNumber() {
        String whole = "1.2500e-01 ".repeat(20) + "3.5000e-01";
        assertThat(NumberTable.parse(FILE, whole).flat()).hasSize(21);
        for (String tail : List.of("3.5000e-0", "3.5000", "3")) {
            assertThatThrownBy(() -> NumberTable.parse(FILE, "1.2500e-01 ".repeat(20) + tail))
                    .hasMessageContaining("cut off");
        }
    }

    @Property(tries = 300, seed = "1")
    void anyNumbersComeBackExactly(@ForAll long seed, @ForAll Separator separator, @ForAll boolean decimalComma) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(5);
        double[] numbers = random.doubles(width * 40L)
                .map(u -> (u - 0.5) * Math.pow(10, random.nextInt(20) - 10))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < numbers.length; i++) {
            String cell = Numbers.exact(numbers[i]);
            text.append(decimalComma && separator != Separator.COMMA ? cell.replace('.', ',') : cell);
            text.append((i + 1) % width == 0 ? '\n' : ";\t| ,".charAt(separator.ordinal()));
        }
        assertThat(NumberTable.parse(FILE, text.toString()).flat()).containsExactly(numbers);
    }

    @Property(tries = 3000, seed = "2")
    void anyTextGivesATableOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        String alphabet = "0123,,;;..  \t\n\n\"-eEa#";
        String text = "1"
                + random.ints(random.nextInt(30), 0, alphabet.length())
                        .mapToObj(i -> "" + alphabet.charAt(i))
                        .collect(Collectors.joining());
        Throwable thrown = catchThrowable(
                () -> NumberTable.parse(FILE, text.substring(random.nextInt(2))).withoutIndex());
        assertThat(thrown == null || thrown instanceof InputException)
                .as(text + " gave " + thrown)
                .isTrue();
    }

    @Test
    void roundsForPeople() {
        assertThat(List.of(
                        Numbers.rounded(0.38149, 3),
                        Numbers.rounded(1200, 3),
                        Numbers.rounded(2.5e-7, 3),
                        Numbers.rounded(0, 3)))
                .containsExactly("0.381", "1200", "2.5e-7", "0");
    }
}
