package lehr.aircraft.format.internal.avl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.aircraft.internal.stability.RunCase;
import lehr.files.InputException;

/** Reads the cases of an AVL run file. */
public final class RunFile {
    private static final int MOST_CASES = 1000;
    private static final Pattern TITLE = Pattern.compile("(?i)run\\s++case\\s*+(\\d++)\\s*+:?\\s*+(.*)");

    /** AVL works these out from the others, and writes them too. */
    private static final List<String> RESULTS =
            List.of("alpha", "beta", "pb/2V", "qc/2V", "rb/2V", "CL", "heading", "turn_rad.", "load_fac.");

    private static final List<String> VISCOUS = List.of("visc CL_a", "visc CL_u", "visc CM_a", "visc CM_u");

    private RunFile() {}

    /** Those in a file of at most 4 MB. */
    public static List<RunCase> read(Path file) {
        AvlLines lines = new AvlLines(file);
        List<RunCase> cases = new ArrayList<>();
        while (cases.isEmpty() || lines.peek().isPresent()) {
            String line = lines.line("a line such as \"Run case 1: cruise\"");
            Matcher title = TITLE.matcher(line);
            if (title.matches()) {
                if (cases.size() == MOST_CASES) {
                    throw lines.error("found more than the limit of " + MOST_CASES + " cases");
                }
                cases.add(RunCase.named(title.group(2).isEmpty() ? "case " + title.group(1) : title.group(2)));
            } else if (!cases.isEmpty() && !line.matches("[-=\\s]++")) {
                cases.set(cases.size() - 1, with(cases.get(cases.size() - 1), line, lines));
            } else if (line.contains("->")) {
                throw lines.error("expected a line such as \"Run case 1: cruise\" before this");
            }
        }
        return cases;
    }

    private static RunCase with(RunCase earlier, String line, AvlLines lines) {
        int equals = line.indexOf('=');
        if (equals < 0) {
            throw lines.error("found " + InputException.quote(line)
                    + ", expected a line such as \"alpha -> CL = 0.7\" or \"velocity = 12\"");
        }
        String name = line.substring(0, equals).strip().replaceAll("\\s++", " ");
        double value = lines.numbersIn(line.substring(equals + 1).strip(), 1, "a number")[0];
        int arrow = name.indexOf("->");
        if (arrow >= 0) {
            // A moment's name goes on, as in "Cm pitchmom", which tells Cl from CL in any letter case.
            String quantity = name.substring(arrow + 2).strip();
            String word = quantity.split(" ", 2)[0];
            return earlier.with(
                    name.substring(0, arrow).strip(),
                    quantity.toLowerCase(Locale.ROOT).startsWith("cl r") ? "Cl" : word,
                    value);
        }
        if (VISCOUS.stream().anyMatch(name::equalsIgnoreCase)) {
            if (value != 0) {
                lines.notice(name + " is not used");
            }
            return earlier;
        }
        if (RESULTS.stream().anyMatch(name::equalsIgnoreCase)) {
            return earlier;
        }
        Optional<RunCase.Parameter> parameter = Arrays.stream(RunCase.Parameter.values())
                .filter(one -> one.label.equalsIgnoreCase(name))
                .findFirst();
        if (parameter.isEmpty()) {
            lines.notice("passed over the unknown parameter " + InputException.quote(name) + ", as AVL does");
        }
        return parameter.map(one -> earlier.with(one, value)).orElse(earlier);
    }
}
