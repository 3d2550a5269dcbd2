package lehr.aircraft.format.internal.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import lehr.aircraft.format.internal.airfoil.NumberBlocks.Block;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.airfoil.SideView;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** Finds the outline in a file of airfoil coordinates, among names, notes and other curves. */
public final class OutlineFile {
    /** The largest file of coordinates or of a polar. */
    public static final int LIMIT_MEGABYTES = 1;

    /** Shorter runs of numbers are sizes, counts or dates. */
    private static final int FEWEST_ROWS = 4;

    private static final int MOST_CURVES = 12;
    /** In chords. If the two ends differ by more in x, a point is missing or the trailing edge's base is slanted. */
    private static final double CLOSURE_TOLERANCE = 1e-4;

    private static final double UNEVEN_ENDS_TOLERANCE = 0.002;
    private static final double THINNEST = 0.003;
    private static final double STEEPEST_DEGREES = 3;
    private static final double END_MARK = 999;
    private static final Pattern REMARK = Pattern.compile("(?:^|\\s)(?:!|" + NumberBlocks.HASH + ").*");
    private static final Pattern DECIMAL = Pattern.compile("\\d?[.,]\\d");
    private static final Pattern HEADING = Pattern.compile("(?i)\\W*+[xyz][^,;\\s]*+[,;\\s]++\\W*+[xyz]\\D*+");
    private static final Pattern OTHER_CURVE = Pattern.compile("(?i)(camber|chord|mean|cent(er|re))[\\s_-]?line");
    private static final String COORDINATE = "(?:[-+]?\\d*+\\.\\d++|[01])";
    private static final Pattern REMARKED_POINT = Pattern.compile(
            "^(\\s*+" + COORDINATE + "[\\s,;]++" + COORDINATE + ")[\\s,;]++[<(\\[]?-*+\\s*+\\p{L}{2}.*");
    /** NACA's tables put dots where they have no ordinate, and brackets round a trailing edge's. */
    private static final Pattern NO_ORDINATE = Pattern.compile("\\s*+[\\d.]++\\s++\\.{3,}+\\s*+");

    private static final Pattern BRACKETED =
            Pattern.compile("^(\\s*+1(?:00)?(?:\\.0*+)?\\s++)\\(\\s*+([-+]?[\\d.]++)\\s*+\\)");

    private final Path file;
    private final String text;
    private final NumberBlocks blocks;

    public OutlineFile(Path file, String text) {
        this.file = file;
        this.text = text;
        blocks = new NumberBlocks(file, text, OutlineFile::cleaned);
    }

    private static String cleaned(String line) {
        String bare = BRACKETED.matcher(REMARK.matcher(line).replaceFirst("")).replaceFirst("$1$2");
        return NO_ORDINATE.matcher(bare).matches()
                ? ""
                : REMARKED_POINT.matcher(bare).replaceFirst("$1");
    }

    /** As an airfoil. */
    public Shape shape() {
        return outline(this::shapeOf);
    }

    /** As a body's side view, which keeps its size and its place. */
    public SideView sideView() {
        return outline(points -> {
            try {
                return SideView.ofBody(points);
            } catch (IllegalArgumentException e) {
                throw new InputException(file, String.valueOf(e.getMessage()));
            }
        });
    }

    private <T> T outline(Function<List<double[]>, T> made) {
        List<Block> curves = blocks.blocks().stream()
                .filter(block -> block.rows() >= FEWEST_ROWS)
                .toList();
        if (curves.isEmpty()) {
            // Each row may have a label. If not, the table says what is wrong.
            return made.apply(SeligOrder.inSeligOrder(file, points(NumberTable.parse(file, withoutName()), "")));
        }
        if (curves.size() > MOST_CURVES) {
            throw new InputException(file, "found " + curves.size() + " tables of numbers, expected one airfoil");
        }
        List<Block> outlines = curves.size() == 1
                ? curves
                : curves.stream()
                        .filter(block -> !OTHER_CURVE.matcher(title(block)).find())
                        .toList();
        if (outlines.isEmpty()) {
            throw new InputException(file, "found camber and chord lines only, expected the airfoil's surface");
        }
        Block first = outlines.get(0);
        List<double[]> points = new ArrayList<>(points(first));
        int used = 1;
        if (outlines.size() > 1 && !isLoop(SeligOrder.inSeligOrder(file, points), 0.02)) {
            // Two blocks are the two sides, each with a title, unless the line between them is a damaged point.
            requireNoPoint(blocks.nonEmptyLines(first.to(), outlines.get(1).from()));
            points.addAll(points(outlines.get(used++)));
        }
        Block last = outlines.get(used - 1);
        List<double[]> ordered = SeligOrder.inSeligOrder(file, points);
        if (!isLoop(ordered, CLOSURE_TOLERANCE)) {
            requireWholeEnds(first, last);
        }
        T outline = made.apply(ordered);
        refuseSecondOutline(outlines.subList(used, outlines.size()));
        int[] above = blocks.nonEmptyLines(0, first.from());
        int headings = heading(first).isEmpty() ? 0 : 1;
        if (above.length > 1 + headings) {
            blocks.skip(above[1], above[above.length - 1 - headings] + 1, "before the points");
        }
        blocks.skip(last.to(), Integer.MAX_VALUE, "after the points");
        return outline;
    }

    /** Blanks the first line unless it is a point. A name such as "2412" would pass for data. */
    private String withoutName() {
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        int start = text.indexOf(first);
        return first.strip().matches("[-+.\\d][-+.,\\deEdD]{0,40}[\\s,;]++[-+.\\d][-+.,\\deEdD]*+")
                ? text
                : text.substring(0, start) + text.substring(start + first.length());
    }

    /** The two lines of words above a block, or the one. */
    private String title(Block block) {
        StringBuilder title = new StringBuilder();
        for (int i = block.from() - 1; i >= Math.max(1, block.from() - 3); i--) {
            title.append(blocks.line(i)).append(' ');
        }
        return title.toString();
    }

    private String heading(Block block) {
        String above = block.from() == 0 ? "" : blocks.line(block.from() - 1);
        return HEADING.matcher(above).matches() ? above : "";
    }

    private List<double[]> points(Block block) {
        return points(blocks.table(block, heading(block)), block.from() == 0 ? "" : blocks.line(block.from() - 1));
    }

    private List<double[]> points(NumberTable table, String heading) {
        List<NumberTable.Row> rows = new ArrayList<>(table.requireComplete().rows());
        if (rows.size() > FEWEST_ROWS && rows.get(0).size() > 3 && rows.get(1).size() == 2) {
            Notices.add(file, "passed over line " + rows.remove(0).line() + ", the grid's limits of MSES or ISES");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() == 2
                    && rows.get(i).get(0) == END_MARK
                    && rows.get(i).get(1) == END_MARK) {
                if (i + 1 < rows.size()) {
                    throw new InputException(file, rows.get(i).line(), "a second element starts here; expected one");
                }
                Notices.add(file, "passed over line " + rows.remove(i).line() + ", an end mark");
            }
        }
        if (rows.size() > 1 && isLednicerCounts(rows)) {
            rows.remove(0);
        }
        return OutlineColumns.points(new NumberTable(file, List.of(), rows), heading);
    }

    /** Lednicer's two counts. A first point in millimetres may look like them, but lies beside the second. */
    private boolean isLednicerCounts(List<NumberTable.Row> rows) {
        NumberTable.Row first = rows.get(0);
        if (first.size() != 2) {
            return false;
        }
        double upper = first.get(0);
        double lower = first.get(1);
        if (upper < 2 || lower < 2 || upper != Math.rint(upper) || lower != Math.rint(lower)) {
            return false;
        }
        double step = Math.abs(rows.get(1).get(0) - upper);
        double widest = rows.stream()
                .skip(1)
                .mapToDouble(row -> Math.abs(row.get(0) - upper))
                .max()
                .orElse(0);
        boolean beside = step < widest / 4;
        if (!beside && upper + lower != rows.size() - 1) {
            throw new InputException(
                    file,
                    first.line(),
                    "its counts promise " + Numbers.brief(upper + lower) + " points, but it has " + (rows.size() - 1));
        }
        return upper + lower == rows.size() - 1;
    }

    private static boolean isLoop(List<double[]> points, double tolerance) {
        double first = points.get(0)[0];
        double nose = points.stream().mapToDouble(point -> point[0]).min().orElse(first);
        return Math.abs(points.get(points.size() - 1)[0] - first) < tolerance * (first - nose);
    }

    /** Next to an outline that does not close, a line with a decimal number is a damaged point, not a note. */
    private void requireWholeEnds(Block first, Block last) {
        int[] below = blocks.nonEmptyLines(last.to(), Integer.MAX_VALUE);
        int[] above = blocks.nonEmptyLines(0, first.from());
        if (below.length > 0) {
            requireNoPoint(below[0]);
        }
        if (above.length > 1) {
            requireNoPoint(above[above.length - 1]);
        }
    }

    private void requireNoPoint(int... indices) {
        for (int index : indices) {
            String line = blocks.line(index);
            if (DECIMAL.matcher(line).find()
                    && line.chars().filter(Character::isDigit).count()
                            > line.chars().filter(Character::isLetter).count()) {
                throw blocks.notARow(index, "x and y");
            }
        }
    }

    private void refuseSecondOutline(List<Block> further) {
        for (Block block : further) {
            List<NumberTable.Row> rows = blocks.table(block, heading(block)).rows();
            if (rows.stream().allMatch(row -> row.size() == 2)
                    && isLoop(
                            rows.stream().map(row -> new double[] {row.get(0)}).toList(), 0.02)) {
                throw new InputException(file, block.from() + 1, "a second outline starts here; expected one airfoil");
            }
        }
    }

    private Shape shapeOf(List<double[]> points) {
        Shape shape;
        try {
            shape = Shape.fromOutline(points);
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
        double chord = points.get(0)[0]
                - points.stream().mapToDouble(point -> point[0]).min().orElse(0);
        if (!isLoop(points, UNEVEN_ENDS_TOLERANCE)) {
            Notices.add(file, "the sides end at different x, so the trailing edge is put between; is a point missing?");
        }
        if (Math.abs(chord - 1) > 0.02) {
            Notices.add(file, "the chord is " + Numbers.rounded(chord, 4) + " long, and is scaled to 1");
        }
        if (shape.thickness() > 1e-6 && shape.thickness() < THINNEST) {
            Notices.add(
                    file,
                    "the outline is only " + Numbers.rounded(shape.thickness(), 2)
                            + " chords thick; are x and y in the same unit?");
        }
        double degrees = Math.toDegrees(shape.incidence());
        if (Math.abs(degrees) > STEEPEST_DEGREES) {
            Notices.add(
                    file,
                    "the chord line is drawn at " + Numbers.rounded(degrees, 2)
                            + " degrees, which add to the incidence as in AVL");
        }
        return shape;
    }
}
