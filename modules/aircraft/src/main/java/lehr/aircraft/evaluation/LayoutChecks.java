package lehr.aircraft.evaluation;

import java.util.List;
import java.util.stream.Stream;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Outlines;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import org.locationtech.jts.geom.Polygon;

/** The checks that need only the shape. */
final class LayoutChecks {
    /** The least that the pod leaves around the cargo bay, for its wall. */
    private static final double CARGO_WALL = 0.005;

    private LayoutChecks() {}

    static List<Margin> dimensions(Airframe airframe, Rules rules) {
        Pod pod = airframe.pod();
        Parts parts = airframe.design().parts();
        Polygon wing = Outlines.of(airframe.wing(), 1, Vector3::y);
        Polygon propeller =
                Outlines.box(airframe.propeller(), 0, 0.02, parts.engine().propellerDiameter());
        Vector3 cargo = pod.cargoCentre();
        double length = rules.get(Rule.CARGO_LENGTH);
        double room = Math.min(
                Outlines.room(Outlines.box(cargo.x(), cargo.z(), length, rules.get(Rule.CARGO_HEIGHT)), pod.sideView()),
                Outlines.room(Outlines.box(cargo.x(), 0, length, rules.get(Rule.CARGO_WIDTH)), pod.topView()));
        double finGap = airframe.fin().root().leadingEdge().x()
                - airframe.wing().root().at(1).x();
        double gap = rules.get(Rule.PART_GAP);
        return Stream.of(
                        new Margin(Check.DIMENSION_SUM, airframe.dimensionSum(), rules.get(Rule.DIMENSION_SUM)),
                        new Margin(Check.SPAN, airframe.width(), rules.get(Rule.MAX_SPAN)),
                        new Margin(Check.LENGTH, airframe.length(), rules.get(Rule.MAX_LENGTH)),
                        new Margin(Check.HEIGHT, airframe.height(), rules.get(Rule.MAX_HEIGHT)),
                        new Margin(
                                Check.WING_TAIL_GAP,
                                Math.min(finGap, Outlines.gap(wing, Outlines.of(airframe.tail(), 1, Vector3::y))),
                                gap),
                        new Margin(Check.PROPELLER_WING_GAP, Outlines.gap(propeller, wing), gap),
                        new Margin(Check.CARGO_ROOM, room, CARGO_WALL),
                        new Margin(
                                Check.SPAR_ON_FUSELAGE,
                                pod.withinParallelPart(airframe.boomRoot().x()),
                                0),
                        new Margin(
                                Check.SPAR_ROOM,
                                Math.min(
                                        airframe.sparRoom(airframe.wing().root()),
                                        airframe.sparRoom(airframe.wing().ribs().get(1))),
                                parts.spar().diameter()),
                        new Margin(Check.BELLY_CLEARANCE, pod.belly(), rules.get(Rule.BELLY_CLEARANCE)),
                        new Margin(
                                Check.BANK_CLEARANCE,
                                Math.toDegrees(Layout.of(airframe, rules).tipStrikeAngle()),
                                rules.get(Rule.BANK_CLEARANCE)))
                .filter(margin -> Double.isFinite(margin.limit()))
                .toList();
    }

    static List<Margin> motor(Airframe airframe, Rules rules) {
        double radius = airframe.design().parts().engine().propellerDiameter() / 2;
        return List.of(
                new Margin(Check.MOTOR_GAP, airframe.design().get(Parameter.MOTOR_DISTANCE), rules.get(Rule.MOTOR_GAP)),
                new Margin(
                        Check.PROPELLER_CLEARANCE,
                        airframe.pod().axis() - radius,
                        rules.get(Rule.PROPELLER_CLEARANCE)));
    }
}
