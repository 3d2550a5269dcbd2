package lehr.cli.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import lehr.cli.Lehr;

/** Makes a release's sample runs, and lists what each one writes. */
final class SampleRuns {
    private SampleRuns() {}

    /** The runs go in order, since one may read what another wrote. */
    static Listing results(Release release, Path scratch) throws IOException {
        Listing listing = new Listing();
        for (String line : Files.readAllLines(release.runs())) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.split(": ", 2);
            Path out = scratch.resolve(parts[0]);
            Lehr run = Lehr.plain(Arrays.stream(parts[1].split(" "))
                    .map(word -> word.replace("$IN", release.inputs().toString())
                            .replace("$OUT", out.toString())
                            .replace("$RUNS", scratch.toString()))
                    .toArray());
            Set<String> entries = listing.section(parts[0]);
            entries.add("exit status " + run.status());
            if (Files.exists(out.resolve("result.json"))) {
                entries.addAll(ResultKeys.of(out));
            } else if (run.status() != 0) {
                throw new AssertionError("the run \"" + line + "\" failed: " + run.err());
            }
        }
        return listing;
    }
}
