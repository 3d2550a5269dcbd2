package lehr.benchmarks.internal.papers;

import java.nio.file.Path;
import lehr.files.InputFiles;
import lehr.files.internal.NumberTable;

/** The tables that ship in the jar. */
final class Resources {
    private Resources() {}

    static NumberTable table(String name) {
        return NumberTable.parse(Path.of(name), InputFiles.resource(Resources.class, name));
    }
}
