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
 * An airframe with its mass breakdown and its vortex-lattice solution in free air.
 *
 * @param airframe its shape
 * @param rules its field and limits
 * @param masses its mass and balance
 * @param freeAir its aerodynamics away from the ground
 */
public record Aircraft(Airframe airframe, Rules rules, Masses masses, Aerodynamics freeAir) {
    /** Masses are found to this many kilograms. */
    private static final double TOLERANCE = 1e-4;

    /** Computes an airframe's masses and solves its lattice. */
    public static Aircraft of(Airframe airframe, Rules rules, Fidelity fidelity) {
        return new Aircraft(airframe, rules, new Masses(airframe, rules), Aerodynamics.of(airframe, rules, fidelity));
    }

    /** The same aircraft at another density altitude. */
    public Aircraft atAltitude(double altitude) {
        Rules there = rules.with(Rule.DENSITY_ALTITUDE, altitude);
        return new Aircraft(airframe, there, masses, freeAir.in(there.air()));
    }

    /** Its flight, loaded to this mass. */
    public Flight at(double mass) {
        return new Flight(this, mass);
    }

    /** The maximum take-off mass, up to a cap, that meets the runway length and the climb gradient. */
    public double liftable(double cap, Aerodynamics onRunway) {
        double runwayLimited = heaviest(cap, flight -> runwayMargin(flight, flight.roll(onRunway)));
        return heaviest(runwayLimited, flight -> flight.climbGradient() - rules.get(Rule.CLIMB_GRADIENT));
    }

    /** An upper bound on that mass, which needs no solution in ground effect. */
    public double liftableAtBest(double cap) {
        return heaviest(cap, flight -> runwayMargin(flight, flight.idealRoll()));
    }

    /** A ratio, which stays finite where the distance does not. */
    private double runwayMargin(Flight flight, GroundRoll roll) {
        return rules.get(Rule.RUNWAY) / flight.takeOffDistance(roll) - 1;
    }

    /**
     * The greatest mass up to a cap at which a margin, which falls as mass rises, is not negative. It may lie below the
     * empty mass, which tells a search how infeasible the design is. The root is found by the Pegasus method.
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
