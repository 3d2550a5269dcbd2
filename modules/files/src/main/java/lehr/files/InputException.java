package lehr.files;

import java.nio.file.Path;

/** A fault in what the user gave. The message says where it is, what was found and what was expected. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    /** A fault that belongs to no one file. */
    public InputException(String message) {
        super(message);
    }

    /** A fault in a file as a whole. */
    public InputException(Path file, String message) {
        super(name(file) + ": " + message);
    }

    /** A fault on one line, counted from 1. */
    public InputException(Path file, int line, String message) {
        super(name(file) + ", line " + line + ": " + message);
    }

    /** In a TOML string, a Windows path such as "data\run.csv" holds a line break. */
    private static String name(Path file) {
        return String.valueOf(file).replace("\r", "\\r").replace("\n", "\\n");
    }

    /** A user's text made fit for a message: quoted, shortened and free of control characters. */
    public static String quote(String text) {
        return quote(text, LONGEST_QUOTE);
    }

    /** The same, cut after so many characters. */
    public static String quote(String text, int longest) {
        String shown = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
