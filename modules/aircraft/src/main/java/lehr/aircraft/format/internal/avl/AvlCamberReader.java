package lehr.aircraft.format.internal.avl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.aircraft.format.AirfoilFiles;
import lehr.aircraft.format.internal.airfoil.SeligOrder;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Reads the NACA, AFILE and AIRFOIL entries of one AVL file, each with its range of x/c. */
public final class AvlCamberReader {
    private static final int MOST_LINES = 2 * Lattice.MOST_PANELS;
    private static final int LONGEST_NAME = 1000;
    private static final double[] WHOLE = {0, 1};
    private static final Pattern QUOTED = Pattern.compile("[^\"]*\"([^\"]+)\"(.*)");
    private static final Pattern RANGE_AT_END = Pattern.compile("(.*?\\S)\\s+([\\d.]+[\\s,]+[\\d.]+)");
    private static final Pattern RANGE_AT_START = Pattern.compile("[\\d.]+[\\s,]+[\\d.]+\\s+(.*)");
    private static final Pattern NACA_ON_ONE_LINE = Pattern.compile("(?i)NACA[\\s-]*(\\d{4,}\\b.*)");

    private final AvlLines lines;
    private final Map<Path, Shape> shapes = new HashMap<>();
    private int count;

    public AvlCamberReader(AvlLines lines) {
        this.lines = lines;
    }

    /** The mean line that starts at this keyword's line. */
    MeanLine read(String line) {
        if (++count > MOST_LINES) {
            throw lines.error("the file has more than the limit of " + MOST_LINES + " camber lines");
        }
        return switch (AvlLines.keyword(line)) {
            case "NACA" -> naca(line);
            case "AFIL" -> file(AvlLines.afterKeyword(line));
            default -> listed(range(AvlLines.afterKeyword(line)));
        };
    }

    /** As in AVL: the first two numbers, cut to the chord, or the whole chord if there are fewer. */
    private double[] range(String text) {
        double[] numbers = AvlLines.leadingNumbers(text);
        if (numbers.length < 2) {
            return WHOLE;
        }
        lines.requireDecimalPoints(text, 2);
        double[] range = {Math.max(0, numbers[0]), Math.min(1, numbers[1])};
        if (range[0] >= range[1]) {
            throw lines.error("found the range " + InputException.quote(text)
                    + ", expected two values of x/c from 0 to 1, the lesser first");
        }
        if (range[0] != numbers[0] || range[1] != numbers[1]) {
            lines.notice("a range of x/c reaches past 0 or 1, and is cut there as in AVL");
        }
        return range;
    }

    private MeanLine naca(String line) {
        Matcher oneLine = NACA_ON_ONE_LINE.matcher(line);
        double digits;
        double[] range;
        if (oneLine.matches() && !lines.numbersFollow()) {
            lines.noticeOneLine("NACA");
            String[] parts = oneLine.group(1).split("\\b", 2);
            digits = Numbers.parse(parts[0]);
            range = range(parts.length > 1 ? parts[1].strip() : "");
        } else {
            range = range(AvlLines.afterKeyword(line));
            double[] numbers = lines.numbers(1, "four digits");
            digits = numbers[0];
            if (numbers.length > 2) {
                noticeIgnoredRange("NACA");
            }
        }
        if (!(digits >= 0 && digits <= 9999 && digits == Math.rint(digits))) {
            throw lines.error("found NACA " + Numbers.brief(digits)
                    + ", expected four digits; give any other section's coordinates with AFILE");
        }
        MeanLine whole = MeanLine.naca((int) digits);
        return range[1] - range[0] == 1 ? whole : whole.part(range[0], range[1]);
    }

    private MeanLine listed(double[] range) {
        List<double[]> points = new ArrayList<>();
        while (lines.numbersFollow()) {
            points.add(lines.numbers(2, "x and y"));
        }
        return Shape.fromOutline(SeligOrder.inSeligOrder(lines.file, points)).meanLine(range[0], range[1]);
    }

    private MeanLine file(String afterKeyword) {
        double[] range = range(afterKeyword);
        boolean nameFollows = lines.peek()
                .filter(next -> !AvlLines.isKeyword(next) || isReadable(next))
                .isPresent();
        String text = nameFollows ? lines.line("a file name") : nameOnKeywordLine(afterKeyword);
        if (text.length() > LONGEST_NAME) {
            throw lines.error("found " + InputException.quote(text) + ", which is too long for a file name");
        }
        Matcher quoted = QUOTED.matcher(text);
        Matcher withRange = RANGE_AT_END.matcher(text);
        if (nameFollows && quoted.matches()) {
            if (AvlLines.leadingNumbers(quoted.group(2).strip()).length > 1) {
                noticeIgnoredRange("AFILE");
            }
            text = quoted.group(1);
        } else if (withRange.matches() && !isReadable(text)) {
            if (AvlLines.leadingNumbers(afterKeyword).length > 1) {
                throw lines.error("the range of x/c is given twice; keep the one on the line of AFILE");
            }
            lines.notice("read a range of x/c after a file's name; AVL needs it right after AFILE");
            range = range(withRange.group(2));
            text = withRange.group(1);
        }
        return shapes.computeIfAbsent(lines.path(text), AirfoilFiles::shape).meanLine(range[0], range[1]);
    }

    private String nameOnKeywordLine(String afterKeyword) {
        Matcher afterRange = RANGE_AT_START.matcher(afterKeyword);
        String name = afterRange.matches() ? afterRange.group(1) : afterKeyword;
        if (name.matches("[-\\d.,\\s]*")) {
            Optional<String> next = lines.peek();
            throw lines.error("expected a file's name on the line after AFILE, found "
                    + next.map(InputException::quote).orElse("the end"));
        }
        lines.noticeOneLine("AFILE");
        return name;
    }

    private void noticeIgnoredRange(String keyword) {
        lines.notice(
                "the numbers after a section's name are passed over, as in AVL; a range of x/c belongs right after "
                        + keyword);
    }

    /** A file may be named like a keyword, or end in two numbers. */
    private boolean isReadable(String name) {
        return lines.namesFile(name);
    }
}
