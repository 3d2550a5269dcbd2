package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.OptionalDouble;

/** Induced drag from the wake far downstream, where the flow is two-dimensional. */
final class Trefftz {
    private final double[][] downwash;

    Trefftz(List<Strip> strips, OptionalDouble ground) {
        downwash = new double[strips.size()][strips.size()];
        for (int j = 0; j < strips.size(); j++) {
            Strip shedding = strips.get(j);
            double coreSquared = Influence.coreSquared(shedding);
            for (int i = 0; i < strips.size(); i++) {
                Strip strip = strips.get(i);
                double core = strip.component() == shedding.component() ? 0 : coreSquared;
                downwash[i][j] = flux(strip, shedding.start(), shedding.start().z(), core)
                        - flux(strip, shedding.end(), shedding.end().z(), core);
                if (ground.isPresent()) {
                    double twice = 2 * ground.getAsDouble();
                    downwash[i][j] -= flux(
                                    strip,
                                    shedding.start(),
                                    twice - shedding.start().z(),
                                    core)
                            - flux(strip, shedding.end(), twice - shedding.end().z(), core);
                }
            }
        }
    }

    /** The flow through a strip from a unit vortex at this y and z, through a Vatistas core of this squared radius. */
    private static double flux(Strip strip, Vector3 vortex, double z, double core) {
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
