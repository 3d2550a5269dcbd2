package lehr.aircraft.geometry;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A fin, or the right half of a wing or a tailplane: trapezoidal panels between sections.
 *
 * @param ribs from the root to the tip
 */
public record Planform(List<Rib> ribs) {

    /**
     * A section that defines the planform, not a structural rib.
     *
     * @param leadingEdge where it starts
     * @param chord its length
     * @param incidence nose up, in radians
     */
    public record Rib(Vector3 leadingEdge, double chord, double incidence) {

        /** The point at this share of its chord. */
        public Vector3 at(double share) {
            return new Vector3(leadingEdge.x() + share * chord, leadingEdge.y(), leadingEdge.z());
        }

        /** The z of its leading or its trailing edge, whichever is lower. */
        public double lowest() {
            return leadingEdge.z() - Math.max(0, chord * Math.sin(incidence));
        }
    }

    /** The root section. */
    public Rib root() {
        return ribs.get(0);
    }

    /** The tip section. */
    public Rib tip() {
        return ribs.get(ribs.size() - 1);
    }

    /** From its root to its tip, along its own slope. */
    public double span() {
        return integral(section -> 1);
    }

    /** Its area, along its own slope. */
    public double area() {
        return integral(Rib::chord);
    }

    /** Its mean aerodynamic chord. */
    public double meanChord() {
        return integral(section -> section.chord() * section.chord()) / area();
    }

    /** The area-weighted centroid of the points at this share of the chord. */
    public Vector3 centre(double share) {
        double area = area();
        return new Vector3(
                integral(section -> section.chord() * section.at(share).x()) / area,
                0,
                integral(section -> section.chord() * section.leadingEdge().z()) / area);
    }

    /** Simpson's rule along the span, which is exact for these products of two linear terms. */
    private double integral(ToDoubleFunction<Rib> value) {
        double sum = 0;
        for (int i = 1; i < ribs.size(); i++) {
            Rib a = ribs.get(i - 1);
            Rib b = ribs.get(i);
            Vector3 along = b.leadingEdge().minus(a.leadingEdge());
            Rib middle = new Rib(a.leadingEdge().plus(0.5, along), (a.chord() + b.chord()) / 2, 0);
            sum += along.acrossStream()
                    * (value.applyAsDouble(a) + 4 * value.applyAsDouble(middle) + value.applyAsDouble(b))
                    / 6;
        }
        return sum;
    }
}
