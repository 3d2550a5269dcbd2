package lehr.cli.internal.run;

import lehr.batch.internal.checkpoint.CheckpointWriter;
import lehr.files.InputException;
import picocli.CommandLine.Option;

/** The flags of a run that can be resumed. */
public final class SearchOptions extends RunOptions {
    @Option(
            names = "--checkpoint-seconds",
            paramLabel = "S",
            description = "The time between checkpoints (default: 3). 0 writes none.")
    public double seconds = CheckpointWriter.USUAL_SECONDS;

    @Override
    double checkpointSeconds() {
        if (!(seconds >= 0 && seconds <= 1e6)) {
            throw new InputException(
                    "--checkpoint-seconds: found " + seconds + ", expected a number from 0 to 1000000");
        }
        return seconds;
    }
}
