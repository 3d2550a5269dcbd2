package lehr.aircraft.internal.structure;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.rules.Tube;

/** The load cases of the spars, the boom and the legs. Inertia relief from the wing's own weight is left out. */
public final class FlightLoads {
    /** At full rudder deflection. */
    private static final double FIN_LIFT_COEFFICIENT = 0.8;
    /** Asymmetric tail load: in a sideslip one half of the tailplane loses this share of its lift. */
    private static final double ASYMMETRY = 0.3;

    private FlightLoads() {}

    /** The spar under these strips' lift coefficients at a dynamic pressure. */
    public static Cantilever spar(Airframe airframe, List<Strip> strips, double[] lift, double pressure) {
        Parts parts = airframe.design().parts();
        double joint = airframe.wing().ribs().get(1).leadingEdge().y();
        double sparX = airframe.boomRoot().x();
        Tube outer = airframe.outerSpar();
        List<Cantilever.Segment> segments = new ArrayList<>();
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            double perCoefficient = pressure * strip.chord() * strip.width();
            double force = perCoefficient * lift[i];
            double sweptBack = strip.centre().x() + Airframe.SPAR_LINE * strip.chord() - sparX;
            double torque = perCoefficient * strip.chord() * parts.wingAirfoil().moment() - force * sweptBack;
            segments.add(new Cantilever.Segment(
                    strip.centre().y() < joint ? parts.spar() : outer, strip.width(), force, torque));
        }
        return Cantilever.of(segments, 0);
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
    public static Cantilever boom(Airframe airframe, Tube tube, double tailLift, double pressure) {
        double down = pressure * tailLift * 2 * airframe.tail().area();
        double sideways = pressure * FIN_LIFT_COEFFICIENT * airframe.fin().area();
        double torque = sideways
                        * (airframe.fin().centre(0).z()
                                - airframe.tail().root().leadingEdge().z())
                + ASYMMETRY * down * airframe.tail().span() / 4;
        return Cantilever.of(
                List.of(new Cantilever.Segment(tube, airframe.boomLength(), 0, torque)), Math.hypot(down, sideways));
    }
}
