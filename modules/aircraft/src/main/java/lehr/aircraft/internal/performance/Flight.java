package lehr.aircraft.internal.performance;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/** The paper's aircraft at one mass: its stall, and the speeds and trims that follow from it. Immutable. */
public final class Flight {
    /** The share of the lift-off speed at which the ground roll's drag coefficient is taken. */
    private static final double ROLLING_SPEED_SHARE = 0.8;

    private final Aircraft aircraft;
    private final Rules rules;
    private final Air air;
    private final double mass;
    private final LoadedAircraft loaded;

    Flight(Aircraft aircraft, double mass) {
        this.aircraft = aircraft;
        this.mass = mass;
        rules = aircraft.rules();
        air = aircraft.freeAir().air;
        loaded = new LoadedAircraft(aircraft.freeAir(), aircraft.masses().loadedTo(mass), 0);
    }

    /** Its stall, trim and modes. */
    public LoadedAircraft loaded() {
        return loaded;
    }

    /** Its mass. */
    public double mass() {
        return mass;
    }

    /** Its centre of gravity. */
    public Vector3 centre() {
        return loaded.masses.centre();
    }

    /** Its moments in free air. */
    public Moments moments() {
        return loaded.moments;
    }

    /** Its trim at the stall. */
    public Trim stall() {
        return loaded.stall;
    }

    /** Its stall speed in level flight. */
    public double stallSpeed() {
        return loaded.stallSpeed;
    }

    /** The speed at which it leaves the ground and climbs. */
    public double liftOffSpeed() {
        return rules.get(Rule.LIFT_OFF_SPEED_RATIO) * loaded.stallSpeed;
    }

    /** The fastest that it is designed to fly. */
    public double fastSpeed() {
        return rules.get(Rule.FAST_SPEED_RATIO) * loaded.stallSpeed;
    }

    /** The lift over dynamic pressure that carries it at a speed. */
    public double liftAreaAt(double speed) {
        return loaded.liftAreaAt(speed);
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
        return (thrust().applyAsDouble(speed) - loaded.drag(speed, 1)) / loaded.weight();
    }

    /** Its ground roll on three wheels. */
    public GroundRoll roll(Aerodynamics onRunway) {
        Trim level = onRunway.level(0);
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
