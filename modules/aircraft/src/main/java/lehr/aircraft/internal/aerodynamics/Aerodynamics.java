package lehr.aircraft.internal.aerodynamics;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/**
 * An airframe's solved lattice, in free air or on the runway. Viscous effects enter by decambering: each section's
 * camber is corrected to match its polar. Immutable.
 */
public final class Aerodynamics {
    /**
     * The elevator's effectiveness as a fraction of thin-airfoil theory's, after losses to viscosity and the hinge gap.
     */
    private static final double ELEVATOR_EFFICIENCY = 0.75;
    /** The Munk moment on a slender body is 2 k V per radian; k is about 0.8 at a fineness ratio of 4. */
    private static final double MUNK_FACTOR = 1.6;

    private static final int WING = 0;
    private static final int TAIL = 1;

    private final Airframe airframe;
    private final Rules rules;
    private final Air air;
    private final Lattice lattice;
    private final List<Strip> strips;
    private final Flow inviscid;
    private final Flow flow;
    private final int wingStrips;

    /** Solves the airframe in free air. */
    public Aerodynamics(Airframe airframe, Rules rules, Fidelity fidelity) {
        this(
                airframe,
                rules,
                fidelity.lattice(airframe, MeanLine.flap(rules.get(Rule.ELEVATOR_SHARE), ELEVATOR_EFFICIENCY)),
                OptionalDouble.empty());
    }

    private Aerodynamics(Airframe airframe, Rules rules, Lattice lattice, OptionalDouble ground) {
        this.airframe = airframe;
        this.rules = rules;
        this.lattice = lattice;
        air = rules.air();
        strips = lattice.strips();
        inviscid = new Flow(lattice, ground, 0);
        flow = inviscid.viscous();
        wingStrips = (int)
                strips.stream().takeWhile(strip -> strip.surface() == WING).count();
    }

    /** Solves the same airframe on the runway. */
    public Aerodynamics onRunway() {
        return new Aerodynamics(airframe, rules, lattice, OptionalDouble.of(0));
    }

    /** Trim and stability about a centre of gravity. */
    public Moments about(Vector3 centre) {
        return new Moments(flow, centre, munkMomentSlope());
    }

    /** The same without decambering, as in AVL: more lift at a given angle, and more nose-down moment. */
    public Moments inviscidAbout(Vector3 centre) {
        return new Moments(inviscid, centre, munkMomentSlope());
    }

    private double munkMomentSlope() {
        return MUNK_FACTOR * airframe.pod().volume();
    }

    /** Level on the wheels, with the elevator at neutral. */
    public Trim level() {
        return new Trim(0, 0, flow.loads(0, 0, 0).lift());
    }

    /** The right wing's strips, from the root out. */
    public List<Strip> wingStrips() {
        return strips.subList(0, wingStrips);
    }

    /** The spanwise lift distribution: each of those strips' section lift coefficient. */
    public double[] wingLift(Trim trim) {
        double[] circulation = flow.circulation(trim.alpha(), trim.elevator());
        double[] lift = new double[wingStrips];
        Arrays.setAll(lift, i -> 2 * circulation[i] / strips.get(i).chord());
        return lift;
    }

    /** Each of those strips' maximum lift coefficient, at its own Reynolds number. */
    public double[] wingMaximumLift(double speed) {
        double[] maximumLift = new double[wingStrips];
        Arrays.setAll(
                maximumLift,
                i -> rules.get(Rule.LIFT_FACTOR) * section(strips.get(i), speed).maximumLift());
        return maximumLift;
    }

    /**
     * How near the tail is to a stall at its root, where it is loaded most: 0 in the middle of its range, 1 at either
     * end.
     */
    public double tailLiftShare(Trim trim, double speed) {
        Strip root = strips.get(wingStrips);
        Airfoil.Section section = section(root, speed);
        double downward = -2 * flow.circulation(trim.alpha(), trim.elevator())[wingStrips] / root.chord();
        double range = section.maximumLift() - section.minimumLift();
        return Math.abs(2 * (downward - section.minimumLift()) / range - 1) / rules.get(Rule.LIFT_FACTOR);
    }

    /** The greatest lift coefficient of the tail's section. */
    public double tailMaximumLift(double speed) {
        return section(strips.get(wingStrips), speed).maximumLift();
    }

    /** The magnitude of the tail section's moment coefficient at full elevator deflection. */
    public double tailMoment() {
        double elevator = ELEVATOR_EFFICIENCY
                * MeanLine.flapMoment(rules.get(Rule.ELEVATOR_SHARE))
                * Math.toRadians(rules.get(Rule.ELEVATOR_TRAVEL));
        return Math.abs(elevator)
                + Math.abs(airframe.design().parts().tailAirfoil().moment());
    }

    /** Total drag over dynamic pressure: induced (Trefftz plane), profile (strip theory on the polars) and parasite. */
    public double dragArea(Trim trim, double speed) {
        double[] circulation = flow.circulation(trim.alpha(), trim.elevator());
        double profile = 0;
        for (int i = 0; strips.get(i).surface() <= TAIL; i++) {
            Strip strip = strips.get(i);
            double lift = (strip.surface() == WING ? 2 : -2) * circulation[i] / strip.chord();
            profile += 2 * strip.chord() * strip.width() * section(strip, speed).drag(lift);
        }
        return flow.inducedDrag(circulation) + profile + elevatorDrag(trim.elevator()) + parasiteArea(speed);
    }

    /** The drag of the fuselage, boom, fin, engine and landing gear. */
    public double parasiteArea(double speed) {
        return ParasiteDrag.area(airframe, rules, air, speed);
    }

    /**
     * The share of the test stand's thrust that is left on the aircraft. By momentum theory the slipstream has T/A more
     * dynamic pressure than the free stream, which adds to the drag of the parts in it.
     */
    public double installedThrustShare(double speed) {
        double diameter = airframe.design().parts().engine().propellerDiameter();
        return Math.max(
                0, 1 - ParasiteDrag.inSlipstream(airframe, rules, air, speed) / (Math.PI * diameter * diameter / 4));
    }

    /** McCormick's drag increment for a plain flap. */
    private double elevatorDrag(double angle) {
        double sine = Math.sin(angle);
        return 1.7
                * Math.pow(rules.get(Rule.ELEVATOR_SHARE), 1.38)
                * sine
                * sine
                * airframe.design().get(Parameter.TAIL_AREA);
    }

    private Airfoil.Section section(Strip strip, double speed) {
        Parts parts = airframe.design().parts();
        return (strip.surface() == WING ? parts.wingAirfoil() : parts.tailAirfoil())
                .at(air.reynolds(speed, strip.chord()));
    }
}
