package lehr.cli.internal.run;

import java.nio.file.Path;
import java.util.Objects;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every run takes. */
public class RunOptions {

    @Spec(Spec.Target.MIXEE)
    @Nullable
    public CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out).")
    Path out = Path.of("out");

    @Option(names = "--force", description = "Overwrite an earlier result in that folder.")
    public boolean force;

    @Option(names = "--seed", paramLabel = "N", description = "One seed gives one result (default: 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use (default: all cores). It changes no result, unless it sets a"
                    + " program's batch size.")
    @Nullable
    Long threads;

    @Option(names = "--quiet", description = "Print nothing but warnings and errors.")
    boolean quiet;

    /** 0 for a run that keeps no checkpoint. */
    double checkpointSeconds() {
        return 0;
    }

    /** Starts a run that has no case file. */
    public CommandRun start() {
        return start(null, new CaseEdits());
    }

    /** Reads the case file, if there is one, and starts a run on it. */
    public CommandRun start(@Nullable Path caseFile, CaseEdits changes) {
        Settings settings = Settings.read(caseFile, changes.edits);
        settings.override("seed", "--seed", seed).override("threads", "--threads", threads);
        return new CommandRun(this, Objects.requireNonNull(spec), settings, caseFile);
    }
}
