package lehr.aircraft.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.rules.Tube;

/** The load cases of the spars, the boom and the legs. Inertia relief from the wing's own weight is left out. */
public final class FlightLoads {
    /** At full rudder deflection. */
    public static final double FIN_LIFT_COEFFICIENT = 0.8;
    /** Asymmetric tail load: in a sideslip one half of the tailplane loses this share of its lift. */
    public static final double ASYMMETRY = 0.3;

    private FlightLoads() {}

    /**
     * A wing's spar under its strips' lift coefficients at a dynamic pressure, and a force at its tip.
     *
     * @param sections the spar's at each y
     */
    public static Cantilever spar(
            LiftingSurface wing,
            DoubleFunction<BeamSection> sections,
            List<Strip> strips,
            double[] lift,
            double pressure,
            double tipForce) {
        double sparX = wing.planform().root().at(Airframe.SPAR_LINE).x();
        double joint = wing.planform().ribs().get(1).leadingEdge().y();
        double moment = wing.airfoil().orElseThrow().moment();
        List<Cantilever.Segment> segments = new ArrayList<>();
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            double perCoefficient = pressure * strip.chord() * strip.width();
            double force = perCoefficient * lift[i];
            double sweptBack = strip.centre().x() + Airframe.SPAR_LINE * strip.chord() - sparX;
            double torque = perCoefficient * strip.chord() * moment - force * sweptBack;
            // The section may change at the joint, which a coarse strip can span.
            double[] edges = {
                strip.start().y(),
                Math.max(strip.start().y(), Math.min(strip.end().y(), joint)),
                strip.end().y()
            };
            for (int part = 0; part < 2; part++) {
                double share = (edges[part + 1] - edges[part]) / (edges[2] - edges[0]);
                if (share > 1e-9) {
                    segments.add(new Cantilever.Segment(
                            sections.apply((edges[part] + edges[part + 1]) / 2),
                            share * strip.width(),
                            share * force,
                            share * torque));
                }
            }
        }
        return Cantilever.of(segments, tipForce);
    }

    /** The tailplane's spar with these lift and moment coefficients all along it. */
    public static Cantilever tail(Airframe airframe, Tube tube, double lift, double moment, double pressure) {
        Planform half = airframe.tail();
        double perCoefficient = pressure * half.area();
        return Cantilever.of(
                List.of(new Cantilever.Segment(
                        airframe.tailSpar(tube),
                        half.span(),
                        perCoefficient * lift,
                        perCoefficient * half.root().chord() * moment)),
                0);
    }

    /** One leg, as both main wheels take this force. */
    public static Cantilever leg(Airframe airframe, Tube tube, double force) {
        return Cantilever.of(List.of(new Cantilever.Segment(tube, airframe.legReach(), 0, 0)), force / 2);
    }

    /** The boom with the tail at this lift coefficient and full rudder deflection. */
    public static Cantilever boom(Layout layout, Tube tube, double tailLift, double pressure) {
        Configuration configuration = layout.configuration();
        double down = pressure * tailLift * configuration.horizontalArea();
        double sideways = pressure * FIN_LIFT_COEFFICIENT * configuration.verticalArea();
        double torque = sideways
                        * (configuration.vertical().planform().centre(0).z()
                                - layout.boom().to().z())
                + ASYMMETRY * down * configuration.tail().planform().span() / 4;
        return Cantilever.of(
                List.of(new Cantilever.Segment(tube, layout.boom().length(), 0, torque)), Math.hypot(down, sideways));
    }
}
