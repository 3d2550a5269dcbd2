package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.OptionalDouble;

/** Induced drag in the Trefftz plane, far downstream, where the flow is two-dimensional. */
final class TrefftzPlane {
    private final double[][] downwash;

    TrefftzPlane(List<Strip> strips, OptionalDouble ground) {
        downwash = new double[strips.size()][strips.size()];
        for (int j = 0; j < strips.size(); j++) {
            Strip shedding = strips.get(j);
            double coreSquared = BiotSavart.coreSquared(shedding);
            for (int i = 0; i < strips.size(); i++) {
                Strip strip = strips.get(i);
                double core = strip.component() == shedding.component() ? 0 : coreSquared;
                downwash[i][j] = normalWash(
                                strip, shedding.start(), shedding.start().z(), core)
                        - normalWash(strip, shedding.end(), shedding.end().z(), core);
                if (ground.isPresent()) {
                    double twice = 2 * ground.getAsDouble();
                    downwash[i][j] -= normalWash(
                                    strip,
                                    shedding.start(),
                                    twice - shedding.start().z(),
                                    core)
                            - normalWash(
                                    strip,
                                    shedding.end(),
                                    twice - shedding.end().z(),
                                    core);
                }
            }
        }
    }

    /**
     * The normal wash on a strip, times its width, from a unit vortex at this y and z. The vortex has a Vatistas core
     * of this squared radius.
     */
    private static double normalWash(Strip strip, Vector3 vortex, double z, double core) {
        double dy = strip.centre().y() - vortex.y();
        double dz = strip.centre().z() - z;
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
