package lehr.files.internal.formula;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Two formulas and a comparison.
 *
 * @param smaller the side that must not be the larger
 * @param strict whether equal sides break it
 * @param equality whether unequal sides break it too
 */
public record Inequality(Formula smaller, Formula larger, boolean strict, boolean equality) {
    /**
     * Parses an inequality.
     *
     * @throws IllegalArgumentException with the column and the reason, if it is malformed or ambiguous
     */
    public static Inequality parse(String text, Names names) {
        return parse(text, names, "[<>]=?", "<= or >=");
    }

    /** The same, or an equality. */
    public static Inequality parseOrEquality(String text, Names names) {
        return parse(text, names, "[<>=]=?", "<=, >= or =");
    }

    private static Inequality parse(String text, Names names, String signs, String expected) {
        List<Token> tokens = Lexer.tokens(text);
        Names.Scope scope = names.new Scope(tokens);
        Parser first = new Parser(tokens, 0, scope);
        Formula left = first.formula();
        Token sign = tokens.get(first.end());
        if (!sign.text().matches(signs)) {
            throw sign.error(
                    "found " + sign.shown() + ", expected two formulas with one " + expected + " between them");
        }
        Parser second = new Parser(tokens, first.end() + 1, scope);
        Formula right = second.formula();
        Token end = tokens.get(second.end());
        if (end.kind() != Token.Kind.END) {
            throw end.error("found a second comparison; give each as a constraint of its own");
        }
        boolean strict = !sign.text().endsWith("=");
        return sign.text().startsWith(">")
                ? new Inequality(right, left, strict, false)
                : new Inequality(left, right, strict, sign.text().startsWith("="));
    }

    /** The indices of the variables that it names. */
    public IntStream variables() {
        return IntStream.concat(smaller.variables(), larger.variables());
    }
}
