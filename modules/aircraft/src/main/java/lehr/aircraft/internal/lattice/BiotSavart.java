package lehr.aircraft.internal.lattice;

import java.util.Arrays;
import java.util.List;

/**
 * The Biot-Savart law: the velocity that each horseshoe vortex induces at unit circulation, and from that the
 * aerodynamic influence coefficients (AIC). Immutable.
 */
final class BiotSavart {
    private static final double CORE_RADIUS_IN_CHORDS = 0.25;
    private static final double CORE_RADIUS_IN_WIDTHS = 0.5;

    private final Lattice lattice;
    private final List<Images.Reflection> copies;
    /** The Prandtl-Glauert compressibility correction, 1 / sqrt(1 - M²), which stretches x. */
    private final double prandtlGlauert;

    private final double[] ends;
    private final double[] coreSquared;
    private final int[] component;

    BiotSavart(Lattice lattice, Images planes, double mach) {
        this.lattice = lattice;
        copies = planes.reflections();
        prandtlGlauert = 1 / Math.sqrt(1 - mach * mach);
        int count = lattice.panels.size();
        ends = new double[6 * count];
        coreSquared = new double[count];
        component = new int[count];
        for (int j = 0; j < count; j++) {
            Panel panel = lattice.panels.get(j);
            Strip strip = lattice.strips.get(panel.strip());
            double[] both = {
                prandtlGlauert * panel.start().x(),
                panel.start().y(),
                panel.start().z(),
                prandtlGlauert * panel.end().x(),
                panel.end().y(),
                panel.end().z()
            };
            System.arraycopy(both, 0, ends, 6 * j, 6);
            coreSquared[j] = coreSquared(strip);
            component[j] = strip.component();
        }
    }

    /** Fills {@code out} with every horseshoe vortex's velocity, as x, y, z, at a point of this panel. */
    void unitVelocities(Vector3 point, int panel, double[] out) {
        Arrays.fill(out, 0);
        for (Images.Reflection copy : copies) {
            Vector3 at = copy.point(point);
            for (int j = 0; j < component.length; j++) {
                addHorseshoe(j, prandtlGlauert * at.x(), at.y(), at.z(), component[j] == component[panel], copy, out);
            }
        }
    }

    /**
     * One unknown's row of the AIC, for symmetric and for antisymmetric circulation. Without symmetry both are the
     * same.
     *
     * @param v room for {@link #unitVelocities}
     */
    void influences(int row, double[] v, double[] symmetric, double[] antisymmetric) {
        Panel panel = lattice.panels.get(row);
        Vector3 n = panel.normal();
        unitVelocities(panel.control(), row, v);
        for (int j = 0; j < lattice.unknowns; j++) {
            int t = 3 * lattice.mirrorImage[j];
            double own = n.x() * v[3 * j] + n.y() * v[3 * j + 1] + n.z() * v[3 * j + 2];
            double image = lattice.mirrorImage[j] == j ? 0 : n.x() * v[t] + n.y() * v[t + 1] + n.z() * v[t + 2];
            antisymmetric[j] = own - image;
            symmetric[j] = own + image;
        }
    }

    /** The sum of those velocities, each times its circulation. */
    Vector3 inducedVelocity(double[] velocities, double[] circulation) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int j = 0; j < lattice.panels.size(); j++) {
            x += velocities[3 * j] * circulation[j];
            y += velocities[3 * j + 1] * circulation[j];
            z += velocities[3 * j + 2] * circulation[j];
        }
        return new Vector3(x, y, z);
    }

    private void addHorseshoe(
            int j, double x, double y, double z, boolean sameComponent, Images.Reflection copy, double[] out) {
        // Within one component the core is tiny: it only avoids division by zero at a point on a vortex.
        double core = (sameComponent ? 1e-9 : 1) * coreSquared[j];
        double ax = ends[6 * j] - x;
        double ay = ends[6 * j + 1] - y;
        double az = ends[6 * j + 2] - z;
        double bx = ends[6 * j + 3] - x;
        double by = ends[6 * j + 4] - y;
        double bz = ends[6 * j + 5] - z;
        double aAcross = ay * ay + az * az;
        double bAcross = by * by + bz * bz;
        double aa = ax * ax + aAcross;
        double bb = bx * bx + bAcross;
        double ab = ax * bx + ay * by + az * bz;
        double cx = ay * bz - az * by;
        double cy = az * bx - ax * bz;
        double cz = ax * by - ay * bx;
        double toA = Math.sqrt(aa);
        double toB = Math.sqrt(bb);
        double coredA = sameComponent ? toA : Math.sqrt(aa + core);
        double coredB = sameComponent ? toB : Math.sqrt(bb + core);
        // The bound vortex and both legs share one division, which is the slow step.
        double boundDenominator = coredA * coredB * (cx * cx + cy * cy + cz * cz + (aa + bb - 2 * ab) * core);
        double legADenominator = toA * (aAcross + core);
        double legBDenominator = toB * (bAcross + core);
        double scale = 1 / (4 * Math.PI * boundDenominator * legADenominator * legBDenominator);
        double bound = ((aa - ab) * coredB + (bb - ab) * coredA) * legADenominator * legBDenominator * scale;
        double legA = (ax - toA) * boundDenominator * legBDenominator * scale;
        double legB = (toB - bx) * boundDenominator * legADenominator * scale;
        out[3 * j] += copy.sign() * prandtlGlauert * cx * bound;
        out[3 * j + 1] += copy.sign() * copy.y() * (cy * bound + az * legA + bz * legB);
        out[3 * j + 2] += copy.sign() * copy.z() * (cz * bound - ay * legA - by * legB);
    }

    /**
     * The squared radius of a Scully vortex core. It applies between components, so that a tail may lie in a wing's
     * wake.
     */
    static double coreSquared(Strip strip) {
        double radius = Math.max(CORE_RADIUS_IN_CHORDS * strip.chord(), CORE_RADIUS_IN_WIDTHS * strip.width());
        return radius * radius;
    }
}
