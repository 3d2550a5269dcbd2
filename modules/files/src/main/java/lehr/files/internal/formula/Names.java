package lehr.files.internal.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.files.Spelling;
import lehr.files.internal.Notices;

/**
 * The variables and constants that formulas may name. A name in another letter case is accepted only where it can mean
 * nothing else, since mathematics tells R from r.
 */
public final class Names {
    /** The form of a name, as a regular expression. */
    public static final String FORM = "[\\p{L}_][\\p{L}\\d_]*+";

    private static final int MOST_SHOWN = 12;
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "\u03c0", Math.PI, "e", Math.E, "\u03c6", (1 + Math.sqrt(5)) / 2);

    private final List<String> variables;
    private final boolean declared;
    private final Map<String, List<Integer>> byLowerCase = new HashMap<>();

    private Names(List<String> variables, boolean declared) {
        this.variables = List.copyOf(variables);
        this.declared = declared;
        for (int i = 0; i < variables.size(); i++) {
            byLowerCase
                    .computeIfAbsent(lowerCase(variables.get(i)), name -> new ArrayList<>())
                    .add(i);
        }
    }

    /** Variables that the user named, and so may have meant to tell apart by letter case. */
    public static Names declared(List<String> variables) {
        return new Names(variables, true);
    }

    /** Variables that Lehr names, such as x1 or payload. Any letter case will do. */
    public static Names builtIn(List<String> variables) {
        return new Names(variables, false);
    }

    /** Whether this word is a variable, rather than the function of that name. */
    boolean isVariable(String word) {
        return matches(word).stream().anyMatch(i -> variables.get(i).equals(word))
                || (!matches(word).isEmpty() && Functions.named(word) == null);
    }

    static boolean isConstant(String word) {
        return CONSTANTS.containsKey(lowerCase(word));
    }

    private List<Integer> matches(String word) {
        return byLowerCase.getOrDefault(lowerCase(word), List.of());
    }

    private static String lowerCase(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Resolves the names of one formula, or of both sides of an inequality. */
    final class Scope {
        private final Map<String, List<String>> spellings;

        Scope(List<Token> tokens) {
            spellings = tokens.stream()
                    .filter(token -> token.kind() == Token.Kind.NAME)
                    .map(Token::text)
                    .distinct()
                    .collect(Collectors.groupingBy(Names::lowerCase));
        }

        Names names() {
            return Names.this;
        }

        /** The step that gives this name's value. A variable is marked as used. */
        Step resolve(Token token, BitSet used) {
            String word = token.text();
            Double constant = CONSTANTS.get(lowerCase(word));
            List<Integer> matches = matches(word);
            for (int index : matches) {
                if (variables.get(index).equals(word)) {
                    if (CONSTANTS.containsKey(word)) {
                        Notices.add("in formulas " + word + " is your variable, not the constant of that name");
                    }
                    used.set(index);
                    return new Step.Variable(index);
                }
            }
            if (matches.isEmpty()) {
                if (constant == null) {
                    throw unknown(token);
                }
                if (word.equals("E")) {
                    Notices.add("no variable is named E, so it is read as the constant e");
                }
                return new Step.Constant(constant);
            }
            String variable = variables.get(matches.get(0));
            List<String> written = spellings.getOrDefault(lowerCase(word), List.of());
            if (CONSTANTS.containsKey(word) && written.contains(variable) && constant != null) {
                return new Step.Constant(constant);
            }
            requireUnambiguous(token, matches, written);
            used.set(matches.get(0));
            return new Step.Variable(matches.get(0));
        }

        private void requireUnambiguous(Token token, List<Integer> matches, List<String> written) {
            String word = token.text();
            String variable = variables.get(matches.get(0));
            if (isConstant(word) && !CONSTANTS.containsKey(variable)) {
                throw token.error(token.shown() + " may be the constant or the variable " + variable + "; write "
                        + variable + " for the variable, or give that another name");
            }
            if (matches.size() > 1 || (declared && written.size() > 1)) {
                throw token.error("no variable is named " + token.shown() + "; letter case tells it from "
                        + matches.stream().map(variables::get).collect(Collectors.joining(" and "))
                        + ", so declare it or correct it");
            }
            if (declared) {
                Notices.add("no variable is named " + word + ", so it is read as " + variable);
            }
        }

        private IllegalArgumentException unknown(Token token) {
            String suggestion = Spelling.suggestion(token.text(), variables);
            String all = variables.stream()
                    .limit(MOST_SHOWN)
                    .collect(Collectors.joining(", ", "", variables.size() > MOST_SHOWN ? ", ..." : ""));
            return token.error("no variable is named " + token.shown() + "; "
                    + (suggestion.endsWith("?")
                            ? suggestion
                            : "expected arithmetic in " + (all.isEmpty() ? "numbers" : all)));
        }
    }
}
