package lehr.aircraft.internal.competition;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.propulsion.Motor;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.structure.Spar;

/**
 * A candidate's discrete choices.
 *
 * @param abreast the counted items that lie side by side in the bay
 * @param layers those that lie on one another
 * @param wingPieces that a wing comes apart into
 * @param propellers one for each mission
 * @param batteries one for each mission
 * @param options one for each of the case's own choices
 */
public record Components(
        Airfoil wingAirfoil,
        Airfoil tailAirfoil,
        int wings,
        Tail tail,
        boolean flaps,
        Spar spar,
        int abreast,
        int layers,
        int wingPieces,
        int motors,
        Motor motor,
        List<Propeller> propellers,
        List<Battery> batteries,
        List<Option> options) {
    public enum Tail {
        CONVENTIONAL,
        T,
        V
    }

    /** One way to make a choice that the rules leave to the team, with the values that it gives to names. */
    public record Option(String name, Map<String, Double> values) {}

    /** The greatest of some figure over the missions' propellers. */
    public double ofPropellers(ToDoubleFunction<Propeller> figure) {
        return propellers.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** The same over their batteries. */
    public double ofBatteries(ToDoubleFunction<Battery> figure) {
        return batteries.stream().mapToDouble(figure).max().orElseThrow();
    }
}
