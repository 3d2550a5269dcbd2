package lehr.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The supported classes, against each release's. */
class JavaApiTest {
    private static final Path UNRELEASED = Release.FOLDERS.resolve("unreleased-classes.txt");

    private static Listing current;

    @BeforeAll
    static void scan() throws Exception {
        current = Signatures.of(SupportedClasses.onClassPath());
    }

    @ParameterizedTest
    @MethodSource("lehr.cli.compatibility.Release#all")
    void everyReleasedSignatureIsKept(Release release) throws IOException {
        assertThat(ApiChanges.breaking(Listing.read(release.api()), current))
                .as("changes that break programs written against %s; see docs/compatibility.md", release.api())
                .isEmpty();
    }

    @Test
    void noFurtherSignatureExposesAnInternalType() throws IOException {
        assertThat(ApiChanges.newlyExposing(Listing.read(Release.FIRST.api()), current))
                .as("public signatures with an internal type")
                .isEmpty();
    }

    @Test
    void aNewPublicClassIsListed() throws IOException {
        Set<String> added = new TreeSet<>(current.sections().keySet());
        for (Release release : Release.all()) {
            added.removeAll(Listing.read(release.api()).sections().keySet());
        }
        List<String> listed = Files.readAllLines(UNRELEASED).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .distinct()
                .toList();

        assertThat(added)
                .as("a new public class is supported for good: list it in %s, or make it internal", UNRELEASED)
                .containsExactlyInAnyOrderElementsOf(listed);
    }
}
