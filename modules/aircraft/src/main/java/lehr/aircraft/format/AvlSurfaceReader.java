package lehr.aircraft.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Reads one SURFACE block of an AVL file. */
final class AvlSurfaceReader {
    private final AvlLines lines;
    private final Set<String> notes;
    private final List<Surface.Station> stations = new ArrayList<>();
    private int component;
    private OptionalDouble mirror = OptionalDouble.empty();
    private double[] scale = {1, 1, 1};
    private double[] shift = {0, 0, 0};
    private double angle;

    AvlSurfaceReader(AvlLines lines, Set<String> notes, int index) {
        this.lines = lines;
        this.notes = notes;
        component = index + 1;
    }

    /** AVL reads only a keyword's first four letters. */
    static String keyword(String line) {
        return line.substring(0, Math.min(4, line.length())).toUpperCase(Locale.ROOT);
    }

    Surface read(boolean halfModel) {
        String name = lines.line("the surface's name");
        double[] counts = lines.numbers(2, "Nchord and Cspace");
        Spacing chordwise = new Spacing((int) counts[0], counts[1]);
        Optional<Spacing> spanwise = spacing(counts, 2);
        while (lines.peek().filter(line -> !keyword(line).equals("SURF")).isPresent()) {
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

    private void readKeyword(String line) {
        String word = line.split("\\s+", 2)[0];
        switch (keyword(line)) {
            case "COMP", "INDE" -> component = (int) lines.numbers(1, "a component's number")[0];
            case "YDUP" -> mirror = OptionalDouble.of(lines.numbers(1, "the y of the mirror plane")[0]);
            case "SCAL" -> scale = lines.numbers(3, "three scale factors");
            case "TRAN" -> shift = lines.numbers(3, "three offsets");
            case "ANGL", "AINC" -> angle = lines.numbers(1, "an angle")[0];
            case "SECT" -> readSection();
            case "NACA", "AFIL", "AIRF" -> readCamber(line);
            case "CLAF" -> readLiftSlope();
            case "CONT", "DESI", "CDCL" -> {
                lines.line("the values of " + word);
                notes.add(word.toUpperCase(Locale.ROOT)
                        + (keyword(line).equals("CDCL")
                                ? " is not used: the drag is induced drag alone"
                                : " is held at zero"));
            }
            default -> throw unsupported(lines, line);
        }
    }

    static InputException unsupported(AvlLines lines, String line) {
        return lines.error("the keyword " + InputException.quote(line.split("\\s+", 2)[0]) + " is not supported here");
    }

    private void readSection() {
        double[] values = lines.numbers(5, "Xle, Yle, Zle, Chord and Ainc");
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

    private void readCamber(String line) {
        double[] range = Arrays.stream(line.split("\\s+"))
                .skip(1)
                .mapToDouble(Numbers::parse)
                .takeWhile(Double::isFinite)
                .toArray();
        if (range.length >= 2 && (range[0] != 0 || range[1] != 1)) {
            throw lines.error("a chord range other than 0 1 after " + keyword(line) + " is not supported");
        }
        MeanLine meanLine = switch (keyword(line)) {
            case "NACA" -> naca(lines.numbers(1, "four digits")[0]);
            case "AFIL" ->
                AirfoilFiles.shape(lines.file.resolveSibling(
                                lines.line("a file name").replace("\"", "").replace('\\', '/')))
                        .meanLine();
            default -> {
                List<double[]> points = new ArrayList<>();
                while (lines.numbersFollow()) {
                    points.add(lines.numbers(2, "x and y"));
                }
                yield Shape.fromOutline(points).meanLine();
            }
        };
        replaceLast(meanLine, last().liftSlope());
    }

    private MeanLine naca(double digits) {
        if (digits < 0 || digits > 9999 || digits != Math.rint(digits)) {
            throw lines.error("found NACA " + Numbers.brief(digits) + ", expected four digits");
        }
        return MeanLine.naca((int) digits);
    }

    private void readLiftSlope() {
        double factor = lines.numbers(1, "a factor on the lift slope")[0];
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
