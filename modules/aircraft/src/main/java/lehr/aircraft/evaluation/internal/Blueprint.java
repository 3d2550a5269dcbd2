package lehr.aircraft.evaluation.internal;

import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.structure.MassBreakdown;

/**
 * An aircraft at its greatest load, as its exported files and its report show it.
 *
 * @param loaded on the fine lattice, with its flaps up
 * @param empty its parts without the cargo
 * @param mainWheels their x
 * @param slowSpeed the slowest at which its modes are checked
 * @param fastSpeed the fastest
 */
public record Blueprint(
        LoadedAircraft loaded, MassBreakdown empty, double mainWheels, double slowSpeed, double fastSpeed) {
    /** The paper's aircraft, after its last stage. */
    public static Blueprint of(Evaluation evaluation) {
        Flight flight = evaluation.takeOff().flight();
        return new Blueprint(
                flight.loaded(),
                new MassBreakdown(evaluation.masses().items()),
                evaluation.takeOff().mainWheels(),
                flight.liftOffSpeed(),
                flight.fastSpeed());
    }

    public Layout layout() {
        return loaded.aerodynamics.layout;
    }

    /** The drag area that the modes are found with, and that the export gives as CDp: that at the slow speed. */
    public double profileDragArea() {
        return loaded.aerodynamics.viscousDragArea(loaded.trim(slowSpeed), slowSpeed);
    }
}
