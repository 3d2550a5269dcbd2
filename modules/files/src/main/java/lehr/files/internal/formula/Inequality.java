package lehr.files.internal.formula;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Two formulas and a comparison.
 *
 * @param smaller the side that must not be the larger
 * @param strict whether equal sides break it
 */
public record Inequality(Formula smaller, Formula larger, boolean strict) {
    /**
     * Parses an inequality.
     *
     * @throws IllegalArgumentException with the column and the reason, if it is malformed or ambiguous
     */
    public static Inequality parse(String text, Names names) {
        List<Token> tokens = Lexer.tokens(text);
        Names.Scope scope = names.new Scope(tokens);
        Parser first = new Parser(tokens, 0, scope);
        Formula left = first.formula();
        Token sign = tokens.get(first.end());
        if (!sign.text().matches("[<>]=?")) {
            throw sign.error("found " + sign.shown() + ", expected two formulas with one <= or >= between them");
        }
        Parser second = new Parser(tokens, first.end() + 1, scope);
        Formula right = second.formula();
        Token end = tokens.get(second.end());
        if (end.kind() != Token.Kind.END) {
            throw end.error("found a second comparison; give each as a constraint of its own");
        }
        boolean strict = !sign.text().endsWith("=");
        return sign.text().startsWith("<") ? new Inequality(left, right, strict) : new Inequality(right, left, strict);
    }

    /** The indices of the variables that it names. */
    public IntStream variables() {
        return IntStream.concat(smaller.variables(), larger.variables());
    }
}
