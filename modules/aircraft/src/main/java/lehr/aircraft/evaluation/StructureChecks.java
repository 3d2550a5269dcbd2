package lehr.aircraft.evaluation;

import java.util.List;
import java.util.function.DoubleFunction;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.airfoil.MeanLine;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.structure.BeamSection;
import lehr.aircraft.internal.structure.Cantilever;
import lehr.aircraft.internal.structure.FlightLoads;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Material;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/**
 * Stresses and deflections in a pull-up to the stall and a landing, both at the limit load factor, and in fast level
 * flight.
 */
final class StructureChecks {
    private static final double MEGA = 1e6;
    /** Keeps rounding from pushing a value past its limit at the maximum mass. */
    private static final double ROUNDING_GUARD = 1 - 1e-9;

    private final double mass;
    private final List<Margin> margins;

    StructureChecks(Aircraft aircraft, Flight flight) {
        Airframe airframe = aircraft.airframe();
        Rules rules = aircraft.rules();
        Aerodynamics air = aircraft.freeAir();
        double pullUpPressure = rules.get(Rule.LOAD_FACTOR) * rules.air().pressure(flight.stallSpeed());
        Trim level = flight.moments().atLift(flight.liftAreaAt(flight.fastSpeed()));
        LiftingSurface wing = air.layout.configuration().wing();
        BeamSection inner = BeamSection.of(airframe.design().parts().spar());
        BeamSection outer = BeamSection.of(airframe.outerSpar());
        double joint = airframe.wing().ribs().get(1).leadingEdge().y();
        DoubleFunction<BeamSection> sections = y -> y < joint ? inner : outer;
        Cantilever sparInPullUp =
                FlightLoads.spar(wing, sections, air.wingStrips(), air.wingLift(flight.stall()), pullUpPressure, 0);
        Cantilever sparInFastFlight = FlightLoads.spar(
                wing,
                sections,
                air.wingStrips(),
                air.wingLift(level),
                rules.air().pressure(flight.fastSpeed()),
                0);
        Rules.Tubes tubes = rules.tubes();
        double tailLift = air.tailMaximumLift(flight.fastSpeed());
        Cantilever boom = FlightLoads.boom(air.layout, tubes.boom(), tailLift, pullUpPressure);
        Cantilever tail =
                FlightLoads.tail(airframe, tubes.tail(), tailLift, tailMoment(airframe, rules), pullUpPressure);
        Cantilever leg =
                FlightLoads.leg(airframe, tubes.gear(), rules.get(Rule.LOAD_FACTOR) * flight.mass() * Air.GRAVITY);
        Material spar = airframe.design().parts().spar().material();
        Material boomMaterial = rules.tubes().boom().material();
        double divisor = MEGA * rules.get(Rule.SAFETY_FACTOR);
        mass = flight.mass();
        margins = List.of(
                new Margin(
                        Check.SPAR_BENDING,
                        Math.max(sparInPullUp.bendingStress(), sparInFastFlight.bendingStress()) / MEGA,
                        spar.strength() / divisor),
                new Margin(
                        Check.SPAR_SHEAR,
                        Math.max(sparInPullUp.shearStress(), sparInFastFlight.shearStress()) / MEGA,
                        spar.shearStrength() / divisor),
                new Margin(
                        Check.TIP_DEFLECTION,
                        Math.abs(sparInPullUp.deflection()),
                        rules.get(Rule.TIP_DEFLECTION) * airframe.span() / 2),
                new Margin(
                        Check.WING_TWIST,
                        Math.toDegrees(Math.max(Math.abs(sparInPullUp.twist()), Math.abs(sparInFastFlight.twist()))),
                        rules.get(Rule.WING_TWIST)),
                new Margin(Check.BOOM_BENDING, boom.bendingStress() / MEGA, boomMaterial.strength() / divisor),
                new Margin(Check.BOOM_SHEAR, boom.shearStress() / MEGA, boomMaterial.shearStrength() / divisor),
                new Margin(Check.BOOM_SLOPE, Math.toDegrees(boom.slope()), rules.get(Rule.BOOM_SLOPE)),
                new Margin(
                        Check.TAIL_BENDING,
                        tail.bendingStress() / MEGA,
                        tubes.tail().material().strength() / divisor),
                new Margin(
                        Check.TAIL_DEFLECTION,
                        tail.deflection(),
                        rules.get(Rule.TIP_DEFLECTION) * airframe.tail().span()),
                new Margin(Check.TAIL_TWIST, Math.toDegrees(tail.twist()), rules.get(Rule.TAIL_TWIST)),
                new Margin(
                        Check.GEAR_BENDING,
                        leg.bendingStress() / MEGA,
                        tubes.gear().material().strength() / divisor));
    }

    /** The magnitude of the tail section's moment coefficient at full elevator deflection. */
    private static double tailMoment(Airframe airframe, Rules rules) {
        double elevator = Control.EFFICIENCY
                * MeanLine.flapMoment(rules.get(Rule.ELEVATOR_SHARE))
                * Math.toRadians(rules.get(Rule.ELEVATOR_TRAVEL));
        return Math.abs(elevator)
                + Math.abs(airframe.design().parts().tailAirfoil().moment());
    }

    /** The dynamic pressures, and so all loads, are proportional to the mass. */
    List<Margin> at(double otherMass) {
        return margins.stream()
                .map(margin -> new Margin(margin.check(), margin.value() * otherMass / mass, margin.limit()))
                .toList();
    }

    double maximumMass() {
        return ROUNDING_GUARD
                * mass
                * margins.stream()
                        .mapToDouble(margin -> margin.limit() / margin.value())
                        .min()
                        .orElseThrow();
    }
}
