package lehr.cli.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;

/** Records the Lehr that is on the class path as a release. docs/compatibility.md gives the command. */
final class Recorder {
    private Recorder() {}

    /** The arguments are the release's folder, which holds its sample runs, and an empty folder for their results. */
    public static void main(String[] arguments) throws Exception {
        Release release = new Release(Path.of(arguments[0]));
        if (Files.exists(release.api())) {
            throw new IllegalArgumentException(release.folder() + " is recorded already, and is never replaced");
        }
        SampleRuns.results(release, Path.of(arguments[1])).write(release.results());
        Commands.current().write(release.commands());
        Signatures.toRecord(SupportedClasses.onClassPath()).write(release.api());
    }
}
