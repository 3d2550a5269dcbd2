package lehr.aircraft.internal.propulsion;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.files.Numbers;

/**
 * What brings a motor and a propeller to a thrust stand's log, taken at rest. Each figure is a median over the rows
 * with at least a third of the greatest thrust, so a few wrong rows do no harm.
 *
 * @param propeller with the log's CT and CP. That CP also takes up any losses that the motor's figures lack
 * @param thrustFactor the log's thrust over the table's
 * @param powerFactor the same for the power
 * @param dutyAtZero the controller's duty cycle is this plus the slope times the logged throttle
 */
public record StandCorrection(
        Propeller propeller, double thrustFactor, double powerFactor, double dutyAtZero, double dutySlope) {
    private static final double LEAST_THRUST_SHARE = 1 / 3.0;
    private static final int FEWEST_ROWS = 2;

    /** A line is fitted only to throttles that lie at least this far apart. */
    private static final double LEAST_SPREAD = 0.05;

    /** A thrust factor beyond this, either way, means a wrong unit. A power factor may be its square. */
    private static final double PLAUSIBLE = 4;

    /** One row of a log. The throttle runs from 0 to 1. It and the turns a second are NaN if they were not logged. */
    public record Reading(double throttle, double thrust, double current, double voltage, double turns) {
        double motorPower() {
            return Powertrain.EFFICIENCY * current * voltage;
        }
    }

    /**
     * Fits them. The speed of rotation comes from the log, or else from the throttle, or else from the power, which
     * then leaves CP as it is.
     *
     * @throws IllegalArgumentException if the log is too short, or is not of these parts
     */
    public static StandCorrection fit(Motor motor, Propeller propeller, double density, List<Reading> log) {
        double greatest = log.stream().mapToDouble(Reading::thrust).max().orElse(0);
        List<Reading> rows = log.stream()
                .filter(row -> row.thrust > 0 && row.thrust >= LEAST_THRUST_SHARE * greatest && row.motorPower() > 0)
                .toList();
        if (rows.size() < FEWEST_ROWS) {
            throw new IllegalArgumentException("found " + rows.size() + " rows with thrust and power, expected "
                    + FEWEST_ROWS + " or more at a third of the greatest thrust or above");
        }
        ToDoubleFunction<Reading> turns = row -> turns(motor, propeller, density, row);
        double thrust = median(rows, row -> row.thrust / propeller.thrust(turns.applyAsDouble(row), 0, density));
        double power = median(
                rows,
                row -> torque(motor, turns.applyAsDouble(row), row)
                        / propeller.torque(turns.applyAsDouble(row), 0, density));
        if (!(Math.abs(Math.log(thrust)) < Math.log(PLAUSIBLE)
                && Math.abs(Math.log(power)) < 2 * Math.log(PLAUSIBLE))) {
            throw new IllegalArgumentException("the log has " + Numbers.rounded(thrust, 2) + " times the thrust and "
                    + Numbers.rounded(power, 2) + " times the power of propeller " + propeller.name() + " on motor "
                    + motor.name() + "; check the parts' names, and the log's units");
        }
        double area = Math.pow(propeller.diameter(), 2);
        ToDoubleFunction<Reading> unit = row -> density * Math.pow(turns.applyAsDouble(row) * area, 2);
        Propeller scaled = propeller.scaledTo(
                median(rows, row -> row.thrust / unit.applyAsDouble(row)),
                median(
                        rows,
                        row -> 2
                                * Math.PI
                                * torque(motor, turns.applyAsDouble(row), row)
                                / (unit.applyAsDouble(row) * propeller.diameter())));
        // Theil's line, through each row and the one half the log further on.
        List<Reading> timed = rows.stream()
                .filter(row -> row.turns > 0 && row.throttle > 0)
                .sorted(Comparator.comparingDouble(Reading::throttle))
                .toList();
        ToDoubleFunction<Reading> duty = row -> row.motorPower() / windings(motor, row.turns, row) / row.voltage;
        double slope = median(IntStream.range(0, timed.size() / 2).boxed().toList(), i -> {
            Reading low = timed.get(i);
            Reading high = timed.get(i + (timed.size() + 1) / 2);
            return high.throttle - low.throttle < LEAST_SPREAD
                    ? Double.NaN
                    : (duty.applyAsDouble(high) - duty.applyAsDouble(low)) / (high.throttle - low.throttle);
        });
        return slope > 0
                ? new StandCorrection(
                        scaled,
                        thrust,
                        power,
                        median(timed, row -> duty.applyAsDouble(row) - slope * row.throttle),
                        slope)
                : new StandCorrection(scaled, thrust, power, 0, 1);
    }

    /** What a motor gives with the corrected propeller on the stand, at a logged throttle and a supply voltage. */
    public Reading predict(Motor motor, double density, double throttle, double voltage) {
        double duty = Math.max(0, Math.min(1, dutyAtZero + dutySlope * throttle));
        DoubleUnaryOperator windings = turns -> motor.current(turns, propeller.torque(turns, 0, density));
        double turns = Powertrain.root(
                n -> motor.backEmf(n) + windings.applyAsDouble(n) * motor.resistance() - duty * voltage,
                motor.kv() * voltage / 60);
        return new Reading(
                throttle,
                propeller.thrust(turns, 0, density),
                duty * windings.applyAsDouble(turns) / Powertrain.EFFICIENCY,
                voltage,
                turns);
    }

    private static double turns(Motor motor, Propeller propeller, double density, Reading row) {
        if (row.turns > 0) {
            return row.turns;
        }
        if (row.throttle > 0) {
            double volts = row.throttle * row.voltage;
            return (volts - row.motorPower() / volts * motor.resistance()) * motor.kv() / 60;
        }
        return Powertrain.root(
                n -> propeller.torque(n, 0, density) - torque(motor, n, row), motor.kv() * row.voltage / 60);
    }

    private static double torque(Motor motor, double turns, Reading row) {
        return motor.torque(turns, windings(motor, turns, row));
    }

    /** The windings' current solves P = (E + I R) I. */
    private static double windings(Motor motor, double turns, Reading row) {
        double emf = motor.backEmf(turns);
        double resistance = motor.resistance();
        return (Math.sqrt(emf * emf + 4 * resistance * row.motorPower()) - emf) / (2 * resistance);
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        double[] sorted = items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
