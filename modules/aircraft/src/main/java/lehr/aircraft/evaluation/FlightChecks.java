package lehr.aircraft.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/** Stall, trim and stability in free air. */
final class FlightChecks {
    /** Ailerons lie outside this share of the span, and must still work when the wing stalls. */
    private static final double AILERON_START = 0.75;
    /** The drag coefficient of a section as it stalls, which sets the width of its wake. */
    private static final double STALL_DRAG_COEFFICIENT = 0.1;

    private FlightChecks() {}

    static Margin tipStall(Aircraft aircraft, Flight flight) {
        Aerodynamics air = aircraft.freeAir();
        double[] lift = air.wingLift(flight.stall());
        double[] maximumLift = air.wingMaximumLift(flight.stallSpeed());
        double[] spanFractions = air.wingStrips().stream()
                .mapToDouble(
                        strip -> 2 * strip.centre().y() / aircraft.airframe().span())
                .toArray();
        double[] shares = IntStream.range(0, lift.length)
                .mapToDouble(i -> lift[i] / maximumLift[i])
                .toArray();
        double worst = new Curve(spanFractions, shares).at(AILERON_START);
        for (int i = 0; i < spanFractions.length; i++) {
            worst = spanFractions[i] > AILERON_START ? Math.max(worst, shares[i]) : worst;
        }
        return new Margin(Check.TIP_STALL, worst, aircraft.rules().get(Rule.TIP_LIFT_SHARE));
    }

    /**
     * The lattice does not model the wing's viscous wake, so the tail must stay out of it. The wake leaves the root's
     * trailing edge along the downwash of an elliptic wing, and has Silverstein and Katzoff's half-width.
     */
    static Margin tailWake(Aircraft aircraft, Flight flight) {
        Airframe airframe = aircraft.airframe();
        Planform.Rib root = airframe.wing().root();
        Vector3 tail = airframe.tail().root().at(0.5);
        double behind = Math.max(0, tail.x() - root.at(1).x());
        double downwash = 2 * flight.stall().liftArea() / (Math.PI * airframe.span() * airframe.span());
        double wake = root.lowest() + behind * (flight.stall().alpha() - downwash);
        double halfWidth = 0.68 * root.chord() * Math.sqrt(STALL_DRAG_COEFFICIENT * (behind / root.chord() + 0.15));
        return new Margin(Check.TAIL_WAKE, Math.abs(tail.z() - wake), halfWidth);
    }

    /**
     * Static stability and trim, at the worst of four corners of the flight envelope: empty and loaded, each at the
     * stall's angle of attack and at the fast speed's lift coefficient. The derivatives are inviscid (no decambering)
     * at the same lift, so AVL can confirm them. Clb and the static margin are nearly linear in the lift, so the
     * corners hold their extremes.
     */
    static List<Margin> stability(Aircraft aircraft, Flight loaded) {
        Airframe airframe = aircraft.airframe();
        Rules rules = aircraft.rules();
        double chord = airframe.wing().meanChord();
        double[] margins = new double[4];
        double elevator = 0;
        double tailLift = 0;
        double cnb = Double.POSITIVE_INFINITY;
        double clb = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < margins.length; corner++) {
            Vector3 centre = corner < 2 ? aircraft.masses().centre(0) : loaded.centre();
            Moments moments = aircraft.freeAir().about(centre);
            boolean slow = corner % 2 == 0;
            Trim trim = slow
                    ? moments.atAngle(loaded.stall().alpha())
                    : moments.atLift(loaded.liftAreaAt(loaded.fastSpeed()));
            Moments inviscid = aircraft.freeAir().inviscidAbout(centre);
            Trim sameLift = inviscid.atLift(trim.liftArea());
            margins[corner] = inviscid.stabilityArm(sameLift) / chord;
            elevator = Math.max(elevator, Math.toDegrees(Math.abs(trim.elevator())));
            tailLift = Math.max(
                    tailLift, aircraft.freeAir().tailLiftShare(trim, slow ? loaded.stallSpeed() : loaded.fastSpeed()));
            cnb = Math.min(cnb, inviscid.yawBySideslip(sameLift) / (airframe.area() * airframe.span()));
            clb = Math.max(clb, inviscid.rollBySideslip(sameLift) / (airframe.area() * airframe.span()));
        }
        return List.of(
                new Margin(
                        Check.STATIC_MARGIN_EMPTY, Math.min(margins[0], margins[1]), rules.get(Rule.MIN_STATIC_MARGIN)),
                new Margin(
                        Check.STATIC_MARGIN_LOADED,
                        Math.min(margins[2], margins[3]),
                        rules.get(Rule.MIN_STATIC_MARGIN)),
                new Margin(
                        Check.STATIC_MARGIN_GREATEST,
                        Arrays.stream(margins).max().orElseThrow(),
                        rules.get(Rule.MAX_STATIC_MARGIN)),
                new Margin(Check.ELEVATOR_IN_FLIGHT, elevator, rules.get(Rule.ELEVATOR_TRAVEL)),
                new Margin(Check.TAIL_LIFT_IN_FLIGHT, tailLift, rules.get(Rule.TAIL_LIFT_SHARE)),
                new Margin(Check.CNB, cnb, rules.get(Rule.MIN_CNB)),
                new Margin(Check.CLB, clb, rules.get(Rule.MAX_CLB)));
    }
}
