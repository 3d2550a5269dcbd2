package lehr.files.internal.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.files.InputException;
import lehr.files.internal.formula.Token.Kind;

/** Splits a formula into tokens. It takes the typographic signs that come with text pasted from a paper. */
final class Lexer {
    private static final int LONGEST = 100_000;

    /** One group for each {@link Kind}, in order, and then any other character. */
    private static final Pattern TOKEN = Pattern.compile("((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+\u2212]?\\d++)?+)"
            + "|(" + Names.FORM + ")"
            + "|(\\*\\*|[-+*/%^\u2212\u2013\u00d7\u00b7\u22c5\u00f7])"
            + "|(\u207b?[\u2070\u00b9\u00b2\u00b3\u2074-\u2079]++)"
            + "|([(\\[{])|([)\\]}])|(,)"
            + "|([<>=!]=?+|[\u2264\u2265\u2260])"
            + "|([^\\s\\h\\v])");

    private Lexer() {}

    /** The last one is the end. */
    static List<Token> tokens(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("the formula is longer than the limit of " + LONGEST + " characters");
        }
        List<Token> tokens = new ArrayList<>();
        Kind[] kinds = Kind.values();
        for (Matcher match = TOKEN.matcher(text); match.find(); ) {
            int group = 1;
            while (match.start(group) < 0) {
                group++;
            }
            Kind kind = kinds[group - 1];
            Token token = new Token(kind, ascii(kind, match.group()), text, match.start(), match.end());
            if (kind == Kind.END || token.text().equals("!")) {
                throw token.error(
                        "a formula cannot contain " + InputException.quote(token.text()) + hint(token.text()));
            }
            tokens.add(token);
        }
        int end = text.stripTrailing().length();
        tokens.add(new Token(Kind.END, "", text, end, end));
        return tokens;
    }

    private static String ascii(Kind kind, String text) {
        String plain = kind == Kind.SUPERSCRIPT ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        return switch (plain) {
            case "**" -> "^";
            case "\u2013" -> "-";
            case "\u00d7", "\u00b7", "\u22c5" -> "*";
            case "\u00f7" -> "/";
            case "\u2264" -> "<=";
            case "\u2265" -> ">=";
            default -> plain.replace('\u2212', '-');
        };
    }

    private static String hint(String character) {
        return switch (character) {
            case "|" -> "; write abs(x) for an absolute value";
            case "\u221a" -> "; write sqrt(x) for a square root";
            case "\u00b0" -> "; angles are in radians, so write x * pi / 180";
            case ";" -> "; separate a function's values with commas";
            case "." -> " outside a number; write functions and operators without it, as in sin(x) and x^2";
            default -> "";
        };
    }
}
