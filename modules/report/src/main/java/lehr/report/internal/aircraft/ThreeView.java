package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Outlines;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import lehr.report.internal.drawing.Drawing;
import lehr.report.internal.drawing.Markup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An aircraft from above, from the front and from the left, to one scale. */
final class ThreeView {
    private static final int WIDTH = 1150;
    private static final int BORDER = 75;
    /** The paper's colours for the wing's two sections. */
    private static final String INNER = "#f8e7a6";

    private static final String OUTER = "#b5d7f0";
    private static final String TAIL = "#dfe4ea";
    private static final String POD = "#f2f5f8";
    private static final String METAL = "#7a8594";
    private static final String DARK = "#39424e";

    private final Evaluation evaluation;
    private final Airframe airframe;
    private final Parts parts;
    private final Pod pod;
    private final List<Planform.Rib> ribs;
    private final Rules rules;
    private final double front;
    private final double rear;
    private final double wheel;

    ThreeView(Evaluation evaluation) {
        this.evaluation = evaluation;
        airframe = evaluation.airframe();
        parts = airframe.design().parts();
        pod = airframe.pod();
        ribs = airframe.wing().ribs();
        rules = evaluation.rules();
        front = airframe.front();
        rear = front + airframe.length();
        wheel = rules.get(Rule.WHEEL_DIAMETER) / 2;
    }

    /** The three views with their dimensions. */
    Markup dimensioned() {
        double scale = (WIDTH - 3.0 * BORDER) / (airframe.width() + airframe.length());
        double middle = BORDER + scale * airframe.width() / 2;
        double ground = 2 * BORDER
                + scale
                        * (airframe.length()
                                + Math.max(
                                        airframe.height(),
                                        pod.axis() + parts.engine().propellerDiameter() / 2));
        double sideLeft = 2 * BORDER + scale * airframe.width();
        Drawing drawing = new Drawing(
                WIDTH, (int) ground + 55, scale, "The aircraft from above, from the front and from the side");
        dimensionTop(top(drawing.view(middle, BORDER - 15 - scale * front)));
        front(drawing.view(middle, ground))
                .across(-airframe.track() / 2, airframe.track() / 2, 0, -24)
                .upright(0, ribs.get(2).leadingEdge().z(), -airframe.width() / 2, -12);
        side(drawing.view(sideLeft - scale * front, ground))
                .across(front, rear, 0, -44)
                .upright(0, airframe.height(), rear, 12)
                .across(0, evaluation.takeOff().mainWheels(), 0, -22)
                .upright(0, pod.top(), front, -12);
        List<String> notes = notes();
        for (int i = 0; i < notes.size(); i++) {
            drawing.note(notes.get(i), sideLeft, BORDER - 30 + 20 * i);
        }
        return drawing.finish();
    }

    /** From above and from the side, in a frame of this many metres, so that several can be compared. */
    Markup small(double metres) {
        int width = 420;
        double scale = (width - 10) / metres;
        double ground = 24 + scale * (airframe.length() + airframe.height());
        Drawing drawing = new Drawing(width, (int) ground + 6, scale, "The aircraft from above and from the side");
        top(drawing.view(width / 2.0, 8 - scale * front));
        side(drawing.view(width / 2.0 - scale * (front + rear) / 2, ground));
        return drawing.finish();
    }

    private List<String> notes() {
        Design design = airframe.design();
        return List.of(
                "Lengths in mm. Dashed: spar, cargo bay, elevator hinge.",
                "Wing: " + parts.wingAirfoil().name() + " at " + degrees(design.get(Parameter.WING_INCIDENCE))
                        + ", washout " + degrees(design.get(Parameter.WASHOUT)),
                "Outer panel: dihedral " + degrees(design.get(Parameter.DIHEDRAL)) + ", sweep "
                        + degrees(design.get(Parameter.OUTER_SWEEP)),
                "Tail: " + parts.tailAirfoil().name() + " upside down at "
                        + degrees(design.get(Parameter.TAIL_INCIDENCE)),
                "Spar: " + parts.spar().name() + ", outer tube "
                        + Math.round(1000 * airframe.outerSpar().diameter()),
                "Engine: " + parts.engine().name(),
                "Centre of gravity behind the root's leading edge:",
                Math.round(1000 * evaluation.takeOff().flight().centre().x()) + " loaded, "
                        + Math.round(1000 * evaluation.masses().centre(0).x()) + " empty");
    }

    private static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.1f\u00b0", Math.rint(10 * angle) / 10 + 0.0);
    }

    private Drawing.View top(Drawing.View view) {
        Planform.Rib tail = airframe.tail().tip();
        double radius = parts.engine().propellerDiameter() / 2;
        view.bar(
                        rules.tubes().boom().diameter(),
                        DARK,
                        at(0, -airframe.propeller()),
                        at(0, -tail.at(Airframe.SPAR_LINE).x()))
                .bar(
                        Airframe.ENGINE_WIDTH,
                        METAL,
                        at(0, -airframe.propeller() - 0.015),
                        at(0, -airframe.propeller() - Airframe.ENGINE_LENGTH))
                .bar(0.012, DARK, at(-radius, -airframe.propeller()), at(radius, -airframe.propeller()))
                .shape(noseUp(pod.topView(), 1), POD);
        for (int side : new int[] {-1, 1}) {
            view.shape(noseUp(Outlines.of(new Planform(ribs.subList(0, 2)), 1, Vector3::y), side), INNER)
                    .shape(noseUp(Outlines.of(new Planform(ribs.subList(1, 3)), 1, Vector3::y), side), OUTER)
                    .shape(noseUp(Outlines.of(airframe.tail(), 1, Vector3::y), side), TAIL)
                    .hidden(ribs.stream()
                            .map(rib -> at(
                                    side * rib.leadingEdge().y(),
                                    -rib.at(Airframe.SPAR_LINE).x()))
                            .toArray(Coordinate[]::new));
        }
        Vector3 hinge = tail.at(1 - rules.get(Rule.ELEVATOR_SHARE));
        return view.hidden(at(-hinge.y(), -hinge.x()), at(hinge.y(), -hinge.x()))
                .bar(
                        0.015,
                        METAL,
                        at(0, -airframe.fin().root().leadingEdge().x()),
                        at(0, -airframe.fin().root().at(1).x()))
                .hidden(noseUp(
                        Outlines.box(
                                pod.cargoCentre().x(), 0, rules.get(Rule.CARGO_LENGTH), rules.get(Rule.CARGO_WIDTH)),
                        1))
                .centreOfGravity(at(0, -evaluation.takeOff().flight().centre().x()));
    }

    private void dimensionTop(Drawing.View view) {
        Planform.Rib joint = ribs.get(1);
        Planform.Rib tip = ribs.get(2);
        Planform.Rib tail = airframe.tail().tip();
        double half = airframe.span() / 2;
        view.across(-half, half, -front, 30)
                .across(0, joint.leadingEdge().y(), -front, 10)
                .upright(0, -ribs.get(0).chord(), -pod.width(), -8)
                .upright(
                        -joint.leadingEdge().x(),
                        -joint.at(1).x(),
                        joint.leadingEdge().y(),
                        -8)
                .upright(-tip.leadingEdge().x(), -tip.at(1).x(), half, 10)
                .upright(0, -tail.leadingEdge().x(), -airframe.width() / 2, -12)
                .upright(
                        -tail.leadingEdge().x(),
                        -tail.at(1).x(),
                        tail.leadingEdge().y(),
                        10)
                .across(-tail.leadingEdge().y(), tail.leadingEdge().y(), -rear, -22);
    }

    private Drawing.View front(Drawing.View view) {
        Vector3 tail = airframe.tail().tip().leadingEdge();
        view.bar(
                        0.015,
                        METAL,
                        at(0, tail.z()),
                        at(0, airframe.fin().tip().leadingEdge().z()))
                .bar(
                        parts.tailAirfoil().shape().thickness()
                                * airframe.tail().root().chord(),
                        METAL,
                        at(-tail.y(), tail.z()),
                        at(tail.y(), tail.z()))
                .bar(0, METAL, at(-airframe.width() / 2, 0), at(airframe.width() / 2, 0));
        double crest = parts.wingAirfoil().shape().crest();
        for (int side : new int[] {-1, 1}) {
            for (int i = 0; i < 2; i++) {
                Vector3 a = ribs.get(i).leadingEdge();
                Vector3 b = ribs.get(i + 1).leadingEdge();
                view.shape(
                        new Coordinate[] {
                            at(side * a.y(), ribs.get(i).lowest()),
                            at(side * b.y(), ribs.get(i + 1).lowest()),
                            at(side * b.y(), b.z() + crest * ribs.get(i + 1).chord()),
                            at(side * a.y(), a.z() + crest * ribs.get(i).chord())
                        },
                        i == 0 ? INNER : OUTER);
            }
            double out = side * airframe.track() / 2;
            view.bar(rules.tubes().gear().diameter(), METAL, at(side * pod.width() / 2, pod.belly()), at(out, wheel))
                    .bar(0.4 * wheel, DARK, at(out, 0), at(out, 2 * wheel));
        }
        return view.bar(rules.tubes().gear().diameter() / 2, METAL, at(0, pod.belly()), at(0, wheel))
                .bar(0.4 * wheel, DARK, at(0, 0), at(0, 2 * wheel))
                .shape(Outlines.box(0, pod.axis(), pod.width(), pod.depth()).getCoordinates(), POD)
                .circle(at(0, pod.axis()), Airframe.ENGINE_WIDTH / 2, METAL)
                .circle(at(0, pod.axis()), parts.engine().propellerDiameter() / 2, "none");
    }

    private Drawing.View side(Drawing.View view) {
        double radius = parts.engine().propellerDiameter() / 2;
        double propeller = airframe.propeller();
        Vector3 tail = airframe.tail().root().at(Airframe.SPAR_LINE);
        Vector3 centre = evaluation.takeOff().flight().centre();
        view.bar(0, METAL, at(front, 0), at(rear, 0));
        for (double x : new double[] {pod.x(0.03), evaluation.takeOff().mainWheels()}) {
            view.bar(rules.tubes().gear().diameter(), METAL, at(x, pod.axis()), at(x, wheel))
                    .circle(at(x, wheel), wheel, DARK);
        }
        return view.bar(
                        rules.tubes().boom().diameter(),
                        DARK,
                        at(airframe.boomRoot().x(), pod.top()),
                        at(tail.x(), tail.z()))
                .bar(rules.tubes().boom().diameter(), DARK, at(propeller, pod.axis()), at(pod.x(0.03), pod.axis()))
                .bar(
                        Airframe.ENGINE_WIDTH,
                        METAL,
                        at(propeller + 0.015, pod.axis()),
                        at(propeller + Airframe.ENGINE_LENGTH, pod.axis()))
                .bar(0.012, DARK, at(propeller, pod.axis() - radius), at(propeller, pod.axis() + radius))
                .shape(pod.sideView().getCoordinates(), POD)
                .hidden(Outlines.box(
                                pod.cargoCentre().x(),
                                pod.axis(),
                                rules.get(Rule.CARGO_LENGTH),
                                rules.get(Rule.CARGO_HEIGHT))
                        .getCoordinates())
                .shape(Outlines.of(airframe.fin(), 1, Vector3::z).getCoordinates(), TAIL)
                .shape(
                        section(
                                parts.tailAirfoil().shape().inverted(),
                                airframe.tail().root()),
                        TAIL)
                .shape(section(parts.wingAirfoil().shape(), ribs.get(0)), INNER)
                .shape(section(parts.wingAirfoil().shape(), ribs.get(2)), OUTER)
                .centreOfGravity(at(centre.x(), centre.z()));
    }

    private static Coordinate[] section(Shape shape, Planform.Rib rib) {
        AffineTransformation placed = AffineTransformation.scaleInstance(rib.chord(), rib.chord())
                .rotate(-rib.incidence())
                .translate(rib.leadingEdge().x(), rib.leadingEdge().z());
        return shape.outline().stream()
                .map(point -> placed.transform(at(point[0], point[1]), new Coordinate()))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate[] noseUp(Polygon fromAbove, int side) {
        return Arrays.stream(fromAbove.getCoordinates())
                .map(corner -> at(side * corner.y, -corner.x))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate at(double right, double up) {
        return new Coordinate(right, up);
    }
}
