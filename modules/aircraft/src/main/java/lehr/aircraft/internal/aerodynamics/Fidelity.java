package lehr.aircraft.internal.aerodynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Body;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.DragPolar;
import lehr.aircraft.internal.lattice.Images;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.NormalChange;
import lehr.aircraft.internal.lattice.SectionControl;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;

/** How finely the lattice divides an aircraft: panels along the chord, and strips on the half span. */
public enum Fidelity {
    /** For the search. Camber and hinges enter as the mean lines that thin-airfoil theory gives two panels. */
    COARSE(2, 10, 3),
    /** For every figure that is reported. It is the lattice of the exported AVL file. */
    FINE(12, 20, 7);

    /** The segments of the fine lattice's fuselage. */
    public static final Spacing BODY = new Spacing(24, 1);

    private static final double[] COARSE_BODY_STATIONS = {0, 0.3, 1, 2, 2.45, 3, 3};

    /** A control's edge that is this near a section, as a share of the half span, is moved onto it. */
    private static final double SNAP = 0.01;

    private static final int TAIL_COMPONENT = 3;

    private final int panels;
    private final int wingStrips;
    private final int tailStrips;

    Fidelity(int panels, int wingStrips, int tailStrips) {
        this.panels = panels;
        this.wingStrips = wingStrips;
        this.tailStrips = tailStrips;
    }

    /** The lattice of {@link #surfaces}, with the fuselage as a slender body. */
    public Lattice lattice(Configuration configuration) {
        Fuselage fuselage = configuration.fuselage();
        double[] places = this == COARSE
                ? Arrays.stream(COARSE_BODY_STATIONS).map(fuselage::x).toArray()
                : IntStream.rangeClosed(0, BODY.count())
                        .mapToDouble(i -> fuselage.nose() + fuselage.length() * BODY.alongSpan(i))
                        .toArray();
        List<Vector3> axis = new ArrayList<>();
        List<Double> radii = new ArrayList<>();
        for (double x : places) {
            axis.add(new Vector3(x, 0, fuselage.axis()));
            radii.add(fuselage.radius(x));
        }
        return new Lattice(
                surfaces(configuration),
                this == COARSE ? Lattice.Normals.CONTROL_POINT : Lattice.Normals.BOUND_VORTEX,
                List.of(new Body("Fuselage", axis, radii)),
                Images.NONE);
    }

    /** The configuration's surfaces in their order. The strips are denser toward each free tip. */
    public List<Surface> surfaces(Configuration configuration) {
        List<Surface> surfaces = new ArrayList<>();
        for (LiftingSurface own : configuration.surfaces()) {
            boolean wing = surfaces.size() < configuration.wings().size();
            surfaces.add(new Surface(
                    own.name(),
                    wing ? surfaces.size() + 1 : TAIL_COMPONENT,
                    new Spacing(panels, 1),
                    Optional.empty(),
                    own.mirrored() ? OptionalDouble.of(0) : OptionalDouble.empty(),
                    stations(own, wing)));
        }
        return surfaces;
    }

    /** What one radian of a kind of control does to the lattice of this configuration. */
    NormalChange deflection(Configuration configuration, Lattice lattice, Control.Kind kind) {
        if (this == FINE) {
            return NormalChange.hinged(lattice, new ControlSurfaces(lattice), kind.key(), kind.symmetric());
        }
        List<LiftingSurface> surfaces = configuration.surfaces();
        return NormalChange.cambered(
                lattice,
                strip -> {
                    LiftingSurface own = surfaces.get(strip.surface());
                    return own.control(kind)
                            .map(control ->
                                    MeanLine.flap(control.chordShare(), kind.gain() * coverage(own, control, strip)))
                            .orElse(MeanLine.FLAT);
                },
                kind.symmetric());
    }

    /** The share of a strip's width that a control covers. */
    private static double coverage(LiftingSurface surface, Control control, Strip strip) {
        double start = surface.share(strip.start());
        double end = surface.share(strip.end());
        return control.coverage(Math.min(start, end), Math.max(start, end));
    }

    private List<Surface.Station> stations(LiftingSurface own, boolean wing) {
        List<Double> shares = this == COARSE && wing ? stripEdges(own) : sections(own);
        MeanLine camber = own.airfoil()
                .map(airfoil ->
                        this == FINE ? airfoil.meanLine() : airfoil.camber().resolvedBy(panels))
                .orElse(MeanLine.FLAT);
        List<Surface.Station> stations = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            Planform.Rib rib = own.ribAt(shares.get(i));
            stations.add(new Surface.Station(
                    rib.leadingEdge(),
                    rib.chord(),
                    rib.incidence(),
                    own.inverted() ? camber.inverted() : camber,
                    1,
                    i + 1 == shares.size()
                            ? Optional.empty()
                            : Optional.of(
                                    wing
                                            ? wingSpacing(shares.get(i), shares.get(i + 1))
                                            : new Spacing(tailStrips, own.mirrored() ? -2 : 1)),
                    this == FINE ? hinges(own, shares.get(i)) : List.of(),
                    DragPolar.NONE));
        }
        return stations;
    }

    /** The ribs, and where a control starts between them. */
    private static List<Double> sections(LiftingSurface own) {
        List<Double> shares = new ArrayList<>();
        own.planform().ribs().forEach(rib -> shares.add(own.share(rib.leadingEdge())));
        for (Control control : own.controls()) {
            if (shares.stream().allMatch(share -> Math.abs(share - control.from()) > SNAP)) {
                shares.add(control.from());
                Collections.sort(shares);
            }
        }
        return shares;
    }

    /**
     * Those of sine spacing, whatever the ribs, but for the one between the last two strips. A search would find the
     * errors of a spacing that followed the planform. Only where a taper eases does the nearest edge move onto the rib,
     * since the section lift peaks there.
     */
    private List<Double> stripEdges(LiftingSurface wing) {
        List<Double> shares = new ArrayList<>();
        for (int i = 0; i < wingStrips - 1; i++) {
            shares.add(Math.sin(Math.PI / 2 * i / wingStrips));
        }
        shares.add(1.0);
        List<Planform.Rib> ribs = wing.planform().ribs();
        double root = ribs.get(0).chord();
        double tip = ribs.get(ribs.size() - 1).chord();
        for (Planform.Rib rib : ribs) {
            double share = Math.min(1, wing.share(rib.leadingEdge()));
            int edge = (int) Math.round(wingStrips * Math.asin(share) / (Math.PI / 2));
            if (edge > 0 && edge < wingStrips - 2 && rib.chord() < Math.min(root, root + share * (tip - root))) {
                shares.set(edge, share);
            }
        }
        return shares;
    }

    /** A part of the half span's sine spacing: the blend of sine and uniform whose strips narrow as much. */
    private Spacing wingSpacing(double inner, double outer) {
        double narrowing = Math.sqrt(Math.max(0, 1 - outer * outer) / (1 - inner * inner));
        double sine = (1 - narrowing) / (1 + narrowing * (Math.PI / 2 - 1));
        long count = Math.round(wingStrips * (Math.asin(Math.min(1, outer)) - Math.asin(inner)) / (Math.PI / 2));
        return new Spacing((int) Math.max(1, count), Math.rint(1000 * (sine - 3)) / 1000);
    }

    private static List<SectionControl> hinges(LiftingSurface own, double share) {
        return own.controls().stream()
                .filter(control -> share >= control.from() - SNAP && share <= control.to() + SNAP)
                .map(control -> new SectionControl(
                        control.kind().key(),
                        control.kind().gain(),
                        1 - control.chordShare(),
                        Vector3.ZERO,
                        control.kind().symmetric() ? 1 : -1,
                        false))
                .toList();
    }
}
