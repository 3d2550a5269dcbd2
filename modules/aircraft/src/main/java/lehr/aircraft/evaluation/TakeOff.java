package lehr.aircraft.evaluation;

import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.performance.GroundRoll;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import org.locationtech.jts.geom.Coordinate;

/**
 * The take-off at full load, in ground effect.
 *
 * @param flight the loaded aircraft
 * @param roll its ground roll
 * @param mainWheels their x
 * @param rotation the trim that raises the nose wheel at the lift-off speed
 * @param liftOff the trim that then carries the weight
 */
public record TakeOff(Flight flight, GroundRoll roll, double mainWheels, Trim rotation, Trim liftOff) {
    /**
     * The main wheels stand this far behind the centre of gravity, empty or loaded, so that the aircraft falls back
     * onto its nose wheel from this pitch angle.
     */
    private static final double TIP_BACK_ANGLE = Math.toRadians(12);
    /**
     * Caps the take-off distance, in runway lengths. It is infinite if the lift-off speed is never reached, and files
     * cannot hold infinity.
     */
    private static final double MAX_REPORTED_RUNWAYS = 100;

    static TakeOff of(Aircraft aircraft, Aerodynamics onRunway, Flight flight) {
        Vector3 centre = flight.centre();
        Vector3 empty = aircraft.masses().centre(0);
        double wheels = Math.max(
                centre.x() + centre.z() * Math.tan(TIP_BACK_ANGLE), empty.x() + empty.z() * Math.tan(TIP_BACK_ANGLE));
        double speed = flight.liftOffSpeed();
        double weight = flight.liftAreaAt(speed);
        double thrust =
                flight.thrust().applyAsDouble(speed) / aircraft.rules().air().pressure(speed);
        double thrustMoment = thrust * (centre.z() - aircraft.airframe().pod().axis());
        double wheelArm = wheels - centre.x() + aircraft.rules().get(Rule.ROLLING_FRICTION) * centre.z();
        Moments moments = onRunway.about(centre);
        Trim rotation = moments.balance(0, lift -> thrustMoment - wheelArm * (weight - lift));
        return new TakeOff(flight, flight.roll(onRunway), wheels, rotation, moments.atLift(weight));
    }

    List<Margin> margins(Aircraft aircraft, Aerodynamics onRunway) {
        Rules rules = aircraft.rules();
        double speed = flight.liftOffSpeed();
        double runway = rules.get(Rule.RUNWAY);
        return List.of(
                new Margin(Check.TAKE_OFF_MASS, flight.mass(), rules.get(Rule.MAX_MASS)),
                new Margin(
                        Check.TAKE_OFF_DISTANCE,
                        Math.min(MAX_REPORTED_RUNWAYS * runway, flight.takeOffDistance(roll)),
                        runway),
                new Margin(Check.CLIMB_GRADIENT, flight.climbGradient(), rules.get(Rule.CLIMB_GRADIENT)),
                new Margin(Check.ROTATION_ANGLE, Math.toDegrees(liftOff.alpha()), 0),
                new Margin(
                        Check.TAIL_CLEARANCE,
                        Math.toDegrees(tailStrikeAngle(aircraft.airframe()) - liftOff.alpha()),
                        rules.get(Rule.TAIL_CLEARANCE)),
                new Margin(
                        Check.ELEVATOR_AT_LIFT_OFF,
                        Math.toDegrees(Math.max(Math.abs(rotation.elevator()), Math.abs(liftOff.elevator()))),
                        rules.get(Rule.ELEVATOR_TRAVEL)),
                new Margin(
                        Check.TAIL_LIFT_AT_LIFT_OFF,
                        Math.max(onRunway.tailLiftShare(rotation, speed), onRunway.tailLiftShare(liftOff, speed)),
                        rules.get(Rule.TAIL_LIFT_SHARE)));
    }

    /** The pitch angle about the main wheels at which the tail or the pod touches. */
    private double tailStrikeAngle(Airframe airframe) {
        Planform.Rib tail = airframe.tail().root();
        double least = Math.atan2(tail.lowest(), tail.at(1).x() - mainWheels);
        for (Coordinate corner : airframe.pod().sideView().getCoordinates()) {
            least = Math.min(least, Math.atan2(Math.max(0, corner.y), corner.x - mainWheels));
        }
        return least;
    }
}
