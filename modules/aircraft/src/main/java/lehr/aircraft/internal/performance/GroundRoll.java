package lehr.aircraft.internal.performance;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.rules.Air;

/**
 * The take-off ground roll on a level runway: m v dv/ds = T - D - mu (W - L), at a fixed attitude.
 *
 * @param mass of the loaded aircraft
 * @param thrust against speed
 * @param air the air
 * @param friction the coefficient of rolling friction
 * @param liftArea lift over dynamic pressure
 * @param dragArea drag over dynamic pressure
 */
public record GroundRoll(
        double mass, DoubleUnaryOperator thrust, Air air, double friction, double liftArea, double dragArea) {
    private static final int INTERVALS = 24;

    /** The drag and the wheels' friction at an airspeed. */
    public double resistance(double speed) {
        double pressure = air.pressure(speed);
        return pressure * dragArea + friction * Math.max(0, mass * Air.GRAVITY - pressure * liftArea);
    }

    /** The distance from rest to a speed, by Simpson's rule; infinite if the aircraft never reaches it. */
    public double distanceTo(double speed) {
        double sum = 0;
        for (int i = 0; i <= INTERVALS; i++) {
            double v = speed * i / INTERVALS;
            double force = thrust.applyAsDouble(v) - resistance(v);
            if (!(force > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            sum += (i % INTERVALS == 0 ? 1 : 2 + 2 * (i % 2)) * v / force;
        }
        return mass * sum * speed / (3 * INTERVALS);
    }
}
