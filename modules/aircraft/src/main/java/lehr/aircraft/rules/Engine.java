package lehr.aircraft.rules;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.files.Numbers;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * An engine or a motor with its propeller, at full throttle.
 *
 * @param name its name in the catalogue
 * @param kind how it loses thrust in thin air
 * @param mass installed, with its fuel or battery
 * @param propellerDiameter in metres
 * @param testDensity the air density of the curve
 * @param curve thrust against speed
 */
public record Engine(String name, Kind kind, double mass, double propellerDiameter, double testDensity, Curve curve) {
    private static final int MAX_TABULATED_SPEED = 60;

    /** What turns the propeller. */
    public enum Kind {
        /** Torque, and so thrust, falls with density by the Gagg-Ferrar relation. */
        GLOW,
        /** Power is constant, so static thrust goes as the cube root of density. */
        ELECTRIC;

        private double lapse(double density) {
            double ratio = density / Air.SEA_LEVEL_DENSITY;
            return this == GLOW ? 1.132 * ratio - 0.132 : Math.cbrt(ratio);
        }
    }

    /**
     * Measured thrust at rising speeds. Past the last speed it is extrapolated linearly: to zero at 1.5 times that
     * speed, or with the last slope if that is steeper.
     */
    public static Curve measured(double[] speeds, double[] thrust) {
        int last = speeds.length - 1;
        if (speeds.length != thrust.length || last < 1) {
            throw new IllegalArgumentException("found " + speeds.length + " speeds and " + thrust.length
                    + " thrusts, expected two or more of each, as many of both");
        }
        if (speeds[0] < 0
                || speeds[0] > 1
                || speeds[last] > 100
                || IntStream.range(0, last).anyMatch(i -> speeds[i + 1] <= speeds[i])) {
            throw new IllegalArgumentException("expected speeds that rise from 0 to at most 100 m/s, each given once");
        }
        if (!(thrust[0] > thrust[last] && thrust[0] > 0 && thrust[0] <= 1000)) {
            throw new IllegalArgumentException(
                    "found thrust from " + Numbers.brief(thrust[0]) + " to " + Numbers.brief(thrust[last])
                            + ", expected newtons that start between 0 and 1000 and fall with speed");
        }
        if (!Arrays.stream(thrust).allMatch(newtons -> Math.abs(newtons) <= 3 * thrust[0])) {
            throw new IllegalArgumentException("found a thrust of over three times the one at rest, "
                    + Numbers.brief(thrust[0]) + " N; is a decimal mark missing?");
        }
        double slope = Math.min(
                (thrust[last] - thrust[last - 1]) / (speeds[last] - speeds[last - 1]),
                -Math.abs(2 * thrust[last] / speeds[last]));
        double[] x = Arrays.copyOf(speeds, last + 2);
        double[] y = Arrays.copyOf(thrust, last + 2);
        x[last + 1] = speeds[last] + 100;
        y[last + 1] = thrust[last] + 100 * slope;
        return new Curve(x, y);
    }

    /**
     * Momentum theory for an actuator disk that puts this power into the air: P = T (v + w) and T = 2 rho A w (v + w).
     */
    public static Curve actuatorDisk(double power, double diameter, double density) {
        double disk = density * Math.PI * diameter * diameter / 2;
        double staticInducedVelocity = Math.cbrt(power / disk);
        double[] speeds =
                IntStream.rangeClosed(0, MAX_TABULATED_SPEED).asDoubleStream().toArray();
        return measured(
                speeds,
                Arrays.stream(speeds)
                        .map(v -> power
                                / (v
                                        + new BrentSolver(1e-9)
                                                .solve(
                                                        200,
                                                        w -> disk * w * (v + w) * (v + w) - power,
                                                        0,
                                                        2 * staticInducedVelocity)))
                        .toArray());
    }

    /** Thrust against speed in this air. */
    public DoubleUnaryOperator thrust(Air air) {
        double scale = kind.lapse(air.density()) / kind.lapse(testDensity);
        return speed -> scale * curve.at(speed);
    }
}
