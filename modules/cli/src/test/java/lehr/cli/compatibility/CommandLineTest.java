package lehr.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Commands, flags, case files and results, against each release's. */
class CommandLineTest {
    @ParameterizedTest
    @MethodSource("lehr.cli.compatibility.Release#all")
    void everyReleasedCommandAndFlagIsKept(Release release) throws IOException {
        assertThat(Listing.read(release.commands()).missingFrom(Commands.current()))
                .as("entries of %s; see docs/compatibility.md", release.commands())
                .isEmpty();
    }

    /** A result lists the keys that were read under settings, so a key that is accepted but ignored is missed too. */
    @ParameterizedTest
    @MethodSource("lehr.cli.compatibility.Release#all")
    void everyReleasedCaseKeyIsReadAndEveryResultKeyWritten(Release release, @TempDir Path scratch) throws IOException {
        assertThat(Listing.read(release.results()).missingFrom(SampleRuns.results(release, scratch)))
                .as("entries of %s; see docs/compatibility.md", release.results())
                .isEmpty();
    }
}
