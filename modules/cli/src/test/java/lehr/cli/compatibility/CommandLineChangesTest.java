package lehr.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lehr.cli.Lehr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison of flags and keys, on altered help texts, case files and results. */
class CommandLineChangesTest {
    @TempDir
    Path folder;

    private static Listing flags(String help) {
        Listing listing = new Listing();
        Commands.addFlags(help, listing.section("minimize"));
        return listing;
    }

    private Listing results(String json, String file, String headings) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Files.writeString(out.resolve("result.json"), json.replace('\'', '"'));
        Files.writeString(out.resolve(file), headings + "\n1,2\n");
        Listing listing = new Listing();
        listing.section("run").addAll(ResultKeys.of(out));
        return listing;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target      | --goal   | --target=VALUE
            --force       | --force=F | --force
            [,A...]       | ''       | --lower=VALUE,VALUE
            =C]...        | =C]      | --constraint repeated
            [--seed=N]    | --seed=N | --seed optional
            """)
    void aChangedFlagIsMissed(String from, String to, String entry) {
        String help = Lehr.plain("minimize", "--help").out();

        assertThat(flags(help).missingFrom(flags(help.replace(from, to)))).contains("minimize: missing " + entry);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'a': [{'c': 1}]}   | t.csv | x,y | result.json .a[].b: number
            {'a': [{'b': '1'}]} | t.csv | x,y | result.json .a[].b: number
            {'a': {'b': 1}}     | t.csv | x,y | result.json .a: array
            {'a': [{'b': 1}]}   | t.csv | x,z | t.csv column y
            {'a': [{'b': 1}]}   | u.csv | x,y | t.csv
            """)
    void aChangedResultIsMissed(String json, String file, String headings, String entry) throws IOException {
        assertThat(results("{'a': [{'b': 1}]}", "t.csv", "x,y").missingFrom(results(json, file, headings)))
                .contains("run: missing " + entry);
    }

    @Test
    void aResultMayGainKeysAndColumns() throws IOException {
        assertThat(results("{'a': [{'b': 1}]}", "t.csv", "x,y")
                        .missingFrom(results("{'a': [{'b': 2, 'c': 3}], 'd': true}", "t.csv", "x,z,y")))
                .isEmpty();
    }

    @Test
    void aRemovedCommandIsMissed() {
        assertThat(flags("").missingFrom(new Listing())).containsExactly("minimize: missing");
    }

    @Test
    void aCaseKeyThatIsRefusedFailsItsRun() throws IOException {
        Release release = new Release(folder);
        Files.writeString(Files.createDirectory(release.inputs()).resolve("case.toml"), "withdrawn = 1");
        Files.writeString(release.runs(), "run: minimize $IN/case.toml --out $OUT");

        assertThatThrownBy(() -> SampleRuns.results(release, folder)).hasMessageContaining("withdrawn: unknown key");
    }
}
