package lehr.cli.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flag that changes a case file's keys for one run. */
public class CaseEdits {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a key as if the case file did, as in --set table.key=2.5. May be repeated.")
    Map<String, String> edits = new LinkedHashMap<>();
}
