package lehr.aircraft.internal.aerodynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Surface;

/** How finely the lattice divides an airframe: panels along the chord, and strips on the half span. */
public enum Fidelity {
    /** For the search. */
    COARSE(2, 12, 2, 3),
    /** For every figure that is reported. */
    FINE(6, 24, 6, 8);

    private final int wingPanels;
    private final int wingStrips;
    private final int tailPanels;
    private final int tailStrips;

    Fidelity(int wingPanels, int wingStrips, int tailPanels, int tailStrips) {
        this.wingPanels = wingPanels;
        this.tailPanels = tailPanels;
        this.wingStrips = wingStrips;
        this.tailStrips = tailStrips;
    }

    /** The lattice of {@link #surfaces}. */
    public Lattice lattice(Airframe airframe, MeanLine elevator) {
        return new Lattice(surfaces(airframe, elevator), Lattice.Normals.CONTROL_POINT);
    }

    /**
     * The wing, the tailplane and the fin, in that order, with their sections' camber. Sine or cosine spacing makes the
     * strips denser toward each free tip.
     */
    public List<Surface> surfaces(Airframe airframe, MeanLine elevator) {
        Parts parts = airframe.design().parts();
        MeanLine wingLine = parts.wingAirfoil().camber().resolvedBy(wingPanels);
        MeanLine tailLine = parts.tailAirfoil().camber().resolvedBy(tailPanels).inverted();
        OptionalDouble mirror = OptionalDouble.of(0);
        Spacing wingChord = new Spacing(wingPanels, 1);
        Spacing tailChord = new Spacing(tailPanels, 1);
        return List.of(
                new Surface(
                        "Wing",
                        1,
                        wingChord,
                        Optional.of(new Spacing(wingStrips, -2)),
                        mirror,
                        MeanLine.FLAT,
                        parts.wingAirfoil().decambering(Airfoil.MATCHED_LIFT_SHARE),
                        stations(airframe.wing(), wingLine)),
                new Surface(
                        "Tail",
                        2,
                        tailChord,
                        Optional.of(new Spacing(tailStrips, -2)),
                        mirror,
                        elevator,
                        parts.tailAirfoil().decambering(0).inverted(),
                        stations(airframe.tail(), tailLine)),
                new Surface(
                        "Fin",
                        2,
                        tailChord,
                        Optional.of(new Spacing(tailStrips, 1)),
                        OptionalDouble.empty(),
                        stations(airframe.fin(), MeanLine.FLAT)));
    }

    private static List<Surface.Station> stations(Planform planform, MeanLine line) {
        return planform.ribs().stream()
                .map(section -> new Surface.Station(
                        section.leadingEdge(), section.chord(), section.incidence(), line, 1, Optional.empty()))
                .toList();
    }
}
