package lehr.aircraft.geometry.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import org.locationtech.jts.geom.Coordinate;

/**
 * A whole aircraft's outside, standing on the ground z = 0.
 *
 * @param struts those between two wings
 * @param bay the cargo bay's length, width and height
 */
public record Layout(
        Configuration configuration, Rod boom, List<Rod> struts, List<Nacelle> nacelles, Gear gear, Vector3 bay) {
    private static final double ENGINE_DRAG_COEFFICIENT = 0.8;

    /** A straight round member. */
    public record Rod(Vector3 from, Vector3 to, double diameter) {
        public double length() {
            return to.minus(from).length();
        }

        public Vector3 middle() {
            return from.plus(0.5, to.minus(from));
        }
    }

    /**
     * A motor with its propeller.
     *
     * @param length from the propeller back to what carries it
     * @param dragCoefficient on the square of its width
     */
    public record Nacelle(Vector3 hub, double propellerDiameter, double width, double length, double dragCoefficient) {}

    /**
     * Two main wheels and one under the nose.
     *
     * @param legLength of the three together
     * @param dragFactor 1 for bare legs and wheels
     */
    public record Gear(double track, double legLength, double legDiameter, double wheelDiameter, double dragFactor) {}

    /** The paper's aircraft, with the control surfaces that the rules give it. */
    public static Layout of(Airframe airframe, Rules rules) {
        Parts parts = airframe.design().parts();
        Control aileron =
                new Control(Control.Kind.AILERON, 1 - rules.get(Rule.AILERON_SPAN), 1, rules.get(Rule.AILERON_SHARE));
        Control elevator = Control.whole(Control.Kind.ELEVATOR, rules.get(Rule.ELEVATOR_SHARE));
        return new Layout(
                new Configuration(
                        List.of(new LiftingSurface(
                                "Wing", airframe.wing(), Optional.of(parts.wingAirfoil()), false, List.of(aileron))),
                        new LiftingSurface(
                                "Tail", airframe.tail(), Optional.of(parts.tailAirfoil()), true, List.of(elevator)),
                        Optional.of(LiftingSurface.fin(airframe.fin(), rules.get(Rule.RUDDER_SHARE))),
                        Fuselage.of(airframe.pod())),
                new Rod(
                        airframe.boomRoot(),
                        airframe.tail().root().at(Airframe.SPAR_LINE),
                        rules.tubes().boom().diameter()),
                List.of(),
                List.of(new Nacelle(
                        new Vector3(airframe.propeller(), 0, airframe.pod().axis()),
                        parts.engine().propellerDiameter(),
                        Airframe.ENGINE_WIDTH,
                        Airframe.ENGINE_LENGTH,
                        ENGINE_DRAG_COEFFICIENT)),
                new Gear(
                        airframe.track(),
                        airframe.legLength(),
                        rules.tubes().gear().diameter(),
                        rules.get(Rule.WHEEL_DIAMETER),
                        1),
                new Vector3(rules.get(Rule.CARGO_LENGTH), rules.get(Rule.CARGO_WIDTH), rules.get(Rule.CARGO_HEIGHT)));
    }

    public Fuselage fuselage() {
        return configuration.fuselage();
    }

    /** The least x. */
    public double front() {
        return Math.min(
                Math.min(fuselage().nose(), -greatest(rib -> -rib.leadingEdge().x())),
                nacelles.stream().mapToDouble(one -> one.hub.x()).min().orElseThrow());
    }

    /** Overall. */
    public double length() {
        return Math.max(fuselage().x(3), greatest(rib -> rib.at(1).x())) - front();
    }

    /** Overall, without the propellers. */
    public double width() {
        return 2 * greatest(rib -> rib.leadingEdge().y());
    }

    /** Overall, without the propellers. */
    public double height() {
        double crest = configuration.wing().airfoil().orElseThrow().shape().crest();
        double highest = greatest(rib -> rib.leadingEdge().z());
        for (LiftingSurface wing : configuration.wings()) {
            for (Planform.Rib rib : wing.planform().ribs()) {
                highest = Math.max(highest, rib.leadingEdge().z() + crest * rib.chord());
            }
        }
        return highest;
    }

    /** The mean z of the propellers' axes. */
    public double thrustLine() {
        return nacelles.stream().mapToDouble(one -> one.hub.z()).average().orElseThrow();
    }

    /** The bank angle about one main wheel at which the wing's or the tail's trailing edge touches. */
    public double tipStrikeAngle() {
        double least = Math.PI / 2;
        for (Planform.Rib rib : List.of(
                configuration.wing().planform().ribs().get(1),
                configuration.wing().planform().tip(),
                configuration.tail().planform().tip())) {
            least = Math.min(least, Math.atan2(rib.lowest(), rib.leadingEdge().y() - gear.track / 2));
        }
        return least;
    }

    /** The pitch angle about main wheels at this x at which the tail touches. */
    public double tailStrikeAngle(double mainWheels) {
        Planform.Rib tail = configuration.tail().planform().root();
        Planform.Rib fin = configuration.vertical().planform().root();
        return Math.atan2(Math.min(tail.lowest(), fin.lowest()), fin.at(1).x() - mainWheels);
    }

    /** The same for the fuselage. */
    public double fuselageStrikeAngle(double mainWheels) {
        double least = Math.PI / 2;
        for (Coordinate corner : fuselage().sideView()) {
            least = Math.min(least, Math.atan2(Math.max(0, corner.y), corner.x - mainWheels));
        }
        return least;
    }

    private double greatest(ToDoubleFunction<Planform.Rib> value) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (LiftingSurface surface : configuration.surfaces()) {
            for (Planform.Rib rib : surface.planform().ribs()) {
                greatest = Math.max(greatest, value.applyAsDouble(rib));
            }
        }
        return greatest;
    }
}
