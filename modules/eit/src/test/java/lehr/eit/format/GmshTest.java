package lehr.eit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lehr.eit.RandomTanks;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;
import lehr.files.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshTest {
    private static final String FORMAT_ONE = """
            $NOD
            6
            1 0 0 0
            2 1 0 0
            3 1 1 0
            4 0 1 0
            8 2 0.5 0
            9 -1 0.5 0
            $ENDNOD
            $ELM
            4
            1 2 1001 1 3 1 2 3
            2 2 2001 2 3 1 3 4
            3 2 10000 0 3 1 4 9
            4 2 10000 0 3 8 2 3
            $ENDELM
            HEIGHT=0.027
            """;

    private static Mesh read(String text) throws IOException {
        Path file = Files.createTempFile("mesh", ".msh");
        try {
            return GmshReader.read(Files.writeString(file, text));
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void formatOneHasItsElectrodesInTheOrderOfTheirOwnNodes() throws IOException {
        Mesh mesh = read(FORMAT_ONE);
        assertThat(mesh.nodeCount()).isEqualTo(4);
        assertThat(mesh.regions()).extracting(Region::name).containsExactly("1001", "2001");
        assertThat(List.of(mesh.electrodeCentre(0, 0), mesh.electrodeCentre(1, 0)))
                .containsExactly(1.0, 0.0);
        assertThat(GmshWriter.text(read(FORMAT_ONE
                        .toLowerCase(Locale.ROOT)
                        .replace("\n", "\r\n\r\n")
                        .replace("0.5", "0,5"))))
                .isEqualTo(GmshWriter.text(mesh));
    }

    @Property(tries = 10, seed = "1")
    void aWrittenMeshReadsBackTheSame(@ForAll long seed) throws IOException {
        String text = GmshWriter.text(RandomTanks.mesh(new Random(seed)));
        assertThat(GmshWriter.text(read(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$NOD/6|$NOD/1000000000|line 2: found 1000000000 nodes; the limit is",
                "$NOD/6|$NOD/5|line 8: found \"9 -1 0.5 0\", expected $EndNod",
                "$NOD/6|$NOD/7|line 9: found \"$ENDNOD\", expected one of 7 nodes",
                "2 1 0 0|2 x 0 0|line 4: found \"x\", expected a number",
                "2 1 0 0|1 1 0 0|node 1 is given twice",
                "1 2 1001|1 34 1001|an element has type 34",
                "3 1 4 9|3 1 4 2|element 3 is tagged 10000",
                "$NOD|$MeshFormat/4 0 8/$NOD|expected 1, 2.2 or 4.1"
            })
    void aFaultIsNamed(String from, String to, String message) {
        assertThatThrownBy(() -> read(FORMAT_ONE.replace(from.replace('/', '\n'), to.replace('/', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        for (int length = 0; length < FORMAT_ONE.indexOf("$ENDELM") + 7; length++) {
            String cut = FORMAT_ONE.substring(0, length);
            assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(InputException.class);
        }
    }

    @Property(tries = 600, seed = "2")
    void aDamagedFileGivesAMeshOrAMessage(@ForAll long seed, @ForAll boolean formatOne) throws IOException {
        String damaged = Damage.of(formatOne ? FORMAT_ONE : GmshWriter.text(read(FORMAT_ONE)), new Random(seed));
        Damage.assertHandled(damaged, catchThrowable(() -> read(damaged)));
    }
}
