package lehr.aircraft.evaluation;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;

/** The handling of the paper's aircraft, at the worst corner of its flight envelope. */
final class FlightChecks {
    private FlightChecks() {}

    /** The stall starts inboard, and the tail stays out of the wing's viscous wake, which the lattice lacks. */
    static List<Margin> stall(Aircraft aircraft, Flight flight) {
        Aerodynamics air = aircraft.freeAir();
        Aerodynamics.Wake wake = air.wake(air.layout.configuration().wing(), flight.stall());
        return List.of(
                new HandlingChecks(flight.loaded(), aircraft.rules()::get).tipStall(),
                new Margin(Check.TAIL_WAKE, Math.abs(wake.offset()), wake.halfWidth()));
    }

    /** Empty and loaded, each at the stall and at the fast speed's lift coefficient. */
    static List<Margin> stability(Aircraft aircraft, Flight loaded) {
        List<Margin> margins = new ArrayList<>();
        for (Flight flight : List.of(aircraft.at(aircraft.masses().empty()), loaded)) {
            Check least = margins.isEmpty() ? Check.STATIC_MARGIN_EMPTY : Check.STATIC_MARGIN_LOADED;
            HandlingChecks checks = new HandlingChecks(flight.loaded(), aircraft.rules()::get);
            Trim slow = flight.moments().atAngle(loaded.stall().alpha());
            Trim fast = flight.moments().atLift(loaded.liftAreaAt(loaded.fastSpeed()));
            margins.addAll(checks.statics(least, slow, loaded.stallSpeed(), 1));
            margins.addAll(checks.statics(least, fast, loaded.fastSpeed(), 1));
        }
        margins.addAll(HandlingChecks.proportions(aircraft.freeAir().layout.configuration(), aircraft.rules()::get));
        return HandlingChecks.worst(margins);
    }

    /** At full load: the controls at the lift-off speed, and the modes from there to the fast speed. */
    static List<Margin> dynamics(Aircraft aircraft, Flight flight) {
        HandlingChecks checks = new HandlingChecks(flight.loaded(), aircraft.rules()::get);
        double slow = flight.liftOffSpeed();
        List<Margin> margins = new ArrayList<>(checks.controls(slow));
        margins.addAll(checks.modes(slow, flight.fastSpeed()));
        return HandlingChecks.worst(margins);
    }
}
