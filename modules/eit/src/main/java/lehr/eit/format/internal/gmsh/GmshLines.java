package lehr.eit.format.internal.gmsh;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lehr.files.InputException;
import lehr.files.Numbers;

/** A Gmsh text file, line by line, with the place of any fault. */
public class GmshLines {
    public final Path file;

    private final Deque<String> unread = new ArrayDeque<>();
    private final Iterator<String> lines;
    private int number;

    public GmshLines(Path file, Iterator<String> lines) {
        this.file = file;
        this.lines = lines;
    }

    /** The next count or number of a node or an element, on this line or a later one. */
    long nextSize() {
        return whole(nextWord());
    }

    /** The next tag, dimension or type. */
    int nextTag() {
        return tag(nextWord());
    }

    double nextReal() {
        return real(nextWord());
    }

    public int tag(String word) {
        long tag = whole(word);
        if (tag != (int) tag) {
            throw error("the tag " + tag + " is too large");
        }
        return (int) tag;
    }

    private String nextWord() {
        if (unread.isEmpty()) {
            unread.addAll(words(1, "a number"));
        }
        return unread.remove();
    }

    /** The next section's name in upper case and without its $, skipping any other text. */
    public Optional<String> nextSection() {
        while (lines.hasNext()) {
            number++;
            String line = lines.next().strip();
            if (line.startsWith("$")) {
                return Optional.of(line.substring(1).toUpperCase(Locale.ROOT));
            }
        }
        return Optional.empty();
    }

    /** The next line that is not blank, which must belong to the section. */
    String line(String expected) {
        String line = anyLine(expected);
        if (line.startsWith("$")) {
            throw error("found " + InputException.quote(line) + ", expected " + expected);
        }
        return line;
    }

    /** The next line's words, of which there must be at least this many. */
    public List<String> words(int fewest, String expected) {
        String line = line(expected);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) <= ' ') {
                if (i > start) {
                    words.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        if (words.size() < fewest) {
            throw error("found " + InputException.quote(line) + ", expected " + expected);
        }
        return words;
    }

    /** A section's count of things, refused at once past the limit. */
    public int count(String things, int limit) {
        return within(whole(words(1, "the number of " + things).get(0)), things, limit);
    }

    int within(long count, String things, int limit) {
        if (count < 0 || count > limit) {
            throw error("found " + count + " " + things + "; the limit is " + limit);
        }
        return (int) count;
    }

    public void end(String section) {
        String line = unread.isEmpty() ? anyLine("$End" + section) : unread.remove();
        if (!line.equalsIgnoreCase("$End" + section)) {
            throw error("found " + InputException.quote(line) + ", expected $End" + section
                    + "; is the section's count too low?");
        }
    }

    public long whole(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw error("found " + InputException.quote(word) + ", expected a whole number");
        }
    }

    public double real(String word) {
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            throw error("found " + InputException.quote(word) + ", expected a number");
        }
        return value;
    }

    public InputException error(String message) {
        return new InputException(
                file, number, message + (lines.hasNext() ? "" : "; the file ends here, so it looks cut off"));
    }

    private String anyLine(String expected) {
        while (lines.hasNext()) {
            number++;
            String line = lines.next().strip();
            if (!line.isEmpty()) {
                return line;
            }
        }
        throw error("expected " + expected);
    }
}
