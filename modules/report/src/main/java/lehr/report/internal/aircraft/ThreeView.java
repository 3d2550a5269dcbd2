package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.report.internal.drawing.Drawing;
import lehr.report.internal.drawing.Dxf;
import lehr.report.internal.drawing.Markup;
import org.locationtech.jts.geom.Coordinate;

/** An aircraft from above, from the front and from the left, to one scale: as SVG, and as DXF. */
final class ThreeView {
    private static final int WIDTH = 1150;
    private static final int BORDER = 75;
    private static final int NOTE_HEIGHT = 20;

    /** The notes stand above the side view, so that is at least this share of the width. */
    private static final double LEAST_SIDE_SHARE = 0.55;

    /** Between the views of a DXF file, in metres. */
    private static final double DXF_GAP = 0.2;

    private final Blueprint blueprint;
    private final Layout layout;
    private final Projections views;
    private final Vector3 centre;
    private final double front;
    private final double rear;
    private final double height;

    ThreeView(Blueprint blueprint) {
        this.blueprint = blueprint;
        layout = blueprint.layout();
        views = new Projections(blueprint);
        centre = blueprint.loaded().masses.centre();
        front = layout.front();
        rear = front + layout.length();
        height = Math.max(
                layout.height(), layout.thrustLine() + layout.nacelles().get(0).propellerDiameter() / 2);
    }

    /** The three views with their dimensions, and these lines about the parts. */
    Markup dimensioned(List<String> parts) {
        List<String> notes = notes(parts);
        double width = layout.width();
        double scale = (WIDTH - 3.0 * BORDER) / (width + Math.max(layout.length(), LEAST_SIDE_SHARE * width));
        double middle = BORDER + scale * width / 2;
        double ground =
                Math.max(2 * BORDER + scale * layout.length(), BORDER + NOTE_HEIGHT * notes.size()) + scale * height;
        double sideLeft = 2 * BORDER + scale * width;
        Drawing drawing = new Drawing(
                WIDTH, (int) ground + 55, scale, "The aircraft from above, from the front and from the side");
        dimensionTop(top(drawing.view(middle, BORDER - 15 - scale * front)));
        double track = layout.gear().track();
        paint(drawing.view(middle, ground), views.front)
                .bar(0, Projections.Part.METAL.colour, Projections.at(-width / 2, 0), Projections.at(width / 2, 0))
                .across(-track / 2, track / 2, 0, -24)
                .upright(
                        0,
                        layout.configuration()
                                .wing()
                                .planform()
                                .tip()
                                .leadingEdge()
                                .z(),
                        -width / 2,
                        -12);
        side(drawing.view(sideLeft - scale * front, ground))
                .across(front, rear, 0, -44)
                .upright(0, layout.height(), rear, 12)
                .across(0, blueprint.mainWheels(), 0, -22)
                .upright(0, layout.fuselage().top(), front, -12);
        for (int i = 0; i < notes.size(); i++) {
            drawing.note(notes.get(i), sideLeft, BORDER - 30 + NOTE_HEIGHT * i);
        }
        return drawing.finish();
    }

    /** From above and from the side, in a frame of this many metres, so that several can be compared. */
    Markup small(double metres) {
        int width = 420;
        double scale = (width - 10) / metres;
        double ground = 24 + scale * (layout.length() + layout.height());
        Drawing drawing = new Drawing(width, (int) ground + 6, scale, "The aircraft from above and from the side");
        top(drawing.view(width / 2.0, 8 - scale * front));
        side(drawing.view(width / 2.0 - scale * (front + rear) / 2, ground));
        return drawing.finish();
    }

    /** At full size in millimetres, with a layer for each kind of part. The front view stands on the origin. */
    String dxf() {
        Dxf file = new Dxf();
        double above = height + DXF_GAP + rear;
        double beside = layout.width() / 2 + DXF_GAP - front;
        write(file, views.front, 0, 0);
        write(file, views.top, 0, above);
        write(file, views.side, beside, 0);
        return file.circle("CENTRE_OF_GRAVITY", Projections.at(0, above - centre.x()), 0.01)
                .circle("CENTRE_OF_GRAVITY", Projections.at(beside + centre.x(), centre.z()), 0.01)
                .text();
    }

    private static void write(Dxf file, List<Projections.Outline> outlines, double right, double up) {
        outlines.forEach(outline -> file.polyline(
                outline.part().name(),
                outline.part() != Projections.Part.HIDDEN,
                outline.points().stream()
                        .map(point -> Projections.at(point.x + right, point.y + up))
                        .toList()));
    }

    private List<String> notes(List<String> parts) {
        Configuration configuration = layout.configuration();
        List<Planform.Rib> ribs = configuration.wing().planform().ribs();
        Vector3 outer = ribs.get(2).at(Airframe.SPAR_LINE).minus(ribs.get(1).at(Airframe.SPAR_LINE));
        List<String> notes = new ArrayList<>(List.of(
                "Lengths in mm. Dashed: spar, bay and controls.",
                "Wing: " + configuration.wing().airfoil().orElseThrow().name() + " at "
                        + configuration.wings().stream()
                                .map(wing -> degrees(wing.planform().root().incidence()))
                                .collect(Collectors.joining(", upper "))
                        + ", washout "
                        + degrees(ribs.get(0).incidence() - ribs.get(2).incidence()),
                "Outer panel: dihedral " + degrees(Math.atan2(outer.z(), outer.y())) + ", sweep "
                        + degrees(Math.atan2(outer.x(), outer.y())),
                "Tail: " + configuration.tail().airfoil().orElseThrow().name() + " upside down at "
                        + degrees(configuration.tail().planform().root().incidence())));
        notes.addAll(parts);
        notes.add("Centre of gravity behind the root's leading edge:");
        notes.add(Math.round(1000 * centre.x()) + " loaded, "
                + Math.round(1000 * blueprint.empty().centre().x()) + " empty");
        return notes;
    }

    private static String degrees(double radians) {
        return String.format(Locale.ROOT, "%.1f\u00b0", Math.rint(10 * Math.toDegrees(radians)) / 10 + 0.0);
    }

    private Drawing.View top(Drawing.View view) {
        return paint(view, views.top).centreOfGravity(Projections.above(centre, 1));
    }

    private Drawing.View side(Drawing.View view) {
        view.bar(0, Projections.Part.METAL.colour, Projections.at(front, 0), Projections.at(rear, 0));
        return paint(view, views.side).centreOfGravity(Projections.beside(centre));
    }

    private static Drawing.View paint(Drawing.View view, List<Projections.Outline> outlines) {
        for (Projections.Outline outline : outlines) {
            Coordinate[] points = outline.points().toArray(Coordinate[]::new);
            if (outline.part() == Projections.Part.HIDDEN) {
                view.hidden(points);
            } else {
                view.shape(points, outline.part().colour);
            }
        }
        return view;
    }

    private void dimensionTop(Drawing.View view) {
        List<Planform.Rib> ribs = layout.configuration().wing().planform().ribs();
        Planform.Rib joint = ribs.get(1);
        Planform.Rib tip = ribs.get(2);
        Planform.Rib tail = layout.configuration().tail().planform().tip();
        double half = tip.leadingEdge().y();
        view.across(-half, half, -front, 30)
                .across(0, joint.leadingEdge().y(), -front, 10)
                .upright(0, -ribs.get(0).chord(), -layout.fuselage().width() / 2, -10)
                .upright(-tip.leadingEdge().x(), -tip.at(1).x(), half, 10)
                .upright(0, -tail.leadingEdge().x(), -layout.width() / 2, -12)
                .upright(
                        -tail.leadingEdge().x(),
                        -tail.at(1).x(),
                        tail.leadingEdge().y(),
                        10)
                .across(-tail.leadingEdge().y(), tail.leadingEdge().y(), -rear, -22);
        if (joint.chord() != ribs.get(0).chord()) {
            view.upright(
                    -joint.leadingEdge().x(),
                    -joint.at(1).x(),
                    joint.leadingEdge().y(),
                    -8);
        }
    }
}
