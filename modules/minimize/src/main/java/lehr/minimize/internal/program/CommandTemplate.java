package lehr.minimize.internal.program;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lehr.anneal.Point;
import lehr.files.internal.ProgramFiles;
import lehr.files.internal.formula.Names;
import lehr.minimize.internal.PointValues;

/**
 * The command of {@code --run}, in which {name} stands for a variable's value. A number is written in its place. A word
 * that the shell could act on is passed in an environment variable, and so never parsed. The command runs in another
 * folder, so the files that it names are given by their full paths, or copied there.
 */
public final class CommandTemplate {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{(" + Names.FORM + ")}");
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\d_.+/@:-]+");

    /** A command that hands its arguments to a further shell or interpreter as code. */
    private static final Pattern NESTED_CODE = Pattern.compile("(?s).*(\\b(eval|ssh|awk)\\s|\\b(\\w*sh|python[\\d.]*|"
            + "perl|ruby|node|Rscript)\\s+(-\\w+\\s+)*-\\w*[ce]\\s).*");

    private final Path base;
    private final String text;
    private final Map<String, String> environment = new HashMap<>();
    private final Set<String> copied = new LinkedHashSet<>();

    public CommandTemplate(String command, Path base) {
        this.base = base.toAbsolutePath().normalize();
        environment.put("LEHR_FOLDER", this.base.toString());
        StringBuilder rewritten = new StringBuilder();
        String before = "";
        int from = 0;
        boolean moved = false;
        for (MatchResult word : ProgramFiles.WORD.matcher(command).results().toList()) {
            rewritten
                    .append(command, from, word.start())
                    .append(moved || before.equals(">") ? word.group() : located(word.group(), before));
            moved |= before.equals("cd");
            before = word.group();
            from = word.end();
        }
        text = rewritten.append(command, from, command.length()).toString();
        // Those within the text of a further shell cannot be rewritten.
        ProgramFiles.namedBy(text, base).fingerprints().keySet().stream()
                .filter(this::isCopiable)
                .forEach(copied::add);
    }

    /** Data is copied, so that no two evaluations write to one file. */
    private String located(String word, String before) {
        String name = word.replaceAll("[\"']|\\\\(?= )", "");
        File file = new File(base.toFile(), name);
        boolean folder = file.isDirectory() && (before.equals("cd") || (name.contains("/") && !name.equals("./")));
        if (name.isEmpty() || new File(name).isAbsolute() || !(file.isFile() || folder)) {
            return word;
        }
        if (!folder && !ProgramFiles.isCode(file.toPath()) && isCopiable(name)) {
            copied.add(name);
            return word;
        }
        String variable = "LEHR_FILE_" + environment.size();
        environment.put(variable, file.getPath());
        return reference(variable, ' ');
    }

    private boolean isCopiable(String name) {
        return !new File(name).isAbsolute()
                && !name.contains("..")
                && new File(base.toFile(), name).length() <= ProgramFiles.LARGEST_READ;
    }

    /** The files to copy that it names, relative to the base. */
    Set<String> dataFiles() {
        return copied;
    }

    /** The names in braces in a text. */
    public static Set<String> placeholders(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether this choice cannot reach the program safely, since the command itself makes code of it. */
    public boolean wouldRun(String choice) {
        return !HARMLESS.matcher(choice).matches()
                && (Processes.WINDOWS || NESTED_CODE.matcher(text).matches());
    }

    /** The shell's command for a point. What it needs is added to the environment. */
    String command(Point point, Map<String, String> variables) {
        variables.putAll(environment);
        Map<String, Object> values = PointValues.byName(point);
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            Object value = values.get(found.group(1));
            String written = value == null ? found.group() : PointValues.plain(value);
            if (value instanceof String && !HARMLESS.matcher(written).matches()) {
                String variable = "LEHR_VALUE_" + point.space().indexOf(found.group(1));
                variables.put(variable, written);
                written = reference(variable, quoteAt(found.start()));
            }
            return Matcher.quoteReplacement(written);
        });
    }

    /** The quotation mark that is open at a place, or a space. */
    private char quoteAt(int place) {
        char open = ' ';
        for (int i = 0; i < place; i++) {
            char c = text.charAt(i);
            if (c == '\\' && open != '\'') {
                i++;
            } else if (c == '\'' || c == '"') {
                open = open == ' ' ? c : open == c ? ' ' : open;
            }
        }
        return open;
    }

    private static String reference(String variable, char openQuote) {
        if (Processes.WINDOWS) {
            return "\"%" + variable + "%\"";
        }
        String value = "${" + variable + "}";
        return openQuote == '"' ? value : openQuote == '\'' ? "'\"" + value + "\"'" : "\"" + value + "\"";
    }
}
