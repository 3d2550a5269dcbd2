package lehr.aircraft.format;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.files.Numbers;

/** A design as AVL reads it: the fine lattice's surfaces with the real sections, about the loaded centre of gravity. */
public final class AvlWriter {
    /** The files that {@link #files} makes. */
    public static final List<String> NAMES = List.of("design.avl", "wing.dat", "tail.dat");

    /** Real camber needs more panels along the chord than the design model's truncated Glauert series. */
    private static final int WING_PANELS = 16;

    private final StringBuilder text = new StringBuilder();

    private AvlWriter() {}

    /** Each file's text by its name. */
    public static Map<String, String> files(Evaluation evaluation) {
        Airframe airframe = evaluation.airframe();
        Parts parts = airframe.design().parts();
        Vector3 centre = evaluation.takeOff().flight().centre();
        AvlWriter out = new AvlWriter();
        out.text.append("Lehr design\n# Metres. The ground is at z = 0: set iZsym to 1 for the take-off run.\n");
        out.line("Mach", 0);
        out.line("iYsym iZsym Zsym", 0, 0, 0);
        out.line("Sref Cref Bref", airframe.area(), airframe.wing().meanChord(), airframe.span());
        out.line("Xref Yref Zref", centre.x(), 0, centre.z());
        List<Surface> surfaces = Fidelity.FINE.surfaces(airframe, MeanLine.FLAT);
        String hinge = Numbers.brief(1 - evaluation.rules().get(Rule.ELEVATOR_SHARE));
        out.surface(surfaces.get(0), WING_PANELS, "AFILE\n" + NAMES.get(1) + "\n");
        out.surface(
                surfaces.get(1),
                surfaces.get(1).chordwise().count(),
                "AFILE\n" + NAMES.get(2) + "\nCONTROL\nelevator 1 " + hinge + " 0 0 0 1\n");
        out.surface(surfaces.get(2), surfaces.get(2).chordwise().count(), "");
        Map<String, String> files = new LinkedHashMap<>();
        files.put(NAMES.get(0), out.text.toString());
        files.put(
                NAMES.get(1),
                AirfoilFiles.text(
                        parts.wingAirfoil().name(), parts.wingAirfoil().shape()));
        files.put(
                NAMES.get(2),
                AirfoilFiles.text(
                        parts.tailAirfoil().name() + " upside down",
                        parts.tailAirfoil().shape().inverted()));
        return files;
    }

    private void surface(Surface surface, int panels, String afterEachSection) {
        text.append("\nSURFACE\n").append(surface.name()).append('\n');
        Spacing strips = surface.spanwise().orElseThrow();
        line("Nchord Cspace Nspan Sspace", panels, surface.chordwise().kind(), strips.count(), strips.kind());
        text.append("COMPONENT\n")
                .append(surface.component())
                .append(surface.mirror().isPresent() ? "\nYDUPLICATE\n0\n" : "\n");
        for (Surface.Station station : surface.stations()) {
            Vector3 edge = station.leadingEdge();

            text.append("SECTION\n");
            line(
                    "Xle Yle Zle Chord Ainc",
                    edge.x(),
                    edge.y(),
                    edge.z(),
                    station.chord(),
                    Math.toDegrees(station.incidence()));
            text.append(afterEachSection);
        }
    }

    private void line(String names, double... values) {
        text.append("# ")
                .append(names)
                .append('\n')
                .append(Arrays.stream(values).mapToObj(Numbers::brief).collect(Collectors.joining(" ")))
                .append('\n');
    }
}
