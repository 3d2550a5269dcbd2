package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Outlines;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.internal.lattice.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * An aircraft's outlines from above, from the front and from the left, in metres and in the order to paint them. From
 * above the nose points up, so the second coordinate there is minus x.
 */
final class Projections {
    private static final double BLADE = 0.012;
    private static final int CIRCLE_POINTS = 48;

    /** What an outline is of: a DXF layer, and a colour. The paper gives the wing's two sections theirs. */
    enum Part {
        INNER_WING("#f8e7a6"),
        OUTER_WING("#b5d7f0"),
        TAIL("#dfe4ea"),
        FUSELAGE("#f2f5f8"),
        METAL("#7a8594"),
        TUBES("#39424e"),
        PROPELLER_DISK("none"),
        /** Spars, hinges and the cargo bay, as open lines. */
        HIDDEN("none");

        final String colour;

        Part(String colour) {
            this.colour = colour;
        }
    }

    record Outline(Part part, List<Coordinate> points) {}

    final List<Outline> top = new ArrayList<>();
    final List<Outline> front = new ArrayList<>();
    final List<Outline> side = new ArrayList<>();
    private final Layout layout;
    private final Configuration configuration;
    private final Fuselage fuselage;

    Projections(Blueprint blueprint) {
        layout = blueprint.layout();
        configuration = layout.configuration();
        fuselage = layout.fuselage();
        drawTop();
        drawFront();
        drawSide(blueprint.mainWheels());
    }

    private void drawTop() {
        bar(
                top,
                Part.TUBES,
                layout.boom().diameter(),
                above(layout.boom().from(), 1),
                above(layout.boom().to(), 1));
        for (Layout.Nacelle nacelle : layout.nacelles()) {
            Vector3 hub = nacelle.hub();
            double radius = nacelle.propellerDiameter() / 2;
            bar(
                    top,
                    Part.TUBES,
                    BLADE,
                    above(hub, 1),
                    above(hub.y() == 0 ? new Vector3(fuselage.nose(), 0, 0) : hub, 1));
            bar(top, Part.METAL, nacelle.width(), above(hub.aft(BLADE), 1), above(hub.aft(nacelle.length()), 1));
            bar(top, Part.TUBES, BLADE, at(hub.y() - radius, -hub.x()), at(hub.y() + radius, -hub.x()));
        }
        add(top, Part.FUSELAGE, Arrays.stream(fuselage.topView()).map(corner -> at(corner.y, -corner.x)));
        for (LiftingSurface surface : configuration.surfaces()) {
            if (surface.mirrored()) {
                IntStream.of(-1, 1).forEach(sign -> planform(top, surface, point -> above(point, sign)));
            } else {
                Planform.Rib root = surface.planform().root();
                bar(top, Part.METAL, surface.thickness() * root.chord(), above(root.at(0), 1), above(root.at(1), 1));
            }
        }
        bay(
                top,
                at(0, -fuselage.cargoCentre().x()),
                layout.bay().y(),
                layout.bay().x());
    }

    private void drawFront() {
        configuration
                .fin()
                .ifPresent(fin -> bar(
                        front,
                        Part.METAL,
                        fin.thickness() * fin.planform().meanChord(),
                        ahead(fin.planform().root().at(0), 1),
                        ahead(fin.planform().tip().at(0), 1)));
        layout.struts()
                .forEach(strut ->
                        bar(front, Part.TUBES, strut.diameter(), ahead(strut.from(), 1), ahead(strut.to(), 1)));
        Layout.Gear gear = layout.gear();
        double wheel = gear.wheelDiameter();
        for (int sign : new int[] {-1, 1}) {
            Planform tail = configuration.tail().planform();
            bar(
                    front,
                    Part.METAL,
                    configuration.tail().thickness() * tail.meanChord(),
                    ahead(tail.root().at(0), sign),
                    ahead(tail.tip().at(0), sign));
            for (LiftingSurface wing : configuration.wings()) {
                double crest = wing.airfoil().orElseThrow().shape().crest();
                for (int i = 0; i < 2; i++) {
                    Planform.Rib a = wing.planform().ribs().get(i);
                    Planform.Rib b = wing.planform().ribs().get(i + 1);
                    add(
                            front,
                            i == 0 ? Part.INNER_WING : Part.OUTER_WING,
                            Stream.of(
                                    at(sign * a.leadingEdge().y(), a.lowest()),
                                    at(sign * b.leadingEdge().y(), b.lowest()),
                                    at(
                                            sign * b.leadingEdge().y(),
                                            b.leadingEdge().z() + crest * b.chord()),
                                    at(
                                            sign * a.leadingEdge().y(),
                                            a.leadingEdge().z() + crest * a.chord())));
                }
            }
            bar(
                    front,
                    Part.METAL,
                    gear.legDiameter(),
                    at(sign * fuselage.width() / 2, fuselage.belly()),
                    at(sign * gear.track() / 2, wheel / 2));
        }
        bar(front, Part.METAL, gear.legDiameter() / 2, at(0, fuselage.belly()), at(0, wheel / 2));
        IntStream.of(-1, 0, 1)
                .forEach(place -> bar(
                        front,
                        Part.TUBES,
                        wheel / 5,
                        at(place * gear.track() / 2, 0),
                        at(place * gear.track() / 2, wheel)));
        bar(front, Part.FUSELAGE, fuselage.width(), at(0, fuselage.belly()), at(0, fuselage.top()));
        for (Layout.Nacelle nacelle : layout.nacelles()) {
            circle(front, Part.METAL, ahead(nacelle.hub(), 1), nacelle.width() / 2);
            circle(front, Part.PROPELLER_DISK, ahead(nacelle.hub(), 1), nacelle.propellerDiameter() / 2);
        }
    }

    private void drawSide(double mainWheels) {
        double radius = layout.gear().wheelDiameter() / 2;
        for (double x : new double[] {fuselage.x(0.4), mainWheels}) {
            bar(side, Part.METAL, layout.gear().legDiameter(), at(x, fuselage.axis()), at(x, radius));
            circle(side, Part.TUBES, at(x, radius), radius);
        }
        Stream.concat(Stream.of(layout.boom()), layout.struts().stream())
                .forEach(rod -> bar(side, Part.TUBES, rod.diameter(), beside(rod.from()), beside(rod.to())));
        add(side, Part.FUSELAGE, Arrays.stream(fuselage.sideView()));
        bay(side, beside(fuselage.cargoCentre()), layout.bay().x(), layout.bay().z());
        for (Layout.Nacelle nacelle : layout.nacelles()) {
            Vector3 hub = nacelle.hub();
            double blade = nacelle.propellerDiameter() / 2;
            bar(side, Part.TUBES, BLADE, beside(hub), at(hub.y() == 0 ? fuselage.nose() : hub.x(), hub.z()));
            bar(side, Part.METAL, nacelle.width(), beside(hub.aft(BLADE)), beside(hub.aft(nacelle.length())));
            bar(side, Part.TUBES, BLADE, at(hub.x(), hub.z() - blade), at(hub.x(), hub.z() + blade));
        }
        planform(side, configuration.vertical(), Projections::beside);
        section(Part.TAIL, configuration.tail(), configuration.tail().planform().root());
        for (LiftingSurface wing : configuration.wings()) {
            section(Part.INNER_WING, wing, wing.planform().root());
            section(Part.OUTER_WING, wing, wing.planform().tip());
        }
    }

    /** One half, with its controls and any wing's spar. */
    private void planform(List<Outline> view, LiftingSurface surface, Function<Vector3, Coordinate> seen) {
        List<Planform.Rib> ribs = surface.planform().ribs();
        boolean wing = configuration.wings().contains(surface);
        for (int i = 1; i < ribs.size(); i++) {
            add(
                    view,
                    !wing ? Part.TAIL : i == 1 ? Part.INNER_WING : Part.OUTER_WING,
                    Stream.of(
                                    ribs.get(i - 1).at(0),
                                    ribs.get(i).at(0),
                                    ribs.get(i).at(1),
                                    ribs.get(i - 1).at(1))
                            .map(seen));
        }
        if (wing) {
            add(view, Part.HIDDEN, ribs.stream().map(rib -> seen.apply(rib.at(Airframe.SPAR_LINE))));
        }
        for (Control control : surface.controls()) {
            List<Vector3> line =
                    new ArrayList<>(List.of(surface.ribAt(control.from()).at(1)));
            DoubleStream.concat(
                            DoubleStream.of(control.from(), control.to()),
                            ribs.stream().mapToDouble(rib -> surface.share(rib.leadingEdge())))
                    .filter(share -> share >= control.from() && share <= control.to())
                    .sorted()
                    .distinct()
                    .forEach(share -> line.add(surface.ribAt(share).at(1 - control.chordShare())));
            line.add(surface.ribAt(control.to()).at(1));
            add(view, Part.HIDDEN, line.stream().map(seen));
        }
    }

    private void section(Part part, LiftingSurface surface, Planform.Rib rib) {
        Shape shape = surface.airfoil().orElseThrow().shape();
        AffineTransformation placed = AffineTransformation.scaleInstance(rib.chord(), rib.chord())
                .rotate(-rib.incidence())
                .translate(rib.leadingEdge().x(), rib.leadingEdge().z());
        add(
                side,
                part,
                (surface.inverted() ? shape.inverted() : shape)
                        .outline().stream().map(point -> placed.transform(at(point[0], point[1]), new Coordinate())));
    }

    private static void bay(List<Outline> view, Coordinate centre, double width, double height) {
        add(
                view,
                Part.HIDDEN,
                Arrays.stream(Outlines.box(centre.x, centre.y, width, height).getCoordinates()));
    }

    private static void bar(List<Outline> view, Part part, double thickness, Coordinate from, Coordinate to) {
        double length = from.distance(to);
        if (length > 0) {
            double x = thickness / 2 * (from.y - to.y) / length;
            double y = thickness / 2 * (to.x - from.x) / length;
            add(
                    view,
                    part,
                    Stream.of(
                            at(from.x + x, from.y + y),
                            at(to.x + x, to.y + y),
                            at(to.x - x, to.y - y),
                            at(from.x - x, from.y - y)));
        }
    }

    private static void circle(List<Outline> view, Part part, Coordinate centre, double radius) {
        add(
                view,
                part,
                IntStream.range(0, CIRCLE_POINTS)
                        .mapToObj(i -> at(
                                centre.x + radius * Math.cos(2 * Math.PI * i / CIRCLE_POINTS),
                                centre.y + radius * Math.sin(2 * Math.PI * i / CIRCLE_POINTS))));
    }

    private static void add(List<Outline> view, Part part, Stream<Coordinate> points) {
        view.add(new Outline(part, points.toList()));
    }

    static Coordinate above(Vector3 point, int side) {
        return at(side * point.y(), -point.x());
    }

    private static Coordinate ahead(Vector3 point, int side) {
        return at(side * point.y(), point.z());
    }

    static Coordinate beside(Vector3 point) {
        return at(point.x(), point.z());
    }

    static Coordinate at(double right, double up) {
        return new Coordinate(right, up);
    }
}
