package lehr.aircraft.internal.performance;

import java.util.function.ToDoubleFunction;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.structure.Masses;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.PegasusSolver;

/**
 * An airframe that has been weighed and solved in free air.
 *
 * @param airframe its shape
 * @param rules its field and limits
 * @param masses its mass and balance
 * @param freeAir its aerodynamics away from the ground
 */
public record Aircraft(Airframe airframe, Rules rules, Masses masses, Aerodynamics freeAir) {
    /** Masses are found to this many kilograms. */
    private static final double TOLERANCE = 1e-4;

    /** Weighs and solves a design. */
    public static Aircraft of(Airframe airframe, Rules rules, Fidelity fidelity) {
        return new Aircraft(airframe, rules, new Masses(airframe, rules), new Aerodynamics(airframe, rules, fidelity));
    }

    /** Its flight, loaded to this mass. */
    public Flight at(double mass) {
        return new Flight(this, mass);
    }

    /** The greatest mass up to a cap that leaves the runway and climbs. */
    public double liftable(double cap, Aerodynamics onRunway) {
        double offTheRunway = heaviest(cap, flight -> spareRunway(flight, flight.roll(onRunway)));
        return heaviest(offTheRunway, flight -> flight.climbGradient() - rules.get(Rule.CLIMB_GRADIENT));
    }

    /** A bound on that mass, which needs no lattice on the runway. */
    public double liftableAtBest(double cap) {
        return heaviest(cap, flight -> spareRunway(flight, flight.idealRoll()));
    }

    /** A ratio, which stays finite where the distance does not. */
    private double spareRunway(Flight flight, GroundRoll roll) {
        return rules.get(Rule.RUNWAY) / flight.takeOffDistance(roll) - 1;
    }

    /**
     * The greatest mass up to a cap at which a margin, which falls as mass rises, is not negative. It may lie below the
     * empty mass, which tells a search how far off it is.
     */
    private double heaviest(double cap, ToDoubleFunction<Flight> margin) {
        double lightest = Math.min(cap, masses.empty()) / 10;
        UnivariateFunction function = mass -> margin.applyAsDouble(at(mass));
        if (function.value(cap) >= 0) {
            return cap;
        }
        // A very light aircraft flies below the polars' Reynolds numbers and may fail too, so the bracket is sought
        // from above.
        double above = cap;
        double below = 0.8 * cap;
        while (!(function.value(below) >= 0)) {
            if (below < lightest) {
                return below;
            }
            above = below;
            below *= 0.7;
        }
        return new PegasusSolver(TOLERANCE).solve(1000, function, below, above, AllowedSolution.ABOVE_SIDE);
    }
}
