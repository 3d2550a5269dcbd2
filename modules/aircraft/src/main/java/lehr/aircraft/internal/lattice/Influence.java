package lehr.aircraft.internal.lattice;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The velocities that horseshoes of unit circulation induce, by the law of Biot and Savart. */
final class Influence {
    private static final double CORE_CHORDS = 0.25;
    private static final double CORE_WIDTHS = 0.5;

    private final Lattice lattice;
    private final OptionalDouble ground;
    /** Prandtl and Glauert's factor on x. */
    private final double stretch;

    private final double[] ends;
    private final double[] coreSquared;
    private final int[] component;

    Influence(Lattice lattice, OptionalDouble ground, double mach) {
        this.lattice = lattice;
        this.ground = ground;
        stretch = 1 / Math.sqrt(1 - mach * mach);
        int count = lattice.panels.size();
        ends = new double[6 * count];
        coreSquared = new double[count];
        component = new int[count];
        for (int j = 0; j < count; j++) {
            Panel panel = lattice.panels.get(j);
            Strip strip = lattice.strips.get(panel.strip());
            double[] both = {
                stretch * panel.start().x(),
                panel.start().y(),
                panel.start().z(),
                stretch * panel.end().x(),
                panel.end().y(),
                panel.end().z()
            };
            System.arraycopy(both, 0, ends, 6 * j, 6);
            coreSquared[j] = coreSquared(strip);
            component[j] = strip.component();
        }
    }

    /** Sets out to every horseshoe's velocity, as x, y, z, at a point of this panel. */
    void at(Vector3 point, int panel, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < component.length; j++) {
            boolean own = component[j] == component[panel];
            add(j, stretch * point.x(), point.y(), point.z(), own, 1, out);
            if (ground.isPresent()) {
                // The image's velocity at a point is the reflection of the vortex's own at the reflected point.
                add(j, stretch * point.x(), point.y(), 2 * ground.getAsDouble() - point.z(), own, -1, out);
            }
        }
    }

    /** The sum of those velocities, each times its circulation. */
    Vector3 total(double[] velocities, double[] circulation) {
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

    private void add(int j, double x, double y, double z, boolean own, double vertical, double[] out) {
        // Within a component a trace of the core only keeps a point on a vortex from dividing by zero.
        double core = (own ? 1e-9 : 1) * coreSquared[j];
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
        double softA = own ? toA : Math.sqrt(aa + core);
        double softB = own ? toB : Math.sqrt(bb + core);
        // The bound vortex and both legs share one division, which is the slow step.
        double underBound = softA * softB * (cx * cx + cy * cy + cz * cz + (aa + bb - 2 * ab) * core);
        double underFirst = toA * (aAcross + core);
        double underSecond = toB * (bAcross + core);
        double scale = 1 / (4 * Math.PI * underBound * underFirst * underSecond);
        double bound = ((aa - ab) * softB + (bb - ab) * softA) * underFirst * underSecond * scale;
        double first = (ax - toA) * underBound * underSecond * scale;
        double second = (toB - bx) * underBound * underFirst * scale;
        out[3 * j] += stretch * cx * bound;
        out[3 * j + 1] += cy * bound + az * first + bz * second;
        out[3 * j + 2] += vertical * (cz * bound - ay * first - by * second);
    }

    /** Another component sees a strip's vortices through a Scully core, so that a tail may lie in a wing's wake. */
    static double coreSquared(Strip strip) {
        double radius = Math.max(CORE_CHORDS * strip.chord(), CORE_WIDTHS * strip.width());
        return radius * radius;
    }
}
