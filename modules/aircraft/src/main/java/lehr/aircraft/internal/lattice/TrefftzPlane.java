package lehr.aircraft.internal.lattice;

import java.util.List;

/** Induced drag in the Trefftz plane, far downstream, where the flow is two-dimensional. */
final class TrefftzPlane {
    private final double[][] downwash;

    /** Vortices have a core between components, so that the drag is smooth where a tail lies in a wing's wake. */
    TrefftzPlane(List<Strip> strips, Images planes) {
        List<Images.Reflection> copies = planes.reflections();
        downwash = new double[strips.size()][strips.size()];
        for (int i = 0; i < strips.size(); i++) {
            for (int j = 0; j < strips.size(); j++) {
                downwash[i][j] = downwash(strips.get(i), strips.get(j), copies, true);
            }
        }
    }

    /** As {@link #dragArea(double[])} for the loaded strips, with no matrix kept. AVL has no cores here. */
    static double dragArea(Lattice lattice, double[] circulation, boolean cores) {
        List<Images.Reflection> copies = lattice.planes.reflections();
        double sum = 0;
        for (int i = 0; i < circulation.length; i++) {
            Strip strip = lattice.strips.get(i);
            if (lattice.isLoaded(strip)) {
                for (int j = 0; j < circulation.length; j++) {
                    sum += circulation[i] * downwash(strip, lattice.strips.get(j), copies, cores) * circulation[j];
                }
            }
        }
        return sum;
    }

    private static double downwash(Strip strip, Strip shedding, List<Images.Reflection> copies, boolean cores) {
        double core = cores && strip.component() != shedding.component() ? BiotSavart.coreSquared(shedding) : 0;
        double sum = 0;
        for (Images.Reflection copy : copies) {
            // A reflected vortex turns the other way.
            sum += copy.sign()
                    * copy.y()
                    * copy.z()
                    * (normalWash(strip, copy.point(shedding.start()), core)
                            - normalWash(strip, copy.point(shedding.end()), core));
        }
        return sum;
    }

    /** The normal wash on a strip, times its width, from a unit vortex with a Vatistas core of this squared radius. */
    private static double normalWash(Strip strip, Vector3 vortex, double core) {
        double dy = strip.centre().y() - vortex.y();
        double dz = strip.centre().z() - vortex.z();
        double along = dy * (strip.end().y() - strip.start().y())
                + dz * (strip.end().z() - strip.start().z());
        double squared = dy * dy + dz * dz;
        return along == 0 ? 0 : along / (2 * Math.PI * Math.sqrt(squared * squared + core * core));
    }

    /** Drag over dynamic pressure, for the strips' circulations at unit speed. */
    double dragArea(double[] circulation) {
        double sum = 0;
        for (int i = 0; i < circulation.length; i++) {
            for (int j = 0; j < circulation.length; j++) {
                sum += circulation[i] * downwash[i][j] * circulation[j];
            }
        }
        return sum;
    }
}
