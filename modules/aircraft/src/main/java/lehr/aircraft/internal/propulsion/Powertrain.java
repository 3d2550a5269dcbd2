package lehr.aircraft.internal.propulsion;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.PegasusSolver;

/**
 * Equal motors and propellers on one battery. Everything follows from the speed of rotation, so matching them is one
 * root. The throttle is the controller's duty cycle.
 *
 * @param maxPower the limiter's setting at the battery; infinite if there is none
 * @param maxCurrent the same for the current
 */
public record Powertrain(
        Motor motor,
        Propeller propeller,
        Battery battery,
        int count,
        double maxPower,
        double maxCurrent,
        double density) {
    /** Of the speed controller. */
    public static final double EFFICIENCY = 0.97;

    /** APC allows its thin electric propellers 150,000 rpm over the diameter in inches. */
    private static final double MAX_TIP_SPEED = 199.5;

    private static final double SLOWEST = 0.5;
    private static final double TOLERANCE = 1e-6;

    /**
     * One matched state. Thrust is of all motors, and the electrical figures are at the battery.
     *
     * @param turns a second
     * @param ofLimits the greatest share that it takes of any limit of power, current or rpm
     */
    public record State(
            double turns,
            double thrust,
            double power,
            double current,
            double voltage,
            double throttle,
            double ofLimits) {
        double usage() {
            return Math.max(throttle, ofLimits);
        }
    }

    /** At a speed of rotation and an airspeed, after this charge is drawn. */
    public State at(double turns, double speed, double drawn) {
        double windings = motor.current(turns, propeller.torque(turns, speed, density));
        double motorVoltage = motor.backEmf(turns) + windings * motor.resistance();
        double power = count * motorVoltage * windings / EFFICIENCY;
        double voltage = battery.voltage(drawn, power);
        double current = power / voltage;
        double throttle = motorVoltage / voltage;
        double electrical = Math.max(
                Math.max(power / maxPower, current / Math.min(maxCurrent, battery.maxCurrent())),
                windings / motor.maxCurrent());
        return new State(
                turns,
                count * propeller.thrust(turns, speed, density),
                power,
                current,
                voltage,
                throttle,
                Math.max(electrical, Math.PI * turns * propeller.diameter() / MAX_TIP_SPEED));
    }

    /** At full throttle, or at the first limit that it meets. */
    public State full(double speed, double drawn) {
        return at(root(turns -> at(turns, speed, drawn).usage() - 1, noLoadTurns()), speed, drawn);
    }

    /** At this throttle, whatever the limits. */
    public State atThrottle(double throttle, double speed, double drawn) {
        return at(root(turns -> at(turns, speed, drawn).throttle - throttle, noLoadTurns()), speed, drawn);
    }

    /** Giving this thrust, or next to none if it is negative. That may pass its limits. */
    public State giving(double thrust, double speed, double drawn) {
        double each = Math.max(1e-3, thrust) / count;
        return at(root(turns -> propeller.thrust(turns, speed, density) - each, noLoadTurns()), speed, drawn);
    }

    private double noLoadTurns() {
        return motor.kv() * battery.openCircuitVoltage(0) / 60;
    }

    /** Where a function of the turns becomes positive, by the Pegasus method from a first guess. */
    static double root(DoubleUnaryOperator function, double guess) {
        double above = guess;
        for (int i = 0; i < 20 && !(function.applyAsDouble(above) > 0); i++) {
            above *= 2;
        }
        double below = 0.6 * above;
        while (!(function.applyAsDouble(below) < 0)) {
            if (below < SLOWEST) {
                return below;
            }
            above = below;
            below *= 0.6;
        }
        return new PegasusSolver(TOLERANCE).solve(500, function::applyAsDouble, below, above);
    }
}
