package lehr.aircraft.internal.structure;

import lehr.aircraft.rules.Material;
import lehr.aircraft.rules.Tube;

/**
 * A way to build a wing's spar. A search sets its size.
 *
 * @param material of the tube, the plank or the caps
 * @param web of the web; the same material for the other kinds
 * @param thickness of a cap, or of a bought tube's wall
 * @param diameter of a bought tube; 0 for any other spar
 */
public record Spar(String name, Kind kind, Material material, Material web, double thickness, double diameter) {
    /** A thin tube buckles before it breaks, so its diameter is at most about this many walls. */
    private static final double WALLS_IN_DIAMETER = 50;

    public enum Kind {
        TUBE,
        /** An upright plank as deep as the section allows. */
        SOLID,
        /** Two flat caps as far apart as the section allows, and a shear web between them. */
        CAPS
    }

    /** A tube of this diameter, whose wall is at least the thinnest that can be made. */
    public static Tube sizedTube(Material material, double diameter, double thinnest) {
        double wall = Math.pow(Math.pow(diameter / WALLS_IN_DIAMETER, 6) + Math.pow(thinnest, 6), 1 / 6.0);
        return new Tube("", material, diameter, Math.min(wall, diameter / 2));
    }

    /** A tube's section at this diameter. */
    public BeamSection tube(double outside, double thinnest) {
        return BeamSection.of(
                diameter > 0
                        ? new Tube(name, material, diameter, thickness).narrowedTo(outside)
                        : sizedTube(material, outside, thinnest));
    }

    /** The section of a plank or of caps. Neither is taken to carry torque to failure, which the skin does. */
    public BeamSection upright(double width, double depth, double webThickness) {
        if (kind == Kind.SOLID) {
            double inertia = width * depth * depth * depth / 12;
            double thin = Math.min(width, depth);
            return new BeamSection(
                    material.stiffness() * inertia,
                    material.shearStiffness() * width * depth * thin * thin / 7,
                    depth / (2 * inertia),
                    1.5 / (width * depth),
                    0,
                    material.density() * width * depth);
        }
        double cap = Math.min(thickness, depth / 2);
        double arm = depth - cap;
        double inertia = width * cap * (arm * arm / 2 + cap * cap / 6);
        return new BeamSection(
                material.stiffness() * inertia,
                material.shearStiffness() * 2 * width * cap * cap * cap / 3,
                depth / (2 * inertia),
                1 / (webThickness * arm),
                0,
                2 * material.density() * width * cap + web.density() * webThickness * arm);
    }
}
