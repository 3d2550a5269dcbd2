package lehr.minimize.internal.problem;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Inputs;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;
import lehr.files.internal.ProgramFiles;
import lehr.minimize.Minimize;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;
import lehr.minimize.internal.history.HistoryFormat;
import lehr.minimize.internal.program.AskTellProgram;
import lehr.minimize.internal.program.CommandTemplate;
import lehr.minimize.internal.program.LinePrograms;
import lehr.minimize.internal.program.Program;
import lehr.minimize.internal.program.ProgramSettings;
import lehr.minimize.internal.program.RunFolders;
import lehr.minimize.internal.program.TemplateRuns;
import org.jspecify.annotations.Nullable;

/** The keys of a problem whose costs come from a program, or from a caller who asks and tells. */
final class ProgramKeys {
    private static final double DEFAULT_TIMEOUT = 60;
    private static final int LARGEST_BATCH = 4096;
    private static final int TEMPLATE_MEGABYTES = 32;

    final HistoryFormat format;
    final List<Evaluation> earlier;
    final int batchSize;
    private final ProgramSettings settings;
    private final CostSource.@Nullable Caller caller;
    private final @Nullable CommandTemplate template;
    private final RunFolders.Contents contents;

    /** The command is that of the key {@code command} or {@code run}. It is not read if there is a caller. */
    ProgramKeys(
            Settings root,
            Setting command,
            boolean perPoint,
            CostSource.@Nullable Caller caller,
            HistoryFormat format) {
        this.format = format;
        this.caller = caller;
        settings = caller != null
                ? new ProgramSettings("", Path.of(""), format.outputs().size(), 0)
                : new ProgramSettings(
                        command.text(),
                        Inputs.current().locate(command.folder()),
                        format.outputs().size(),
                        root.get("timeout").or(DEFAULT_TIMEOUT).between(0.01, 1e7));
        // Two copies of a program may not get on, so there is one unless more are asked for.
        int threads = root.get("threads").isGiven() ? CommonKeys.threads(root) : 1;
        batchSize = root.get("batch").or(caller == null ? threads : 1).integer(1, LARGEST_BATCH);
        earlier = root.get("history").isGiven()
                ? format.readEarlier(root.get("history").path())
                : List.of();
        template = perPoint ? new CommandTemplate(settings.command(), settings.base()) : null;
        contents = perPoint ? contents(root) : new RunFolders.Contents(Map.of(), Map.of(), false);
        if (template != null) {
            checkPlaceholders(command, template);
        }
    }

    private RunFolders.Contents contents(Settings root) {
        Map<String, String> templates = new LinkedHashMap<>();
        for (String name : names(root.get("templates"))) {
            byte[] bytes = InputFiles.bytes(root.get("templates").folder().resolve(name), TEMPLATE_MEGABYTES);
            templates.put(name, new String(bytes, StandardCharsets.ISO_8859_1));
        }
        Path from = Inputs.current().locate(root.get("files").folder());
        Map<String, Path> files = new LinkedHashMap<>();
        for (String name : names(root.get("files"))) {
            if (!Files.exists(from.resolve(name))) {
                throw root.get("files").error("there is no " + InputException.quote(name));
            }
            files.put(name, from.resolve(name));
        }
        return new RunFolders.Contents(
                files, templates, root.get("keep_folders").or(false).flag());
    }

    private static List<String> names(Setting setting) {
        List<String> names = setting.or(List.of()).texts();
        for (String name : names) {
            if (!name.matches("(?!\\.?/*$|[/\\\\]|\\w:)(?!(.*[/\\\\])?\\.\\.([/\\\\]|$))[^\\p{Cc}]+")) {
                throw setting.error(
                        "found " + InputException.quote(name) + ", expected a name within the problem's folder");
            }
        }
        return names;
    }

    private void checkPlaceholders(Setting command, CommandTemplate parsed) {
        Set<String> inCommand = CommandTemplate.placeholders(settings.command());
        Set<String> named = new LinkedHashSet<>(inCommand);
        contents.templates()
                .values()
                .forEach(text -> named.addAll(CommandTemplate.placeholders(RunFolders.decoded(text))));
        List<String> names =
                format.space().variables().stream().map(Variable::name).toList();
        List<String> unnamed = format.space().variables().stream()
                .filter(variable -> !variable.pinned() && !named.contains(variable.name()))
                .map(Variable::name)
                .toList();
        for (String word : named) {
            String hint = names.contains(word) || unnamed.isEmpty() ? "" : Spelling.suggestion(word, unnamed);
            if (hint.endsWith("?") || (inCommand.contains(word) && !names.contains(word) && word.matches("x\\d+"))) {
                throw command.error("no variable is named " + InputException.quote(word) + "; "
                        + Spelling.suggestion(word, hint.isEmpty() ? names : unnamed));
            }
        }
        if (!unnamed.isEmpty()) {
            Notices.add("the command has no {" + unnamed.get(0) + "}, so the program gets " + Variables.listed(unnamed)
                    + " only on its standard input");
        }
        for (Variable variable : format.space().variables()) {
            if (variable instanceof Variable.Categorical categorical && inCommand.contains(variable.name())) {
                categorical.choices().stream()
                        .filter(parsed::wouldRun)
                        .findFirst()
                        .ifPresent(choice -> {
                            throw command.error(
                                    "the command starts a shell or an interpreter on text, which could run the choice "
                                            + InputException.quote(choice)
                                            + " as code; put that part in a script, and pass it {" + variable.name()
                                            + "}");
                        });
            }
        }
    }

    Optional<Minimize.Program> program() {
        return caller != null
                ? Optional.empty()
                : Optional.of(new Minimize.Program(settings.command(), settings.base()));
    }

    /** A sentence to follow a warning about failures. A caller may have kept no files. */
    String whereFailuresAre() {
        return caller == null ? " " + HistoryFile.FAILURES + " lists them all." : "";
    }

    /** A sentence to follow a warning about the costs, which may have been read from the wrong place. */
    String whereCostIs() {
        return template == null ? "" : " Check that the cost is the last number that the program prints.";
    }

    ProgramFiles files() {
        return ProgramFiles.namedBy(settings.command(), settings.base());
    }

    /** Starts no process yet. No more copies run than a batch has points. */
    Program open(Path folder, boolean resumed, int threads) {
        int copies = Math.min(threads, batchSize);
        if (caller != null) {
            return new AskTellProgram(caller.questions(), caller.answers(), settings.numbers());
        }
        return template == null
                ? new LinePrograms(settings, copies)
                : new TemplateRuns(
                        settings, template, new RunFolders(folder, settings.base(), contents, resumed), copies);
    }
}
