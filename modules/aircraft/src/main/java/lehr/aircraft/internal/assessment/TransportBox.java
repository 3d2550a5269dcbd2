package lehr.aircraft.internal.assessment;

import java.util.Arrays;
import java.util.List;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * One way to pack an aircraft: every part lies along the box's longest side, the wing's pieces and the tail surfaces in
 * one stack, and the fuselage on it or beside it. The boom, the gear and the propellers come off and fill the gaps. A
 * cleverer packing may fit more.
 */
final class TransportBox {
    /** The box's sides, from the shortest. */
    private final double[] sides;

    private final Layout layout;
    private final int pieces;

    TransportBox(Vector3 inside, Layout layout, int pieces) {
        sides = inside.toArray();
        Arrays.sort(sides);
        this.layout = layout;
        this.pieces = pieces;
    }

    void check(List<Constraint> found) {
        Configuration configuration = layout.configuration();
        Fuselage fuselage = layout.fuselage();
        double widest = 0;
        double stack = 0;
        for (LiftingSurface surface : configuration.surfaces()) {
            // A V tail comes apart in the middle.
            int count = configuration.wings().contains(surface)
                    ? pieces
                    : surface.controls().size();
            double chord = surface.planform().ribs().stream()
                    .mapToDouble(Planform.Rib::chord)
                    .max()
                    .orElseThrow();
            add(found, (surface.mirrored() ? 2 : 1) * surface.planform().span() / count);
            widest = Math.max(widest, chord);
            stack += count * surface.thickness() * chord;
        }
        // A piece that spans the joint keeps its dihedral. Such pieces nest, so the bend counts once.
        stack += bend(configuration.wing());
        add(found, fuselage.length());
        add(found, layout.boom().length());
        double thin = Math.min(fuselage.width(), fuselage.depth());
        double thick = Math.max(fuselage.width(), fuselage.depth());
        double fill =
                Math.min(fill(Math.max(widest, thick), stack + thin), fill(widest + thin, Math.max(stack, thick)));
        found.add(new Constraint(Limit.BOX_SECTION, "", fill, 1));
    }

    /** How far the joint lies from the line between the ends of its piece. */
    private double bend(LiftingSurface wing) {
        Vector3 joint = wing.planform().ribs().get(1).leadingEdge();
        Vector3 tip = wing.planform().tip().leadingEdge();
        double length = wing.span() / pieces;
        double outside = (tip.y() - joint.y()) % length;
        double slope = Math.abs(tip.z() - joint.z()) / (tip.y() - joint.y());
        return slope * outside * (pieces == 1 ? 1 : 1 - outside / length);
    }

    private void add(List<Constraint> found, double length) {
        found.add(new Constraint(Limit.BOX_LENGTH, "", length, sides[2]));
    }

    private double fill(double one, double other) {
        return Math.max(Math.min(one, other) / sides[0], Math.max(one, other) / sides[1]);
    }
}
