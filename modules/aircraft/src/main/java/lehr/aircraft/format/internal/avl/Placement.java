package lehr.aircraft.format.internal.avl;

import java.util.Locale;
import java.util.OptionalDouble;
import lehr.aircraft.internal.lattice.Vector3;

/** The keywords that surfaces and bodies share: SCALE, TRANSLATE and YDUPLICATE. */
final class Placement {
    private final AvlLines lines;
    private double[] scale = {1, 1, 1};
    private double[] shift = {0, 0, 0};
    private OptionalDouble mirror = OptionalDouble.empty();

    Placement(AvlLines lines) {
        this.lines = lines;
    }

    /** The name on the line after SURFACE or BODY. A name may be a number, but is hardly two. */
    String name(String keywordLine, String keyword) {
        String rest = AvlLines.afterKeyword(keywordLine);
        if (rest.isEmpty() || lines.peek().map(AvlLines::leadingNumbers).orElse(new double[0]).length < 2) {
            return lines.line("the " + keyword.toLowerCase(Locale.ROOT) + "'s name");
        }
        lines.noticeOneLine(keyword);
        return rest;
    }

    /** Reads one of them, or passes over any other line. */
    void read(String line) {
        switch (AvlLines.keyword(line)) {
            case "YDUP" -> mirror = OptionalDouble.of(lines.values(line, 1, "the y of the mirror plane")[0]);
            case "SCAL" -> scale = lines.values(line, 3, "three scale factors");
            case "TRAN" -> shift = lines.values(line, 3, "three offsets");
            default -> lines.passOver(line);
        }
    }

    /** The y of the plane that it has an image in. In a half model that is 0, unless it lies in that plane. */
    OptionalDouble mirror(String name, int ySymmetry, boolean offCentre) {
        if (ySymmetry != 0 && mirror.isPresent()) {
            throw lines.error(name + " has YDUPLICATE although iYsym = " + ySymmetry + " mirrors it already");
        }
        return ySymmetry == 1 && offCentre ? OptionalDouble.of(0) : mirror;
    }

    double scale(int axis) {
        return scale[axis];
    }

    Vector3 scaled(Vector3 vector) {
        return new Vector3(vector.x() * scale[0], vector.y() * scale[1], vector.z() * scale[2]);
    }

    Vector3 placed(Vector3 point) {
        return scaled(point).plus(1, new Vector3(shift[0], shift[1], shift[2]));
    }
}
