package lehr.cli.internal.eit;

import java.nio.file.Path;
import lehr.cli.internal.run.CaseEdits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A case file that flags may stand in for. */
final class OptionalCase extends CaseEdits {
    @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "The case file. A flag overrides it.")
    @Nullable
    Path file;
}
