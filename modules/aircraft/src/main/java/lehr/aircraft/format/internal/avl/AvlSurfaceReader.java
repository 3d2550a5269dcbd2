package lehr.aircraft.format.internal.avl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.internal.lattice.DragPolar;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;

/** Reads one SURFACE block of an AVL file. */
public final class AvlSurfaceReader {
    private final AvlLines lines;
    private final AvlCamberReader cambers;
    private final Placement placement;
    private final List<AvlSection> sections = new ArrayList<>();
    private final Set<Surface.Exemption> exemptions = EnumSet.noneOf(Surface.Exemption.class);
    private DragPolar polar = DragPolar.NONE;
    private int component;
    private double angle;

    /** The surface's number is its component unless it names another. */
    public AvlSurfaceReader(AvlLines lines, AvlCamberReader cambers, int number) {
        this.lines = lines;
        this.cambers = cambers;
        placement = new Placement(lines);
        component = number;
    }

    public Surface read(String keywordLine, int ySymmetry) {
        String name = placement.name(keywordLine, "SURFACE");
        double[] counts = lines.numbers(2, "Nchord and Cspace");
        Spacing chordwise = new Spacing(AvlLines.count(counts[0]), counts[1]);
        Optional<Spacing> spanwise = AvlSection.spacing(counts, 2);
        while (lines.blockGoesOn()) {
            readKeyword(lines.line("a keyword"));
        }
        List<Surface.Station> stations = sections.stream()
                .map(section -> section.station(placement, angle, ySymmetry == 1))
                .toList();
        boolean offCentre =
                stations.stream().anyMatch(station -> station.leadingEdge().y() != 0);
        Surface surface = new Surface(
                name,
                component,
                chordwise,
                spanwise,
                placement.mirror("surface " + name, ySymmetry, offCentre),
                stations,
                Set.copyOf(exemptions));
        IntStream.range(0, stations.size() - 1)
                .filter(surface::hasGapAfter)
                .forEach(i -> lines.warn("Section " + (i + 1) + " of surface " + name
                        + " has no Nspan and Sspace, so the part after it is left out, as in AVL."));
        return surface;
    }

    private void readKeyword(String line) {
        switch (AvlLines.keyword(line)) {
            case "COMP", "INDE" -> component = (int) lines.values(line, 1, "a component's number")[0];
            case "ANGL", "AINC" -> angle = lines.values(line, 1, "an angle")[0];
            case "NOWA" -> exemptions.add(Surface.Exemption.NOWAKE);
            case "NOAL" -> exemptions.add(Surface.Exemption.NOALBE);
            case "NOLO" -> exemptions.add(Surface.Exemption.NOLOAD);
            case "SECT" -> readSection(line);
            case "CDCL" -> readPolar(line);
            case "NACA", "AFIL", "AIRF" -> inSection(line, section -> section.meanLine = cambers.read(line));
            case "CLAF" -> inSection(line, section -> section.readLiftSlope(line));
            case "CONT" -> inSection(line, section -> section.readControl(line, false));
            case "DESI" -> inSection(line, section -> section.readControl(line, true));
            default -> placement.read(line);
        }
    }

    private void inSection(String line, Consumer<AvlSection> read) {
        if (sections.isEmpty()) {
            lines.passOver(line);
        } else {
            read.accept(sections.get(sections.size() - 1));
        }
    }

    private void readSection(String line) {
        if (sections.size() > Lattice.MOST_PANELS) {
            throw lines.error("the lattice has more than the limit of " + Lattice.MOST_PANELS + " panels");
        }
        sections.add(new AvlSection(lines, line, polar));
    }

    /** Before the first section it is the whole surface's. Its three points may come in any order. */
    private void readPolar(String line) {
        double[] values = lines.values(line, 6, "three pairs of cl and cd");
        int[] order = Stream.of(0, 2, 4)
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        DragPolar read = new DragPolar(
                values[order[0]],
                values[order[0] + 1],
                values[order[1]],
                values[order[1] + 1],
                values[order[2]],
                values[order[2] + 1]);
        if (!read.isGiven() && read.bestDrag() != 0) {
            lines.warn("A CDCL polar has two points at one cl, and is not used.");
        }
        if (sections.isEmpty()) {
            polar = read;
        } else {
            sections.get(sections.size() - 1).polar = read;
        }
    }
}
