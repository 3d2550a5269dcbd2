package lehr.cli;

import java.nio.file.Path;
import java.util.Objects;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every run takes. */
class RunOptions {
    static final int MOST_THREADS = 4096;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out).")
    Path out = Path.of("out");

    @Option(names = "--force", description = "Overwrite an earlier result in that folder.")
    boolean force;

    @Option(names = "--seed", paramLabel = "N", description = "One seed gives one result (default: 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use (default: all cores). The result does not depend on it.")
    @Nullable
    Long threads;

    @Option(names = "--quiet", description = "Print nothing but warnings and errors.")
    boolean quiet;

    /** 0 for a run that keeps no checkpoint. */
    double checkpointSeconds() {
        return 0;
    }

    /** Starts a job that has no case file. */
    Job job() {
        return job(null, new CaseEdits());
    }

    /** Reads the case file, if there is one, and starts a job on it. */
    Job job(@Nullable Path caseFile, CaseEdits changes) {
        Settings settings = Settings.read(caseFile, changes.edits);
        settings.override("seed", "--seed", seed).override("threads", "--threads", threads);
        return new Job(this, Objects.requireNonNull(spec), settings, caseFile);
    }
}
