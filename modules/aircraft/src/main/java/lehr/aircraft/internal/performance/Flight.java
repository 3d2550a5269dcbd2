package lehr.aircraft.internal.performance;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/** An aircraft at one mass: its stall, and the speeds and trims that follow from it. Immutable. */
public final class Flight {
    private static final int STALL_ITERATIONS = 3;
    private static final double ALPHA_STEP = 0.02;
    private static final double MIN_LIFT_COEFFICIENT = 0.05;
    /** The share of the lift-off speed at which the ground roll's drag coefficient is taken. */
    private static final double ROLLING_SPEED_SHARE = 0.8;

    private final Aircraft aircraft;
    private final Rules rules;
    private final Air air;
    private final double mass;
    private final Moments moments;
    private final Trim stall;
    private final double stallSpeed;

    /**
     * Finds the stall by the critical-section method: the first strip of the trimmed wing reaches its maximum lift
     * coefficient. That maximum depends on the Reynolds number, so the speed is found by fixed-point iteration.
     */
    Flight(Aircraft aircraft, double mass) {
        this.aircraft = aircraft;
        this.mass = mass;
        rules = aircraft.rules();
        air = rules.air();
        Aerodynamics aerodynamics = aircraft.freeAir();
        moments = aerodynamics.about(centre());
        double area = aircraft.airframe().area();
        Trim trim = moments.atAngle(0.1);
        double speed = air.speedToCarry(
                mass,
                0.8
                        * area
                        * aircraft.airframe()
                                .design()
                                .parts()
                                .wingAirfoil()
                                .at(3e5)
                                .maximumLift());
        for (int pass = 0; pass < STALL_ITERATIONS; pass++) {
            double[] maximumLift = aerodynamics.wingMaximumLift(speed);
            double[] lift = aerodynamics.wingLift(trim);
            double[] liftBelow = aerodynamics.wingLift(moments.atAngle(trim.alpha() - ALPHA_STEP));
            double alphaToStall = Double.POSITIVE_INFINITY;
            for (int i = 0; i < maximumLift.length; i++) {
                alphaToStall = Math.min(
                        alphaToStall, ALPHA_STEP * (maximumLift[i] - lift[i]) / Math.max(1e-6, lift[i] - liftBelow[i]));
            }
            trim = moments.atAngle(trim.alpha() + alphaToStall);
            speed = air.speedToCarry(mass, Math.max(MIN_LIFT_COEFFICIENT * area, trim.liftArea()));
        }
        stall = trim;
        stallSpeed = speed;
    }

    /** Its mass. */
    public double mass() {
        return mass;
    }

    /** Its centre of gravity. */
    public Vector3 centre() {
        return aircraft.masses().centre(mass);
    }

    /** Its moments in free air. */
    public Moments moments() {
        return moments;
    }

    /** Its trim at the stall. */
    public Trim stall() {
        return stall;
    }

    /** Its stall speed in level flight. */
    public double stallSpeed() {
        return stallSpeed;
    }

    /** The speed at which it leaves the ground and climbs. */
    public double liftOffSpeed() {
        return rules.get(Rule.LIFT_OFF_SPEED_RATIO) * stallSpeed;
    }

    /** The fastest that it is designed to fly. */
    public double fastSpeed() {
        return rules.get(Rule.FAST_SPEED_RATIO) * stallSpeed;
    }

    /** The lift over dynamic pressure that carries it at a speed. */
    public double liftAreaAt(double speed) {
        return mass * Air.GRAVITY / air.pressure(speed);
    }

    /** Installed thrust at full throttle, against speed. */
    public DoubleUnaryOperator thrust() {
        DoubleUnaryOperator onStand =
                aircraft.airframe().design().parts().engine().thrust(air);
        double share = aircraft.freeAir().installedThrustShare(liftOffSpeed());
        return speed -> share * onStand.applyAsDouble(speed);
    }

    /** Height gained for distance flown, at the lift-off speed and away from the ground. */
    public double climbGradient() {
        double speed = liftOffSpeed();
        double drag = air.pressure(speed) * aircraft.freeAir().dragArea(moments.atLift(liftAreaAt(speed)), speed);
        return (thrust().applyAsDouble(speed) - drag) / (mass * Air.GRAVITY);
    }

    /** Its ground roll on three wheels. */
    public GroundRoll roll(Aerodynamics onRunway) {
        Trim level = onRunway.level();
        return roll(level.liftArea(), onRunway.dragArea(level, ROLLING_SPEED_SHARE * liftOffSpeed()));
    }

    /** A lower bound on the ground roll: the most lift that keeps it on the ground, and no drag from wing or tail. */
    public GroundRoll idealRoll() {
        return roll(liftAreaAt(liftOffSpeed()), aircraft.freeAir().parasiteArea(ROLLING_SPEED_SHARE * liftOffSpeed()));
    }

    /** The take-off distance: the ground roll plus the rotation. */
    public double takeOffDistance(GroundRoll roll) {
        return roll.distanceTo(liftOffSpeed()) + rules.get(Rule.ROTATION_TIME) * liftOffSpeed();
    }

    private GroundRoll roll(double liftArea, double dragArea) {
        return new GroundRoll(mass, thrust(), air, rules.get(Rule.ROLLING_FRICTION), liftArea, dragArea);
    }
}
