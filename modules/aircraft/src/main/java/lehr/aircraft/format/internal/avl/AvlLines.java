package lehr.aircraft.format.internal.avl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.airfoil.OutlineFile;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Numbers;
import lehr.files.internal.Notices;

/** An AVL file's lines without their comments, and the place of any fault. */
public final class AvlLines {
    /** An airliner's area in square millimetres is below this, and no product of a few such numbers overflows. */
    private static final double LARGEST = 1e12;

    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
    private static final Pattern SPACE_IN_DIGITS = Pattern.compile("\\d\\s++[-\\d]");
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)(?:SURF|BODY|COMP|INDE|YDUP|SCAL|TRAN|ANGL|AINC|NOWA|NOAL|NOLO|SECT|NACA|AFIL|AIRF|CLAF|CDCL"
                    + "|CONT|DESI|BFIL|CORE)[a-z]*+(?:\\s.*)?");

    private static final int MOST_WARNINGS = 12;

    public final Path file;
    private final Map<Path, Boolean> readable = new HashMap<>();

    private final List<String> lines;
    private final Set<String> warnings = new LinkedHashSet<>();
    private int next;

    public AvlLines(Path file) {
        this.file = file;
        lines = InputFiles.text(file, 4)
                .lines()
                .map(line -> line.replaceFirst("^\\s*%.*|[#!].*", "").strip())
                .takeWhile(line -> !line.equalsIgnoreCase("EOF"))
                .toList();
    }

    /** AVL reads only a keyword's first four letters. */
    public static String keyword(String line) {
        return line.substring(0, Math.min(4, line.length())).toUpperCase(Locale.ROOT);
    }

    static boolean isKeyword(String line) {
        return KEYWORD.matcher(line).matches();
    }

    static String afterKeyword(String line) {
        return line.replaceFirst("^\\S+\\s*", "");
    }

    public Optional<String> peek() {
        return IntStream.range(next, lines.size())
                .mapToObj(lines::get)
                .filter(line -> !line.isEmpty())
                .findFirst();
    }

    public boolean numbersFollow() {
        return peek().filter(line -> leadingNumbers(line).length > 0).isPresent();
    }

    public String line(String expected) {
        while (next < lines.size()) {
            if (!lines.get(next++).isEmpty()) {
                return lines.get(next - 1);
            }
        }
        throw error("the file is cut off; expected " + expected);
    }

    /** The numbers that start the next line. As in AVL, any text after them is a remark. */
    public double[] numbers(int fewest, String expected) {
        return numbersIn(line(expected), fewest, expected);
    }

    /** A keyword's numbers: on the next line or, failing that, on its own. */
    double[] values(String keywordLine, int fewest, String expected) {
        String rest = afterKeyword(keywordLine);
        if (numbersFollow() || leadingNumbers(rest).length == 0) {
            return numbers(fewest, expected);
        }
        noticeOneLine(keywordLine.split("\\s", 2)[0].toUpperCase(Locale.ROOT));
        return numbersIn(rest, fewest, expected);
    }

    double[] numbersIn(String line, int fewest, String expected) {
        double[] numbers = leadingNumbers(line);
        if (numbers.length < fewest) {
            throw error("found " + InputException.quote(line) + ", expected " + expected);
        }
        requireDecimalPoints(line, fewest);
        if (Arrays.stream(numbers, 0, fewest).anyMatch(number -> Math.abs(number) > LARGEST)) {
            throw error("found " + InputException.quote(line) + ", expected " + expected + " of at most "
                    + Numbers.brief(LARGEST));
        }
        return numbers;
    }

    void requireDecimalPoints(String line, int fewest) {
        String values = line.split("[|a-zA-Z]", 2)[0];
        if (COMMA_IN_DIGITS.matcher(values).find()
                && !values.contains(".")
                && (fewest == 1 || SPACE_IN_DIGITS.matcher(values).find())) {
            throw error("found " + InputException.quote(line)
                    + "; AVL takes a comma for a separator, so write decimal points");
        }
    }

    static double[] leadingNumbers(String line) {
        return Arrays.stream(line.split("[\\s\\h,|/]+"))
                .mapToDouble(Numbers::parse)
                .takeWhile(Double::isFinite)
                .toArray();
    }

    void noticeOneLine(String keyword) {
        notice("read what belongs to " + keyword + " from the keyword's own line; AVL needs it on the next");
    }

    /** A count, which AVL rounds down but for a thousandth. */
    static int count(double number) {
        return (int) (number + 0.001);
    }

    /** Whether a keyword that belongs to the present surface or body follows, or a line that is no keyword. */
    boolean blockGoesOn() {
        return peek().filter(line -> !Set.of("SURF", "BODY").contains(keyword(line)))
                .isPresent();
    }

    /** As AVL does with a line that is no keyword, or a keyword in the wrong place. It may be a slip. */
    public void passOver(String line) {
        if (warnings.size() < MOST_WARNINGS) {
            warn("Line " + next + " is passed over, as in AVL, since it is no keyword that belongs there: "
                    + InputException.quote(line) + ".");
        }
    }

    /** Notes something that may make the results other than the user expects. */
    public void warn(String text) {
        warnings.add(text);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * A file that this one names. Files written on another computer often give a whole path, or another letter case, so
     * one of that name beside this file serves too.
     */
    Path path(String name) {
        String plain = name.replace("\"", "").replace('\\', '/');
        String last = plain.substring(plain.lastIndexOf('/') + 1);
        try {
            Path given = file.resolveSibling(plain);
            Path found = Stream.of(plain, last, last.toLowerCase(Locale.ROOT), last.toUpperCase(Locale.ROOT))
                    .map(file::resolveSibling)
                    .filter(this::isReadable)
                    .findFirst()
                    .orElse(given);
            if (!found.equals(given)) {
                notice("found no file " + InputException.quote(name) + ", and read " + found + " in its place");
            }
            return found;
        } catch (InvalidPathException e) {
            throw error("found " + InputException.quote(name) + ", which cannot be a file's name here");
        }
    }

    /** Whether a file has exactly this name. */
    boolean namesFile(String name) {
        try {
            return isReadable(file.resolveSibling(name.replace("\"", "").replace('\\', '/')));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean isReadable(Path other) {
        return readable.computeIfAbsent(other, unknown -> {
            try {
                return InputFiles.bytes(other, OutlineFile.LIMIT_MEGABYTES).length > 0;
            } catch (InputException e) {
                return false;
            }
        });
    }

    void notice(String text) {
        Notices.add(file, text);
    }

    public InputException error(String message) {
        return new InputException(file, next, message);
    }
}
