package lehr.aircraft.format.internal.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/**
 * Splits a text into blocks of numeric rows, separated by lines of words. Empty lines and comments do not end a block.
 */
final class NumberBlocks {
    /** The start of a comment, and not of a spreadsheet's error such as #DIV/0!. */
    static final String HASH = "#(?!DIV/0|N/A|VALUE!|REF!|NUM!|NAME\\?)";

    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\s\\h,;|\"]+");
    private static final Pattern NOTHING = Pattern.compile("[-=*_\\s\\h,;|\"]*+|\\s*+(?:" + HASH + "|%|//).*");

    /** The lines from one index up to another. */
    record Block(int from, int to, int rows) {}

    private final Path file;
    private final List<String> lines;
    private final List<Block> blocks = new ArrayList<>();
    private final String ending;

    /** The cleaner strips from a line whatever its format allows beside the numbers. */
    NumberBlocks(Path file, String text, UnaryOperator<String> cleaner) {
        this.file = file;
        lines = text.lines()
                .map(cleaner)
                .map(line -> NOTHING.matcher(line).matches() ? "" : line)
                .toList();
        ending = text.endsWith("\n") ? "\n" : "";
        boolean open = false;
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty()) {
                boolean row = isRow(lines.get(i));
                if (row) {
                    Block before = open ? blocks.remove(blocks.size() - 1) : new Block(i, i, 0);
                    blocks.add(new Block(before.from(), i + 1, before.rows() + 1));
                }
                open = row;
            }
        }
    }

    private static boolean isRow(String line) {
        List<String> cells = Arrays.stream(BETWEEN_CELLS.split(line))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.size() > 1 && cells.stream().noneMatch(cell -> Double.isNaN(Numbers.parse(cell)));
    }

    List<Block> blocks() {
        return blocks;
    }

    String line(int index) {
        return lines.get(index);
    }

    /** The indices of the lines in a range that are not empty. */
    int[] nonEmptyLines(int from, int to) {
        return IntStream.range(from, Math.min(to, lines.size()))
                .filter(i -> !lines.get(i).isEmpty())
                .toArray();
    }

    /** A block's numbers, with the file's own line numbers. The heading only helps to find the separator. */
    NumberTable table(Block block, String heading) {
        String rows = String.join("\n", lines.subList(block.from(), block.to()));
        String above = block.from() == 0 ? "" : heading + "\n".repeat(block.from());
        return NumberTable.parse(file, above + rows + (block.to() < lines.size() ? "\n" : ending))
                .requireComplete();
    }

    /** Adds a notice that the non-empty lines in a range, if any, are skipped. */
    void skip(int from, int to, String where) {
        int[] passed = nonEmptyLines(from, to);
        if (passed.length > 0) {
            String first = InputException.quote(lines.get(passed[0]).strip());
            Notices.add(
                    file,
                    passed.length == 1
                            ? "passed over line " + (passed[0] + 1) + " " + where + ": " + first
                            : "passed over lines " + (passed[0] + 1) + " to " + (passed[passed.length - 1] + 1) + " "
                                    + where + ", from " + first);
        }
    }

    InputException notARow(int index, String expected) {
        return new InputException(
                file,
                index + 1,
                "found " + InputException.quote(lines.get(index).strip()) + ", expected " + expected);
    }
}
