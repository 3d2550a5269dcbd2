package lehr.aircraft.internal.lattice;

import java.util.List;

/** Induced drag in the Trefftz plane, far downstream, where the flow is two-dimensional. */
final class TrefftzPlane {
    private final double[][] downwash;

    /**
     * Between components the wash is integrated over each strip, with one core for all vortices, so that the drag is
     * smooth where a tail lies in a wing's wake. On a symmetric lattice the circulation must be symmetric too, and each
     * mirror image has its strip's drag.
     */
    TrefftzPlane(Lattice lattice) {
        List<Images.Reflection> copies = lattice.planes.reflections();
        List<Strip> strips = lattice.strips;
        double core = Math.pow(strips.stream().mapToDouble(Strip::width).max().orElseThrow() / 2, 4);
        downwash = new double
                [(int) strips.stream()
                        .filter(strip -> !lattice.symmetric || !strip.image())
                        .count()][strips.size()];
        for (int i = 0; i < downwash.length; i++) {
            int sides =
                    lattice.symmetric && lattice.surface(strips.get(i)).mirror().isPresent() ? 2 : 1;
            for (int j = 0; j < strips.size(); j++) {
                Strip strip = strips.get(i);
                Strip shedding = strips.get(j);
                downwash[i][j] = sides
                        * (strip.component() == shedding.component()
                                ? downwash(strip, shedding, copies, false)
                                : integratedWash(strip, shedding, copies, core));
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

    /** The difference of the stream function across a strip. The core is the fourth power of its radius. */
    private static double integratedWash(Strip strip, Strip shedding, List<Images.Reflection> copies, double core) {
        double sum = 0;
        for (Images.Reflection copy : copies) {
            Vector3 start = copy.point(shedding.start());
            Vector3 end = copy.point(shedding.end());
            double ratio = (quartic(strip.end(), start) + core)
                    * (quartic(strip.start(), end) + core)
                    / ((quartic(strip.start(), start) + core) * (quartic(strip.end(), end) + core));
            sum += copy.sign() * copy.y() * copy.z() * Math.log(ratio) / (8 * Math.PI);
        }
        return sum;
    }

    private static double quartic(Vector3 a, Vector3 b) {
        double squared = (a.y() - b.y()) * (a.y() - b.y()) + (a.z() - b.z()) * (a.z() - b.z());
        return squared * squared;
    }

    /** The normal wash on a strip, times its width, from a unit vortex with a Vatistas core of this squared radius. */
    private static double normalWash(Strip strip, Vector3 vortex, double core) {
        double dy = strip.centre().y() - vortex.y();
        double dz = strip.centre().z() - vortex.z();
        double along = dy * (strip.end().y() - strip.start().y())
                + dz * (strip.end().z() - strip.start().z());
        double squared = dy * dy + dz * dz;
        return along == 0
                ? 0
                : along / (2 * Math.PI * (core == 0 ? squared : Math.sqrt(squared * squared + core * core)));
    }

    /** Drag over dynamic pressure, for the strips' circulations at unit speed. */
    double dragArea(double[] circulation) {
        double sum = 0;
        for (int i = 0; i < downwash.length; i++) {
            for (int j = 0; j < circulation.length; j++) {
                sum += circulation[i] * downwash[i][j] * circulation[j];
            }
        }
        return sum;
    }
}
