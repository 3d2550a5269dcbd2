package lehr.aircraft.internal.aerodynamics;

import java.util.Arrays;
import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/**
 * An aircraft's lift and drag in some air, away from the ground or on the runway. The lattice gives the span load, as
 * in AVL, and the polars each strip's drag and stall at that load. Immutable.
 */
public final class Aerodynamics {
    /** The share of a flap's lift that it adds to the maximum, on a section whose own maximum is 1.4. */
    private static final double FLAP_SHARE_AT_STALL = 0.5;

    /** That share falls in proportion to what a section lacks of this maximum. Both are estimates. */
    private static final double FLAPPED_CEILING = 2.6;

    private static final double PLAIN_MAXIMUM_LIFT = 1.4;

    /** The drag coefficient of a section as it stalls, which sets the width and depth of its wake. */
    private static final double STALL_DRAG_COEFFICIENT = 0.1;

    public final Layout layout;
    public final LatticeSolution solution;
    public final Air air;
    private final double liftFactor;
    private final Flow flow;
    private final List<Strip> strips;
    private final int wingStrips;
    private final Airfoil wingAirfoil;
    private final Airfoil tailAirfoil;
    private final ParasiteDrag parasite;

    /** What one radian of flap adds to each wing strip's maximum lift coefficient. */
    private final double[] flapLift;

    /** In free air, with a factor on every polar's maximum lift. */
    public Aerodynamics(Layout layout, LatticeSolution solution, Air air, double liftFactor) {
        this(layout, solution, air, liftFactor, solution.freeAir);
    }

    private Aerodynamics(Layout layout, LatticeSolution solution, Air air, double liftFactor, Flow flow) {
        this.layout = layout;
        this.solution = solution;
        this.air = air;
        this.liftFactor = liftFactor;
        this.flow = flow;
        Configuration configuration = layout.configuration();
        strips = solution.lattice.strips();
        int count = 0;
        while (strips.get(count).surface() < configuration.wings().size()) {
            count++;
        }
        wingStrips = count;
        wingAirfoil = configuration.wing().airfoil().orElseThrow();
        tailAirfoil = configuration.tail().airfoil().orElseThrow();
        parasite = new ParasiteDrag(layout, air);
        flapLift = new double[wingStrips];
        configuration.wing().control(Control.Kind.FLAP).ifPresent(flap -> {
            double room = Math.max(0, FLAPPED_CEILING - wingAirfoil.typicalMaximumLift())
                    / (FLAPPED_CEILING - PLAIN_MAXIMUM_LIFT);
            double slope = 2 * Math.PI * Control.EFFICIENCY * MeanLine.flapEffectiveness(flap.chordShare());
            Arrays.setAll(
                    flapLift,
                    i -> FLAP_SHARE_AT_STALL * Math.min(1, room) * slope * reach(configuration, flap, strips.get(i)));
        });
    }

    /** A flap loads the wing for about a chord past its edge as camber would, so its gain there fades over that. */
    private static double reach(Configuration configuration, Control flap, Strip strip) {
        double past = (strip.centre().y() - flap.to() * configuration.span() / 2) / configuration.chord();
        return 1 / (1 + Math.exp(4 * (past - 0.5)));
    }

    /** Solves the paper's aircraft in free air. */
    public static Aerodynamics of(Airframe airframe, Rules rules, Fidelity fidelity) {
        Layout layout = Layout.of(airframe, rules);
        return new Aerodynamics(
                layout,
                new LatticeSolution(layout.configuration(), fidelity),
                rules.air(),
                rules.get(Rule.LIFT_FACTOR));
    }

    /** The same aircraft on the runway. */
    public Aerodynamics onRunway() {
        return new Aerodynamics(layout, solution, air, liftFactor, solution.onRunway());
    }

    /** The same aircraft in other air. */
    public Aerodynamics in(Air other) {
        return new Aerodynamics(layout, solution, other, liftFactor, flow);
    }

    /** Trim and stability about a centre of gravity, with the flaps at this angle. */
    public Moments about(Vector3 centre, double flap) {
        return new Moments(flow, solution.lattice, centre, flap);
    }

    /** How much more angle of attack the real wing needs than the lattice does. */
    public double viscousLag() {
        return wingAirfoil.viscousLag();
    }

    /** Level on the wheels, with the elevator at neutral. */
    public Trim level(double flap) {
        Trim attitude = new Trim(-viscousLag(), 0, flap, 0);
        return new Trim(
                attitude.alpha(),
                0,
                flap,
                flow.loads(attitude.alpha(), 0, attitude.controls()).lift());
    }

    /** The right side's strips of each wing in turn, from the root out. */
    public List<Strip> wingStrips() {
        return strips.subList(0, wingStrips);
    }

    /** The spanwise lift distribution: each of those strips' section lift coefficient. */
    public double[] wingLift(Trim trim) {
        return Arrays.copyOf(sectionLift(trim), wingStrips);
    }

    private double[] sectionLift(Trim trim) {
        return flow.sectionLift(trim.alpha(), flow.circulation(trim.alpha(), trim.controls()));
    }

    /** Each of those strips' maximum lift coefficient, at its own Reynolds number. */
    public double[] wingMaximumLift(double speed, double flap) {
        double[] maximumLift = new double[wingStrips];
        Arrays.setAll(maximumLift, i -> liftFactor * (section(i, speed).maximumLift() + flap * flapLift[i]));
        return maximumLift;
    }

    /**
     * How near the tail is to a stall at its root, where it is loaded most: 0 in the middle of its range, 1 at either
     * end.
     */
    public double tailLiftShare(Trim trim, double speed) {
        Airfoil.Section section = section(wingStrips, speed);
        double downward = -sectionLift(trim)[wingStrips];
        double range = section.maximumLift() - section.minimumLift();
        return Math.abs(2 * (downward - section.minimumLift()) / range - 1) / liftFactor;
    }

    /** The greatest lift coefficient of the tail's section. */
    public double tailMaximumLift(double speed) {
        return section(wingStrips, speed).maximumLift();
    }

    /**
     * A stalling wing's viscous wake where it passes the tail, by Silverstein and Katzoff (NACA Report 651).
     *
     * @param offset how far the tail lies above its middle
     * @param loss the share of the dynamic pressure that is lost there
     */
    public record Wake(double offset, double halfWidth, double loss) {
        /** The share that is left at the tail. */
        public double pressureAtTail() {
            return 1 - loss * Math.pow(Math.cos(Math.PI / 2 * Math.min(1, Math.abs(offset) / halfWidth)), 2);
        }
    }

    /** The wake leaves the root's trailing edge along the downwash of an elliptic wing. */
    public Wake wake(LiftingSurface wing, Trim stall) {
        Planform.Rib root = wing.planform().root();
        Vector3 tail = layout.configuration().tail().planform().centre(0.5);
        double behind = Math.max(0, tail.x() - root.at(1).x());
        double downwash = 2 * stall.liftArea() / (Math.PI * wing.span() * wing.span());
        return new Wake(
                tail.z() - root.lowest() - behind * (stall.alpha() - downwash),
                0.68 * root.chord() * Math.sqrt(STALL_DRAG_COEFFICIENT * (behind / root.chord() + 0.15)),
                Math.min(0.9, 2.42 * Math.sqrt(STALL_DRAG_COEFFICIENT) / (behind / root.chord() + 0.3)));
    }

    /** Total drag over dynamic pressure: induced (Trefftz plane), profile (strip theory on the polars) and parasite. */
    public double dragArea(Trim trim, double speed) {
        double[] circulation = flow.circulation(trim.alpha(), trim.controls());
        return flow.inducedDrag(circulation) + viscousDragArea(trim, circulation, speed);
    }

    /** All but the induced drag. */
    public double viscousDragArea(Trim trim, double speed) {
        return viscousDragArea(trim, flow.circulation(trim.alpha(), trim.controls()), speed);
    }

    /** The drag of everything but the wings and the tailplane. */
    public double parasiteArea(double speed) {
        return parasite.area(speed);
    }

    /**
     * The share of the test stand's thrust that is left on the aircraft. By momentum theory the slipstream has T/A more
     * dynamic pressure than the free stream, which adds to the drag of the parts in it.
     */
    public double installedThrustShare(double speed) {
        double diameter = layout.nacelles().get(0).propellerDiameter();
        double disks = layout.nacelles().size() * Math.PI * diameter * diameter / 4;
        return Math.max(0.05, 1 - parasite.inSlipstream(speed) / disks);
    }

    private double viscousDragArea(Trim trim, double[] circulation, double speed) {
        Configuration configuration = layout.configuration();
        double sum = parasite.area(speed);
        int tail = configuration.wings().size();
        double[] lift = flow.sectionLift(trim.alpha(), circulation);
        for (int i = 0; i < lift.length && strips.get(i).surface() <= tail; i++) {
            Strip strip = strips.get(i);
            // A flap shifts the polar as far as it does the stall.
            double onPolar = i < wingStrips ? lift[i] - trim.flap() * flapLift[i] : -lift[i];
            sum += 2 * strip.chord() * strip.width() * section(i, speed).drag(onPolar);
        }
        return sum
                + deflectionDrag(configuration.tail(), Control.Kind.ELEVATOR, trim.elevator())
                + tail * deflectionDrag(configuration.wing(), Control.Kind.FLAP, trim.flap());
    }

    /** McCormick's drag increment for a plain flap. */
    private static double deflectionDrag(LiftingSurface surface, Control.Kind kind, double angle) {
        if (angle == 0) {
            return 0;
        }
        Control control = surface.control(kind).orElseThrow();
        double sine = Math.sin(angle);
        return 1.7 * Math.pow(control.chordShare(), 1.38) * sine * sine * control.coverage(0, 1) * surface.area();
    }

    private Airfoil.Section section(int strip, double speed) {
        return (strip < wingStrips ? wingAirfoil : tailAirfoil)
                .at(air.reynolds(speed, strips.get(strip).chord()));
    }
}
