package lehr.aircraft.internal.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The vortex lattice: surfaces divided into spanwise strips and chordwise panels, with one horseshoe vortex for each
 * panel. Mirror images come last. Immutable.
 */
public final class Lattice {
    /** The most panels, mirror images included. */
    public static final int MOST_PANELS = 6000;

    final List<Strip> strips;
    final List<Panel> panels;
    /** The number of panels whose circulation is solved for. The rest follow by symmetry. */
    final int unknowns;
    /** For each of those panels, the index of its mirror image, or its own index if symmetry is not used for it. */
    final int[] mirrorImage;
    /** Whether the lattice is symmetric about y = 0, which splits the equations into two smaller systems. */
    final boolean symmetric;

    final Images planes;
    private final List<Surface> surfaces;
    private final List<Body> bodies;
    private final Normals normals;

    /**
     * The spanwise line that a panel's normal is perpendicular to. On a tapered wing, sweep changes along the chord.
     */
    public enum Normals {
        /** As in AVL. The camber's share of Clb then has an error of first order in the panels' length. */
        BOUND_VORTEX,
        /**
         * The line through the control point, where the camber slope is taken. Two chordwise panels then suffice for
         * the camber's share of Clb.
         */
        CONTROL_POINT
    }

    /** Divides the surfaces as AVL does. */
    public Lattice(List<Surface> surfaces) {
        this(surfaces, Normals.BOUND_VORTEX, List.of(), Images.NONE);
    }

    /** Divides surfaces beside bodies, which are given with their mirror images, and planes. */
    public Lattice(List<Surface> surfaces, Normals normals, List<Body> bodies, Images planes) {
        strips = new ArrayList<>();
        panels = new ArrayList<>();
        this.surfaces = List.copyOf(surfaces);
        this.bodies = List.copyOf(bodies);
        this.planes = planes;
        this.normals = normals;
        for (int index = 0; index < surfaces.size(); index++) {
            for (int station = 0; station + 1 < surfaces.get(index).stations().size(); station++) {
                addStrips(surfaces.get(index), index, station);
            }
        }
        int own = panels.size();
        int[] images = IntStream.range(0, own).toArray();
        for (int i = 0; i < own; i++) {
            Panel panel = panels.get(i);
            Strip strip = strips.get(panel.strip());
            OptionalDouble mirror = surfaces.get(strip.surface()).mirror();
            if (mirror.isPresent()) {
                if (i == 0 || panels.get(i - 1).strip() != panel.strip()) {
                    strips.add(strip.mirrored(mirror.getAsDouble()));
                }
                images[i] = panels.size();
                add(panel.mirrored(mirror.getAsDouble(), strips.size() - 1));
            }
        }
        symmetric = planes.ySign() == 0
                && IntStream.range(0, own).allMatch(i -> {
                    Panel panel = panels.get(i);
                    return images[i] == i
                            ? panel.start().y() == 0
                                    && panel.end().y() == 0
                                    && panel.normal().x() == 0
                            : panels.get(images[i]).control().y()
                                    == -panel.control().y();
                });
        unknowns = symmetric ? own : panels.size();
        mirrorImage = symmetric ? images : IntStream.range(0, unknowns).toArray();
    }

    private Lattice(Lattice same, Images planes) {
        strips = same.strips;
        panels = same.panels;
        unknowns = same.unknowns;
        mirrorImage = same.mirrorImage;
        symmetric = same.symmetric;
        surfaces = same.surfaces;
        bodies = same.bodies;
        normals = same.normals;
        this.planes = planes;
    }

    /** The same panels and bodies, above this ground or in free air. */
    Lattice above(OptionalDouble ground) {
        return new Lattice(this, Images.ofGround(ground));
    }

    /** Its strips: surface after surface, and then the mirror images. */
    public List<Strip> strips() {
        return Collections.unmodifiableList(strips);
    }

    /** The surface that a strip belongs to. */
    public Surface surface(Strip strip) {
        return surfaces.get(strip.surface());
    }

    /** Its surfaces, without their mirror images. */
    public List<Surface> surfaces() {
        return surfaces;
    }

    /** Its bodies. */
    public List<Body> bodies() {
        return bodies;
    }

    /** Whether a strip's loads count in the totals. */
    public boolean isLoaded(Strip strip) {
        return !surface(strip).exemptions().contains(Surface.Exemption.NOLOAD);
    }

    /** A strip's profile drag, between those of its stations. */
    DragPolar polar(Strip strip) {
        List<Surface.Station> stations = surface(strip).stations();
        return stations.get(strip.station())
                .polar()
                .toward(stations.get(strip.station() + 1).polar(), strip.share());
    }

    /** Each strip's first panel, and last the number of panels. */
    int[] firstPanels() {
        int[] first = new int[strips.size() + 1];
        for (int i = 0; i < strips.size(); i++) {
            first[i + 1] = first[i] + surface(strips.get(i)).chordwise().count();
        }
        return first;
    }

    /** Whether it has only ordinary surfaces, and at most a ground plane. */
    boolean isPlain() {
        return planes.ySign() == 0
                && planes.zSign() >= 0
                && surfaces.stream().allMatch(surface -> surface.exemptions().isEmpty());
    }

    /** How many panels it has. */
    public int panelCount() {
        return panels.size();
    }

    private void addStrips(Surface surface, int index, int station) {
        Surface.Station a = surface.stations().get(station);
        Surface.Station b = surface.stations().get(station + 1);
        Vector3 span = b.leadingEdge().minus(a.leadingEdge());
        Vector3 up = new Vector3(0, -span.z(), span.y()).unit();
        double[] shares = surface.division(station);
        for (int at = 1; at < shares.length; at += 2) {
            double startChord = a.chord() + shares[at - 1] * (b.chord() - a.chord());
            double endChord = a.chord() + shares[at + 1] * (b.chord() - a.chord());
            double chord = a.chord() + shares[at] * (b.chord() - a.chord());
            Strip strip = new Strip(
                    index,
                    surface.component(),
                    a.leadingEdge().plus(shares[at - 1], span),
                    a.leadingEdge().plus(shares[at + 1], span),
                    a.leadingEdge().plus(shares[at], span),
                    chord,
                    startChord,
                    endChord,
                    station,
                    shares[at],
                    false);
            // On a ruled surface, each station's incidence and camber are weighted by its chord.
            double ofB = shares[at] * b.chord() / chord;
            double incidence = Math.atan2(
                    (1 - ofB) * Math.sin(a.incidence()) + ofB * Math.sin(b.incidence()),
                    (1 - ofB) * Math.cos(a.incidence()) + ofB * Math.cos(b.incidence()));
            for (int i = 0; i < surface.chordwise().count(); i++) {
                double vortex = surface.chordwise().alongChord(i, 1);
                double control =
                        surface.chordwise().alongChord(i, 1 + 2 * ((1 - ofB) * a.liftSlope() + ofB * b.liftSlope()));
                double angle = incidence
                        - Math.atan((1 - ofB) * a.meanLine().slope(control)
                                + ofB * b.meanLine().slope(control));
                Vector3 start = strip.start().aft(vortex * startChord);
                Vector3 end = strip.end().aft(vortex * endChord);
                double line = normals == Normals.BOUND_VORTEX ? vortex : control;
                Vector3 normal = new Vector3(Math.cos(angle), 0, 0)
                        .plus(-Math.sin(angle), up)
                        .cross(strip.end()
                                .aft(line * endChord)
                                .minus(strip.start().aft(line * startChord)))
                        .unit();
                add(new Panel(
                        strips.size(),
                        start,
                        end,
                        strip.centre().aft(vortex * chord),
                        strip.centre().aft(control * chord),
                        normal,
                        (1 - vortex) * startChord,
                        (1 - vortex) * endChord));
            }
            strips.add(strip);
        }
    }

    private void add(Panel panel) {
        if (panels.size() == MOST_PANELS) {
            throw new IllegalArgumentException("the lattice has more than the limit of " + MOST_PANELS + " panels");
        }
        panels.add(panel);
    }
}
