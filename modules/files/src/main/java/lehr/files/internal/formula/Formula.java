package lehr.files.internal.formula;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A user's arithmetic formula. It is parsed, never compiled or run as code. Immutable. */
public final class Formula {
    private final Step[] steps;
    private final int stackSize;
    private final BitSet used;

    Formula(List<Step> steps, int stackSize, BitSet used) {
        this.steps = steps.toArray(Step[]::new);
        this.stackSize = stackSize;
        this.used = used;
    }

    /**
     * Parses a formula.
     *
     * @throws IllegalArgumentException with the column and the reason, if it is malformed or ambiguous
     */
    public static Formula parse(String text, Names names) {
        List<Token> tokens = Lexer.tokens(text);
        Parser parser = new Parser(tokens, 0, names.new Scope(tokens));
        Formula formula = parser.formula();
        Token end = tokens.get(parser.end());
        if (end.kind() != Token.Kind.END) {
            throw end.error("found " + end.shown() + ", expected arithmetic alone, with no equation or comparison");
        }
        return formula;
    }

    /** The names in a formula that are neither functions nor constants, in the order of their first use. */
    public static List<String> freeNames(String text) {
        return Lexer.tokens(text).stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .map(Token::text)
                .filter(name -> Functions.named(name) == null
                        && !List.of("pi", "e", "\u03c0").contains(name))
                .distinct()
                .toList();
    }

    /** Its value for these values of the variables, in their order; NaN where it is undefined. */
    public double evaluate(double... values) {
        double[] stack = new double[stackSize];
        int size = 0;
        for (Step step : steps) {
            size = step.apply(stack, size, values);
        }
        return stack[0];
    }

    /** Its value in each of so many rows, given each variable's. It is several times as fast as a row at a time. */
    public double[] evaluateAll(double[][] columns, int rows) {
        double[][] stack = new double[stackSize][rows];
        int size = 0;
        for (Step step : steps) {
            size = step.applyAll(stack, size, columns);
        }
        return stack[0];
    }

    /** The indices of the variables that it names. */
    public IntStream variables() {
        return used.stream();
    }
}
