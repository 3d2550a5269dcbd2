package lehr.aircraft.format.internal.avl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Reads one SURFACE block of an AVL file. */
public final class AvlSurfaceReader {
    private final AvlLines lines;
    private final AvlCamberReader cambers;
    private final Set<String> notes;
    private final List<Surface.Station> stations = new ArrayList<>();
    private int component;
    private OptionalDouble mirror = OptionalDouble.empty();
    private double[] scale = {1, 1, 1};
    private double[] shift = {0, 0, 0};
    private double angle;

    /** The surface's number is its component unless it names another. */
    public AvlSurfaceReader(AvlLines lines, AvlCamberReader cambers, Set<String> notes, int number) {
        this.lines = lines;
        this.cambers = cambers;
        this.notes = notes;
        component = number;
    }

    public Surface read(String keywordLine, boolean halfModel) {
        String name = name(AvlLines.afterKeyword(keywordLine));
        double[] counts = lines.numbers(2, "Nchord and Cspace");
        Spacing chordwise = new Spacing((int) counts[0], counts[1]);
        Optional<Spacing> spanwise = spacing(counts, 2);
        while (lines.peek()
                .filter(line -> !AvlLines.keyword(line).equals("SURF"))
                .isPresent()) {
            readKeyword(lines.line("a keyword"));
        }
        List<Surface.Station> placed = stations.stream().map(this::placed).toList();
        if (halfModel && mirror.isPresent()) {
            throw lines.error("surface " + name + " has YDUPLICATE although iYsym = 1 mirrors it already");
        }
        boolean mirrored = halfModel
                && placed.stream().anyMatch(station -> station.leadingEdge().y() != 0);
        return new Surface(name, component, chordwise, spanwise, mirrored ? OptionalDouble.of(0) : mirror, placed);
    }

    /** A name may be a number, but is hardly two. */
    private String name(String afterKeyword) {
        if (afterKeyword.isEmpty() || lines.peek().map(AvlLines::leadingNumbers).orElse(new double[0]).length < 2) {
            return lines.line("the surface's name");
        }
        lines.noticeOneLine("SURFACE");
        return afterKeyword;
    }

    private void readKeyword(String line) {
        switch (AvlLines.keyword(line)) {
            case "COMP", "INDE" -> component = (int) lines.values(line, 1, "a component's number")[0];
            case "YDUP" -> mirror = OptionalDouble.of(lines.values(line, 1, "the y of the mirror plane")[0]);
            case "SCAL" -> scale = lines.values(line, 3, "three scale factors");
            case "TRAN" -> shift = lines.values(line, 3, "three offsets");
            case "ANGL", "AINC" -> angle = lines.values(line, 1, "an angle")[0];
            case "SECT" -> readSection(line);
            case "NACA", "AFIL", "AIRF" -> replaceLast(cambers.read(line), last().liftSlope());
            case "CLAF" -> readLiftSlope(line);
            case "CONT", "DESI", "CDCL" -> skip(line);
            default -> throw unsupported(lines, line);
        }
    }

    private void skip(String line) {
        String word = line.split("\\s+", 2)[0].toUpperCase(Locale.ROOT);
        if (AvlLines.afterKeyword(line).matches("\\S++\\s++[-+.\\d].*")
                && lines.peek().map(AvlLines::isKeyword).orElse(true)) {
            lines.noticeOneLine(word);
        } else {
            lines.line("the values of " + word);
        }
        notes.add(
                word + (word.startsWith("CDCL") ? " is not used: the drag is induced drag alone" : " is held at zero"));
    }

    public static InputException unsupported(AvlLines lines, String line) {
        return lines.error("the keyword " + InputException.quote(line.split("\\s+", 2)[0]) + " is not supported here");
    }

    private void readSection(String line) {
        if (stations.size() > Lattice.MOST_PANELS) {
            throw lines.error("the lattice has more than the limit of " + Lattice.MOST_PANELS + " panels");
        }
        double[] values = lines.values(line, 5, "Xle, Yle, Zle, Chord and Ainc");
        if (values[3] < 0) {
            throw lines.error("found a chord of " + Numbers.brief(values[3]) + ", expected 0 or more");
        }
        stations.add(new Surface.Station(
                new Vector3(values[0], values[1], values[2]),
                values[3],
                Math.toRadians(values[4]),
                MeanLine.FLAT,
                1,
                spacing(values, 5)));
    }

    private void readLiftSlope(String line) {
        double factor = lines.values(line, 1, "a factor on the lift slope")[0];
        if (factor <= 0 || factor >= 2) {
            throw lines.error("found CLAF " + Numbers.brief(factor) + ", expected a factor between 0 and 2");
        }
        replaceLast(last().meanLine(), factor);
    }

    private Surface.Station last() {
        if (stations.isEmpty()) {
            throw lines.error("expected a SECTION before this");
        }
        return stations.get(stations.size() - 1);
    }

    private void replaceLast(MeanLine meanLine, double liftSlope) {
        Surface.Station old = last();
        stations.set(
                stations.size() - 1,
                new Surface.Station(
                        old.leadingEdge(), old.chord(), old.incidence(), meanLine, liftSlope, old.strips()));
    }

    private Surface.Station placed(Surface.Station station) {
        Vector3 edge = station.leadingEdge();
        return new Surface.Station(
                new Vector3(
                        edge.x() * scale[0] + shift[0], edge.y() * scale[1] + shift[1], edge.z() * scale[2] + shift[2]),
                station.chord() * scale[0],
                station.incidence() + Math.toRadians(angle),
                station.meanLine(),
                station.liftSlope(),
                station.strips());
    }

    private static Optional<Spacing> spacing(double[] values, int at) {
        return values.length >= at + 2 && values[at] != 0
                ? Optional.of(new Spacing((int) values[at], values[at + 1]))
                : Optional.empty();
    }
}
