package lehr.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lehr.files.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    private Settings read(String toml) throws IOException {
        return Settings.read(Files.writeString(folder.resolve("case.toml"), toml));
    }

    @Test
    void recordsValuesDefaultsAndFlags() throws IOException {
        Settings root = read("\uFEFF[Run]\r\nStep-Size = 2\r\nunit = 'DAYS'\r\nfile = 'a.csv'\r\nother = 'b.csv'\r\n");
        Settings run = root.override("run.other", "--other", Path.of("c.csv")).table("run");
        assertThat(run.get("step_size").positive()).isEqualTo(2);
        assertThat(run.get("unit").choice(TimeUnit.HOURS)).isEqualTo(TimeUnit.DAYS);
        assertThat(run.get("count").or(7).integer(1, 9)).isEqualTo(7);
        assertThat(run.get("file").path()).isEqualTo(folder.resolve("a.csv"));
        assertThat(run.get("other").path()).isEqualTo(Path.of("c.csv"));
        assertThat(Json.of(root.used()).replaceAll("\\s", ""))
                .startsWith("{\"run\":{\"step_size\":2.0,\"unit\":\"days\",\"count\":7,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[run]/bonds = [1, 2]|run.bonds: unknown key; did you mean bounds?",
                "[run]/bounds = [2, 1]|run.bounds: the lower bound 2 is above the upper bound 1",
                "[run]/bounds = [1, 2, 3]|found 3 numbers, expected [lower, upper]",
                "[run]/bounds = 'wide'|found \"wide\", expected a number",
                "[run]/bounds = nan|expected a number",
                "[run]|run.bounds: missing",
                "run = 3|found 3, expected a table",
                "[run]/bounds = 1/Bounds = 2|given twice",
                "[run]/bounds = 0,5/|line 2: not valid TOML",
                "[run]/bounds = [1,|not valid TOML"
            })
    void namesTheKeyAndTheFault(String toml, String message) {
        assertThatThrownBy(() -> read(toml.replace('/', '\n'))
                        .table("run")
                        .allow("bounds")
                        .get("bounds")
                        .bounds())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("case.toml")
                .hasMessageContaining(message);
    }

    @Test
    void refusesPastItsLimits() {
        assertThatThrownBy(() -> read("a = " + "[".repeat(100_000))).hasMessageContaining("nested more than 16");
        assertThatThrownBy(() -> read("a" + ".a".repeat(100_000) + " = 1")).hasMessageContaining("nested more than 16");
        assertThatThrownBy(() -> read("#".repeat(2 << 20))).hasMessageContaining("limit of 1 MB");
    }
}
