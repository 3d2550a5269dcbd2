package lehr.files.internal.formula;

import lehr.files.InputException;

/**
 * One word or sign of a formula.
 *
 * @param text as written, but with typographic signs and superscripts in their ASCII forms
 * @param source the whole formula
 * @param start where it begins in the source
 * @param end where it ends, exclusive
 */
record Token(Kind kind, String text, String source, int start, int end) {
    private static final int QUOTED_BEFORE = 30;

    enum Kind {
        NUMBER,
        NAME,
        OPERATOR,
        SUPERSCRIPT,
        OPEN,
        CLOSE,
        COMMA,
        COMPARISON,
        END
    }

    /** A fault here, with its column. */
    IllegalArgumentException error(String reason) {
        int lineStart = source.lastIndexOf('\n', start - 1) + 1;
        long line = source.substring(0, start).chars().filter(c -> c == '\n').count() + 1;
        int from = Math.max(lineStart, start - QUOTED_BEFORE);
        int lineEnd = source.indexOf('\n', start);
        String near = (from > lineStart ? "..." : "") + source.substring(from, lineEnd < 0 ? source.length() : lineEnd);
        return new IllegalArgumentException((source.strip().contains("\n") ? "line " + line + ", " : "") + "column "
                + (source.codePointCount(lineStart, start) + 1) + " of " + InputException.quote(near) + ": " + reason);
    }

    /** As written, for a message. */
    String shown() {
        return kind == Kind.END ? "the end" : InputException.quote(source.substring(start, end));
    }

    boolean touches(Token next) {
        return end == next.start;
    }
}
