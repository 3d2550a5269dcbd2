package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.internal.NumberTable;

/** Finds the two parts of complex readings in a text: in named columns or lines, or in cells such as 1+2j. */
final class ComplexText {
    private static final String NUMBER =
            "(?:\\d{1,40}+(?:\\.\\d{0,40}+)?|\\.\\d{1,40}+)(?:[eE][-+]?\\d{1,3})?|(?i:nan)";

    /** As Python, MATLAB, Julia and Excel write one. The sign has a blank on both sides, or on neither. */
    private static final Pattern CELL = Pattern.compile("\\(?(?<![\\w.+\\p{Pd}])([-+]?(?:" + NUMBER
            + "))(\\+-|[-+]| [-+] )(" + NUMBER + ")\\*?(?:im|[ijIJ])\\b\\)?");

    /** What is left of any other spelling, such as Fortran's pairs, or a cell with decimal commas. */
    private static final Pattern OTHER =
            Pattern.compile("[\\d.] ?[-+] ?[\\d.,]{1,40}+(?:[eE][-+]?\\d{1,3})?\\*?(?:[ijIJ]|im)\\b"
                    + "|\\( {0,9}[-+\\d.eE]{1,40}+, {0,9}[-+\\d.eE]{1,40}+ {0,9}\\) {0,9},? {0,9}\\(");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern REAL = word("re|real");
    private static final Pattern IMAGINARY = word("im|imag|imaginary");
    private static final Pattern MAGNITUDE = word("re|real|mag|magnitudes?|amplitudes?|abs");
    private static final Pattern PHASE = word("phases?|angles?|arg");

    private ComplexText() {}

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }

    /**
     * The text three times, with each complex cell replaced by its real part, by its imaginary part and by 0. Nothing
     * if it has no such cell.
     */
    static List<String> ofCells(Path file, String written) {
        String text = written.replace('\u2212', '-');
        // Between semicolons, a comma is a decimal mark, and what follows it only looks like a cell.
        String blank = DECIMAL_COMMA.matcher(text).find() && text.contains(";")
                ? text
                : CELL.matcher(text).replaceAll("0.0");
        Matcher other = OTHER.matcher(blank);
        if (other.find()) {
            throw new InputException(
                    file,
                    (int) blank.substring(0, other.end()).lines().count(),
                    "found a complex reading written as " + InputException.quote(other.group())
                            + "; expected the form 0.1+0.02j with a decimal point, or columns headed re and im");
        }
        return blank.equals(text)
                ? List.of()
                : List.of(
                        CELL.matcher(text).replaceAll("$1"),
                        CELL.matcher(text).replaceAll(cell -> (cell.group(2).contains("-") ? "-" : "") + cell.group(3)),
                        blank);
    }

    /**
     * The tables of the real and the imaginary parts, if its columns or lines are named so; or else the table itself.
     */
    static List<NumberTable> ofNames(NumberTable table) {
        List<String> labels = table.rows().stream().map(ComplexText::label).toList();
        if (namesParts(table.file(), table.header(), "column")) {
            return byColumn(table);
        }
        return namesParts(table.file(), labels, "line") ? byLine(table) : List.of(table);
    }

    /** Whether some names are of real parts and some of imaginary ones. Magnitudes and phases are refused. */
    static boolean namesParts(Path file, List<String> names, String kind) {
        Optional<String> phase = names.stream().filter(PHASE.asPredicate()).findFirst();
        if (phase.isPresent()
                && names.stream()
                        .anyMatch(
                                MAGNITUDE.asPredicate().and(PHASE.asPredicate().negate()))) {
            throw new InputException(
                    file,
                    "the " + kind + " " + InputException.quote(phase.orElseThrow())
                            + " holds a phase, whose unit and sign cannot be told;"
                            + " give real parts and imaginary parts in "
                            + kind + "s named re and im, or keep only the magnitudes");
        }
        return names.stream().anyMatch(IMAGINARY.asPredicate())
                && names.stream()
                        .anyMatch(MAGNITUDE
                                .asPredicate()
                                .and(IMAGINARY.asPredicate().negate()));
    }

    private static List<NumberTable> byColumn(NumberTable table) {
        List<String> header = table.header();
        if (header.size() != table.width()) {
            throw new InputException(
                    table.file(),
                    "found " + header.size() + " headings over " + table.width()
                            + " columns; complex readings need one for each, to tell the parts apart");
        }
        NumberTable real = without(table, IMAGINARY);
        NumberTable imaginary = without(table, REAL);
        List<String> names = real.header().stream().map(ComplexText::bare).toList();
        List<String> others = new ArrayList<>(
                imaginary.header().stream().map(ComplexText::bare).toList());
        int[] partners = new int[names.size()];
        for (int column = 0; column < partners.length; column++) {
            partners[column] = others.indexOf(names.get(column));
            if (partners[column] < 0) {
                throw unpaired(table, real.header().get(column));
            }
            others.set(partners[column], "\n");
        }
        for (int column = 0; column < others.size(); column++) {
            if (!others.get(column).equals("\n")) {
                throw unpaired(table, imaginary.header().get(column));
            }
        }
        return Stream.of(real, imaginary.select(partners))
                .map(part -> new NumberTable(table.file(), names, part.rows()))
                .toList();
    }

    private static InputException unpaired(NumberTable table, String heading) {
        return new InputException(
                table.file(),
                "the column " + InputException.quote(heading)
                        + " has no partner; expected two for each reading, headed alike but for re and im");
    }

    private static NumberTable without(NumberTable table, Pattern part) {
        return table.select(IntStream.range(0, table.header().size())
                .filter(column -> !part.matcher(table.header().get(column)).find())
                .toArray());
    }

    /** A heading without the name of its part. */
    private static String bare(String heading) {
        return IMAGINARY
                .matcher(REAL.matcher(heading).replaceAll(""))
                .replaceAll("")
                .replaceAll("^[\\s:_.-]+|[\\s:_.-]+$", "");
    }

    private static List<NumberTable> byLine(NumberTable table) {
        for (NumberTable.Row row : table.rows()) {
            if (REAL.matcher(label(row)).find() == IMAGINARY.matcher(label(row)).find()) {
                throw new InputException(
                        table.file(),
                        row.line(),
                        "found the label " + InputException.quote(label(row))
                                + " among complex readings, expected re or im");
            }
        }
        return Stream.of(REAL, IMAGINARY)
                .map(part -> new NumberTable(
                        table.file(),
                        table.header(),
                        table.rows().stream()
                                .filter(row -> part.matcher(label(row)).find())
                                .toList()))
                .toList();
    }

    private static String label(NumberTable.Row row) {
        return String.join(" ", row.labels());
    }
}
