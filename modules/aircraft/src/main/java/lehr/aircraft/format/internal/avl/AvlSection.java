package lehr.aircraft.format.internal.avl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.DragPolar;
import lehr.aircraft.internal.lattice.SectionControl;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.Numbers;

/** One SECTION of an AVL file, as its keywords are read. */
final class AvlSection {
    /** A CONTROL line's gain, hinge, hinge vector and SgnDup, where it leaves them out. */
    private static final double[] USUAL_CONTROL = {1, 0, 0, 0, 0, 1};

    MeanLine meanLine = MeanLine.FLAT;
    DragPolar polar;
    private final AvlLines lines;
    private final double[] values;
    private final List<SectionControl> controls = new ArrayList<>();
    private double liftSlope = 1;

    /** Reads its numbers. It has its surface's polar unless it gets one of its own. */
    AvlSection(AvlLines lines, String keywordLine, DragPolar polar) {
        this.lines = lines;
        this.polar = polar;
        values = lines.values(keywordLine, 5, "Xle, Yle, Zle, Chord and Ainc");
        if (values[3] < 0) {
            throw lines.error("found a chord of " + Numbers.brief(values[3]) + ", expected 0 or more");
        }
    }

    /** The count and spacing that start at an index, if both are there. */
    static Optional<Spacing> spacing(double[] values, int at) {
        return values.length >= at + 2 && values[at] != 0
                ? Optional.of(new Spacing(AvlLines.count(values[at]), values[at + 1]))
                : Optional.empty();
    }

    void readLiftSlope(String line) {
        liftSlope = lines.values(line, 1, "a factor on the lift slope")[0];
        if (liftSlope <= 0 || liftSlope >= 2) {
            lines.warn("CLAF " + Numbers.brief(liftSlope) + " is not between 0 and 2, so 1 is used, as in AVL.");
            liftSlope = 1;
        }
    }

    /** A CONTROL or a DESIGN entry. */
    void readControl(String line, boolean design) {
        String keyword = design ? "DESIGN" : "CONTROL";
        String rest = AvlLines.afterKeyword(line);
        boolean onOneLine = rest.matches("\\S++\\s++[-+.\\d].*")
                && lines.peek().map(AvlLines::isKeyword).orElse(true);
        if (onOneLine) {
            lines.noticeOneLine(keyword);
        }
        String[] parts = (onOneLine ? rest : lines.line("the name and values of " + keyword)).split("[\\s\\h]+", 2);
        String text = parts.length > 1 ? parts[1] : "";
        int given = Math.min(USUAL_CONTROL.length, AvlLines.leadingNumbers(text).length);
        double[] own = USUAL_CONTROL.clone();
        System.arraycopy(lines.numbersIn(text, given, "the values of " + keyword), 0, own, 0, given);
        if (controls.size() == ControlSurfaces.MOST) {
            throw lines.error("a section has more than the limit of " + ControlSurfaces.MOST + " controls");
        }
        if (!design && Math.abs(own[1]) > 1) {
            lines.warn("Control " + parts[0] + " has its hinge at x/c = " + Numbers.brief(own[1]) + ", off the chord.");
        }
        controls.add(new SectionControl(parts[0], own[0], own[1], new Vector3(own[2], own[3], own[4]), own[5], design));
    }

    /** In a half model, AVL's image deflects alike whatever SgnDup says. */
    Surface.Station station(Placement placement, double angle, boolean halfModel) {
        controls.stream()
                .filter(control -> halfModel && control.imageSign() != 1 && !control.design())
                .forEach(control -> lines.warn("With iYsym = 1, control " + control.name()
                        + " moves alike on both sides, as in AVL. For its SgnDup to count, use YDUPLICATE."));
        return new Surface.Station(
                placement.placed(new Vector3(values[0], values[1], values[2])),
                values[3] * placement.scale(0),
                Math.toRadians(values[4]) + Math.toRadians(angle),
                meanLine,
                liftSlope,
                spacing(values, 5),
                controls.stream()
                        .map(control -> new SectionControl(
                                control.name(),
                                control.gain(),
                                control.hinge(),
                                placement.scaled(control.axis()),
                                halfModel ? 1 : control.imageSign(),
                                control.design()))
                        .toList(),
                polar);
    }
}
