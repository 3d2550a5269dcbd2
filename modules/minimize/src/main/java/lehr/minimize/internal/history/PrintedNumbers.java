package lehr.minimize.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Finds the numbers in what a program prints. */
public final class PrintedNumbers {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-+]?(nan|na|inf|infinity|[\\d.]+e\\+?\\d{3,})");

    /** One that is no part of a name, a unit's power or a version. Fortran fills a field that overflows with stars. */
    private static final Pattern NUMBER = Pattern.compile("(?i)(?<![\\p{L}\\d_^]|[\\p{L}\\d][.-]|\\^-)[-+\u2212]?"
            + "(?:(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:[ed][-+]?\\d++|(?<=\\.\\d{1,20})[-+]\\d{3}\\b)?+(?!\\.\\d)"
            + "|(?:nan|infinity|inf)\\b)|(?<=[=:] {0,30})\\*{4,}+");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.]|\\d,)(\\d++),(\\d++)(?![.,]\\d)");
    private static final Pattern GROUPED = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*+)?+$");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+[A-Za-z]");

    private PrintedNumbers() {}

    /** Whether this word says that there is no value. */
    public static boolean isNoValue(String word) {
        return Double.isNaN(Numbers.parse(word)) && NO_VALUE.matcher(word).matches();
    }

    /** The answer in a line that must have so many numbers, and nothing else. */
    public static Answer inLine(String line, int count) {
        String[] words = line.strip().split("\\s+", -1);
        if (words.length != count
                || Arrays.stream(words).anyMatch(word -> Double.isNaN(Numbers.parse(word)) && !isNoValue(word))) {
            return missing(line, count);
        }
        return Answer.of(Arrays.stream(words).mapToDouble(Numbers::parse).toArray());
    }

    /** The answer that the last so many numbers of a text make. */
    public static Answer lastIn(String printed, int count) {
        String text = COLOUR.matcher(printed).replaceAll("").strip();
        List<MatchResult> found = NUMBER.matcher(text).results().toList();
        if (found.size() < count) {
            return missing(text.substring(text.lastIndexOf('\n') + 1), count);
        }
        int lineStart = text.lastIndexOf('\n', found.get(found.size() - 1).start()) + 1;
        String line = text.substring(lineStart, found.get(found.size() - 1).end());
        Matcher grouped = GROUPED.matcher(line);
        if (count == 1 && grouped.find()) {
            return Answer.failed(
                    count,
                    Answer.Status.NO_NUMBER,
                    "printed " + InputException.quote(grouped.group()) + ", whose comma may be a decimal mark or part "
                            + "thousands; use a decimal point, and no grouping");
        }
        // Whole numbers in CSV look like decimal commas. Those are read only if the line then has numbers enough.
        List<MatchResult> joined = NUMBER.matcher(DECIMAL_COMMA.matcher(line).replaceAll("$1.$2"))
                .results()
                .toList();
        List<MatchResult> numbers = joined.size() >= count ? joined : found;
        return Answer.of(numbers.subList(numbers.size() - count, numbers.size()).stream()
                // Fortran drops the letter before an exponent of three digits.
                .mapToDouble(number -> Numbers.parse(number.group().replaceFirst("(?<=\\d)(?=[-+])", "e")))
                .toArray());
    }

    private static Answer missing(String line, int count) {
        return Answer.failed(
                count,
                Answer.Status.NO_NUMBER,
                "printed " + (line.isEmpty() ? "nothing" : InputException.quote(line)) + ", expected "
                        + (count == 1 ? "one number" : count + " numbers: each cost and then each constraint"));
    }
}
