package lehr.report.internal;

import java.util.List;
import java.util.Map;

/**
 * What every result says of the run that made it.
 *
 * @param version Lehr's version
 * @param command the command, such as "eit reconstruct"
 * @param title the user's title for it
 * @param seed the seed
 * @param settings every setting used, nested as in a case file
 * @param notices what the readers skipped, converted or assumed
 * @param finished false if the run was cut short, and this is its best so far
 */
public record RunInfo(
        String version,
        String command,
        String title,
        long seed,
        Map<String, Object> settings,
        List<String> notices,
        boolean finished) {
    /** The same under another title. */
    public RunInfo titled(String other) {
        return new RunInfo(version, command, other, seed, settings, notices, finished);
    }
}
