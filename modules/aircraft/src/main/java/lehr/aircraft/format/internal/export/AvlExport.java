package lehr.aircraft.format.internal.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.AirfoilFiles;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.lattice.SectionControl;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.structure.MassItem;
import lehr.aircraft.rules.Air;
import lehr.files.Numbers;

/** The fine lattice and the masses as AVL's files, about the loaded centre of gravity. */
public final class AvlExport {
    public static final String GEOMETRY = "design.avl";
    public static final String MASS = "design.mass";
    private static final String WING = "wing.dat";
    private static final String TAIL = "tail.dat";
    private static final String BODY = "fuselage.dat";

    /** The files that {@link #files} makes. */
    public static final List<String> NAMES = List.of(GEOMETRY, WING, TAIL, BODY, MASS);

    private static final int BODY_POINTS = 60;

    private final StringBuilder text = new StringBuilder();

    private AvlExport() {}

    /** Each file's text by its name. */
    public static Map<String, String> files(Blueprint blueprint) {
        Configuration configuration = blueprint.layout().configuration();
        Airfoil wing = configuration.wing().airfoil().orElseThrow();
        Airfoil tail = configuration.tail().airfoil().orElseThrow();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(GEOMETRY, new AvlExport().geometry(blueprint));
        files.put(WING, AirfoilFiles.text(wing.name(), wing.shape()));
        files.put(
                TAIL,
                AirfoilFiles.text(tail.name() + " upside down", tail.shape().inverted()));
        files.put(BODY, outline(configuration.fuselage()));
        files.put(MASS, masses(blueprint.loaded()));
        return files;
    }

    private String geometry(Blueprint blueprint) {
        Configuration configuration = blueprint.layout().configuration();
        Vector3 centre = blueprint.loaded().masses.centre();
        text.append("Lehr design\n# Metres. The ground is at z = 0: set iZsym to 1 for the take-off run.\n")
                .append("# Each control's gain is the share of an ideal flap's effect that a real one has.\n");
        line("Mach", 0);
        line("iYsym iZsym Zsym", 0, 0, 0);
        line("Sref Cref Bref", configuration.area(), configuration.chord(), configuration.span());
        line("Xref Yref Zref", centre.x(), 0, centre.z());
        line(
                "CDp, at " + Numbers.rounded(blueprint.slowSpeed(), 3) + " m/s",
                blueprint.profileDragArea() / configuration.area());
        List<Surface> surfaces = Fidelity.FINE.surfaces(configuration);
        int wings = configuration.wings().size();
        for (int i = 0; i < surfaces.size(); i++) {
            surface(surfaces.get(i), i < wings ? WING : i == wings ? TAIL : "");
        }
        text.append("\nBODY\nFuselage\n");
        line("Nbody Bspace", Fidelity.BODY.count(), Fidelity.BODY.kind());
        text.append("TRANSLATE\n");
        line(
                "dX dY dZ",
                configuration.fuselage().nose(),
                0,
                configuration.fuselage().axis());
        return text.append("BFILE\n").append(BODY).append('\n').toString();
    }

    private void surface(Surface surface, String airfoil) {
        text.append("\nSURFACE\n").append(surface.name()).append('\n');
        line("Nchord Cspace", surface.chordwise().count(), surface.chordwise().kind());
        text.append("COMPONENT\n")
                .append(surface.component())
                .append(surface.mirror().isPresent() ? "\nYDUPLICATE\n0\n" : "\n");
        for (Surface.Station station : surface.stations()) {
            Vector3 edge = station.leadingEdge();
            Spacing strips = station.strips().orElse(new Spacing(1, 0));
            text.append("SECTION\n");
            line(
                    "Xle Yle Zle Chord Ainc Nspan Sspace",
                    edge.x(),
                    edge.y(),
                    edge.z(),
                    station.chord(),
                    Math.toDegrees(station.incidence()),
                    strips.count(),
                    strips.kind());
            text.append(airfoil.isEmpty() ? "" : "AFILE\n" + airfoil + "\n");
            for (SectionControl control : station.controls()) {
                text.append("CONTROL\n")
                        .append(control.name())
                        .append(' ')
                        .append(numbers(control.gain(), control.hinge(), 0, 0, 0, control.imageSign()))
                        .append('\n');
            }
        }
    }

    /** From the tail over the top to the nose, and back underneath. */
    private static String outline(Fuselage fuselage) {
        StringBuilder points = new StringBuilder("Fuselage, as round sections of its own area\n");
        for (int i = 0; i <= 2 * BODY_POINTS; i++) {
            double x = fuselage.length() * (1 + Math.cos(Math.PI * i / BODY_POINTS)) / 2;
            double radius = fuselage.radius(fuselage.nose() + x);
            points.append(String.format(Locale.ROOT, "%.6f %.6f\n", x, i <= BODY_POINTS ? radius : 0 - radius));
        }
        return points.toString();
    }

    private static String masses(LoadedAircraft aircraft) {
        StringBuilder lines = new StringBuilder(
                        "# The masses of " + GEOMETRY + ". Remove the payload's line for the empty aircraft.\n")
                .append("Lunit = 1 m\nMunit = 1 kg\nTunit = 1 s\ng = " + Air.GRAVITY + "\nrho = ")
                .append(Numbers.brief(aircraft.aerodynamics.air.density()))
                .append("\n# mass x y z Ixx Iyy Izz\n");
        for (MassItem item : aircraft.masses.items()) {
            Vector3 centre = item.centre();
            Vector3 own = item.inertia();
            if (item.mass() > 0) {
                lines.append(numbers(item.mass(), centre.x(), centre.y(), centre.z(), own.x(), own.y(), own.z()))
                        .append(" ! ")
                        .append(item.name().replaceAll("\\p{Cc}", " "))
                        .append('\n');
            }
        }
        return lines.toString();
    }

    private void line(String names, double... values) {
        text.append("# ").append(names).append('\n').append(numbers(values)).append('\n');
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::brief).collect(Collectors.joining(" "));
    }
}
