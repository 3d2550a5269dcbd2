package lehr.aircraft.evaluation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.performance.Rotation;
import lehr.aircraft.internal.stability.ModeNames;
import lehr.aircraft.rules.Rule;

/** Stall, trim, stability, control power and dynamic modes in free air. */
public final class HandlingChecks {
    /** The ailerons' outer part lies beyond this share of the span, and must still work when the wing stalls. */
    private static final double OUTER_QUARTER = 0.75;

    private static final double TIP_SMOOTHING = 0.004;

    /** The doubling time that stands for a spiral that does not grow, since files cannot hold infinity. */
    public static final double STABLE_SPIRAL = 999;

    private final LoadedAircraft aircraft;
    private final Aerodynamics air;
    private final Configuration configuration;
    private final ToDoubleFunction<Rule> rules;

    /** For an aircraft with its flaps up. */
    public HandlingChecks(LoadedAircraft aircraft, ToDoubleFunction<Rule> rules) {
        this.aircraft = aircraft;
        this.rules = rules;
        air = aircraft.aerodynamics;
        configuration = air.layout.configuration();
    }

    /** Of several margins of one check, the least. */
    public static List<Margin> worst(List<Margin> margins) {
        Map<Check, Margin> worst = new LinkedHashMap<>();
        margins.forEach(margin -> worst.merge(margin.check(), margin, (a, b) -> b.margin() < a.margin() ? b : a));
        return List.copyOf(worst.values());
    }

    /** The tail's span and the tail volume coefficients, with arms between the quarter chords. */
    public static List<Margin> proportions(Configuration configuration, ToDoubleFunction<Rule> rules) {
        double wings = 0;
        for (LiftingSurface wing : configuration.wings()) {
            wings += wing.planform().centre(0.25).x() / configuration.wings().size();
        }
        double tailArm = configuration.tail().planform().centre(0.25).x() - wings;
        double finArm = configuration.vertical().planform().centre(0.25).x() - wings;
        return List.of(
                new Margin(
                        Check.TAIL_SPAN,
                        configuration.tail().span() / configuration.span(),
                        rules.applyAsDouble(Rule.MAX_TAIL_SPAN)),
                new Margin(
                        Check.TAIL_VOLUME,
                        configuration.horizontalArea() * tailArm / (configuration.area() * configuration.chord()),
                        rules.applyAsDouble(Rule.MIN_TAIL_VOLUME)),
                new Margin(
                        Check.FIN_VOLUME,
                        configuration.verticalArea() * finArm / (configuration.area() * configuration.span()),
                        rules.applyAsDouble(Rule.MIN_FIN_VOLUME)));
    }

    /** How near the wings' outer quarters are to their own stall when the aircraft stalls. */
    public Margin tipStall() {
        double[] lift = air.wingLift(aircraft.stall);
        double[] maximumLift = air.wingMaximumLift(aircraft.stallSpeed, 0);
        List<Strip> strips = air.wingStrips();
        double[] shares = new double[lift.length];
        for (int i = 0; i < lift.length; i++) {
            double here = configuration.wing().share(strips.get(i).centre());
            double next = i + 1 < lift.length
                    ? configuration.wing().share(strips.get(i + 1).centre())
                    : 0;
            shares[i] = lift[i] / maximumLift[i];
            if (here < OUTER_QUARTER) {
                // An inner strip stands for the value at the quarter's edge, or for nothing.
                shares[i] = next < OUTER_QUARTER
                        ? 0
                        : shares[i]
                                + (lift[i + 1] / maximumLift[i + 1] - shares[i])
                                        * (OUTER_QUARTER - here)
                                        / (next - here);
            }
        }
        return margin(Check.TIP_STALL, aircraft.greatest(shares, TIP_SMOOTHING), Rule.TIP_LIFT_SHARE);
    }

    /**
     * Static stability and trim at one corner of the flight envelope. Clb and the static margin are nearly linear in
     * the lift, so the corners hold their extremes.
     *
     * @param least the check of the least static margin
     * @param tailPressure the share of the dynamic pressure that reaches the tail
     */
    public List<Margin> statics(Check least, Trim trim, double speed, double tailPressure) {
        double staticMargin = aircraft.moments.stabilityArm(trim) / configuration.chord();
        Moments.Lateral sideslip = aircraft.moments.bySideslip(trim);
        double reference = configuration.area() * configuration.span();
        return List.of(
                margin(least, staticMargin, Rule.MIN_STATIC_MARGIN),
                margin(Check.STATIC_MARGIN_GREATEST, staticMargin, Rule.MAX_STATIC_MARGIN),
                margin(
                        Check.ELEVATOR_IN_FLIGHT,
                        Math.toDegrees(Math.abs(trim.elevator())) / tailPressure,
                        Rule.ELEVATOR_TRAVEL),
                margin(Check.TAIL_LIFT_IN_FLIGHT, air.tailLiftShare(trim, speed) / tailPressure, Rule.TAIL_LIFT_SHARE),
                margin(Check.CNB, sideslip.yaw() / reference, Rule.MIN_CNB),
                margin(Check.CLB, sideslip.roll() / reference, Rule.MAX_CLB));
    }

    /** The steady roll at full aileron, and the steady sideslip of a crosswind, at this speed. */
    public List<Margin> controls(double speed) {
        Trim trim = aircraft.trim(speed);
        Moments.Lateral sideslip = aircraft.moments.bySideslip(trim);
        Moments.Lateral aileron = aircraft.moments.byAileron(trim);
        Moments.Lateral rudder = aircraft.moments.byRudder(trim);
        double helix = Math.toRadians(rules.applyAsDouble(Rule.AILERON_TRAVEL))
                * Math.abs(aileron.roll() / aircraft.moments.byRollRate(trim).roll())
                * configuration.span()
                / 2;
        double beta = Math.atan(rules.applyAsDouble(Rule.CROSSWIND_RATIO) * aircraft.stallSpeed / speed);
        double scale = Math.toDegrees(beta) / (aileron.roll() * rudder.yaw() - aileron.yaw() * rudder.roll());
        // A V tail's surfaces hold the elevator's angle as well.
        double shared = configuration.fin().isPresent() ? 0 : Math.toDegrees(Math.abs(trim.elevator()));
        return List.of(
                margin(Check.ROLL_RATE, helix, Rule.MIN_ROLL_RATE),
                margin(
                        Check.CROSSWIND_AILERON,
                        Math.abs(scale * (sideslip.roll() * rudder.yaw() - sideslip.yaw() * rudder.roll())),
                        Rule.AILERON_TRAVEL),
                margin(
                        Check.CROSSWIND_RUDDER,
                        Math.abs(scale * (aileron.roll() * sideslip.yaw() - aileron.yaw() * sideslip.roll())) + shared,
                        Rule.RUDDER_TRAVEL));
    }

    /**
     * The dynamic modes from a slow speed to a fast one, with the profile drag of the slow one. The spiral's root goes
     * nearly as a/V - b/V³, so it is also checked at the speed between them at which that is greatest.
     */
    public List<Margin> modes(double slow, double fast) {
        double drag = air.viscousDragArea(aircraft.trim(slow), slow);
        List<ModeNames.Root> atSlow = aircraft.modes(aircraft.trim(slow), slow, drag);
        List<ModeNames.Root> atFast = aircraft.modes(aircraft.trim(fast), fast, drag);
        double b = (spiral(atFast) * fast - spiral(atSlow) * slow) / (1 / (slow * slow) - 1 / (fast * fast));
        double a = spiral(atFast) * fast + b / (fast * fast);
        double peak = a > 0 && b > 0 ? Math.max(slow, Math.min(fast, Math.sqrt(3 * b / a))) : slow;
        List<Margin> margins = new ArrayList<>();
        for (List<ModeNames.Root> roots : List.of(atSlow, atFast)) {
            margins.add(
                    margin(Check.SHORT_PERIOD_DAMPING, damping(roots, "short period"), Rule.MIN_SHORT_PERIOD_DAMPING));
            margins.add(margin(Check.DUTCH_ROLL_DAMPING, damping(roots, "dutch roll"), Rule.MIN_DUTCH_ROLL_DAMPING));
        }
        List<ModeNames.Root> atPeak =
                peak > slow && peak < fast ? aircraft.modes(aircraft.trim(peak), peak, drag) : atFast;
        for (List<ModeNames.Root> roots : List.of(atSlow, atPeak, atFast)) {
            double growth = Math.max(Math.log(2) / STABLE_SPIRAL, spiral(roots));
            margins.add(margin(Check.SPIRAL_DOUBLING, Math.log(2) / growth, Rule.MIN_SPIRAL_DOUBLING));
        }
        return margins;
    }

    /** The greatest real part among the lateral roots other than the Dutch roll's. */
    private static double spiral(List<ModeNames.Root> roots) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (ModeNames.Root root : roots) {
            if (root.name().endsWith("spiral") || root.name().equals("roll")) {
                greatest = Math.max(greatest, root.real());
            }
        }
        return greatest;
    }

    /** The damping ratio of a pair of roots, up to 1. It is -1 if a real one grows. */
    private static double damping(List<ModeNames.Root> roots, String name) {
        double least = 1;
        for (ModeNames.Root root : roots) {
            if (root.name().equals(name)) {
                least = Math.min(least, -root.real() / Math.max(1e-12, Math.hypot(root.real(), root.imaginary())));
            }
        }
        return least;
    }

    /** The attitude, the tail's clearance, and the elevator's power at the lift-off. */
    public static List<Margin> liftOff(
            Aerodynamics onRunway, Rotation rotation, double wheels, double speed, ToDoubleFunction<Rule> rules) {
        double attitude = rotation.liftOff().alpha() + onRunway.viscousLag();
        List<Margin> margins = new ArrayList<>();
        margins.add(new Margin(Check.ROTATION_ANGLE, Math.toDegrees(attitude), 0));
        for (double strike :
                new double[] {onRunway.layout.tailStrikeAngle(wheels), onRunway.layout.fuselageStrikeAngle(wheels)}) {
            margins.add(new Margin(
                    Check.TAIL_CLEARANCE, Math.toDegrees(strike - attitude), rules.applyAsDouble(Rule.TAIL_CLEARANCE)));
        }
        for (Trim trim : List.of(rotation.raising(), rotation.liftOff())) {
            margins.add(new Margin(
                    Check.ELEVATOR_AT_LIFT_OFF,
                    Math.toDegrees(Math.abs(trim.elevator())),
                    rules.applyAsDouble(Rule.ELEVATOR_TRAVEL)));
            margins.add(new Margin(
                    Check.TAIL_LIFT_AT_LIFT_OFF,
                    onRunway.tailLiftShare(trim, speed),
                    rules.applyAsDouble(Rule.TAIL_LIFT_SHARE)));
        }
        return margins;
    }

    private Margin margin(Check check, double value, Rule limit) {
        return new Margin(check, value, rules.applyAsDouble(limit));
    }
}
