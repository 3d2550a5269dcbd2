package lehr.aircraft.evaluation;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.performance.GroundRoll;
import lehr.aircraft.internal.performance.Rotation;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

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
     * Caps the take-off distance, in runway lengths. It is infinite if the lift-off speed is never reached, and files
     * cannot hold infinity.
     */
    private static final double MAX_REPORTED_RUNWAYS = 100;

    static TakeOff of(Aircraft aircraft, Aerodynamics onRunway, Flight flight) {
        double wheels = Math.max(
                Rotation.mainWheels(flight.centre()),
                Rotation.mainWheels(aircraft.masses().centre(0)));
        double speed = flight.liftOffSpeed();
        Rotation trims = Rotation.of(
                flight.loaded(),
                onRunway,
                wheels,
                speed,
                flight.thrust().applyAsDouble(speed),
                aircraft.rules().get(Rule.ROLLING_FRICTION));
        return new TakeOff(flight, flight.roll(onRunway), wheels, trims.raising(), trims.liftOff());
    }

    List<Margin> margins(Aircraft aircraft, Aerodynamics onRunway) {
        Rules rules = aircraft.rules();
        double runway = rules.get(Rule.RUNWAY);
        List<Margin> margins = new ArrayList<>(List.of(
                new Margin(Check.TAKE_OFF_MASS, flight.mass(), rules.get(Rule.MAX_MASS)),
                new Margin(
                        Check.TAKE_OFF_DISTANCE,
                        Math.min(MAX_REPORTED_RUNWAYS * runway, flight.takeOffDistance(roll)),
                        runway),
                new Margin(Check.CLIMB_GRADIENT, flight.climbGradient(), rules.get(Rule.CLIMB_GRADIENT))));
        margins.addAll(HandlingChecks.worst(HandlingChecks.liftOff(
                onRunway, new Rotation(rotation, liftOff), mainWheels, flight.liftOffSpeed(), rules::get)));
        return margins;
    }
}
