package lehr.aircraft.internal.propulsion;

import java.util.List;

/**
 * A fixed-pitch propeller. Thrust is CT rho n² D⁴ and power CP rho n³ D⁵, with n in turns a second. Between its sweeps
 * the coefficients are linear in the rpm, and beyond them they are held.
 *
 * @param sweeps by rising rpm
 * @param corrected whether a thrust stand's log has scaled them
 */
public record Propeller(
        String name,
        double diameter,
        double pitch,
        double mass,
        Source source,
        List<PropellerSweep> sweeps,
        boolean corrected) {
    /** Where its coefficients come from. */
    public enum Source {
        MEASURED,
        MEASURED_AT_REST,
        COMPUTED,
        ESTIMATED
    }

    /** One that no log has corrected. */
    public Propeller(
            String name, double diameter, double pitch, double mass, Source source, List<PropellerSweep> sweeps) {
        this(name, diameter, pitch, mass, source, sweeps, false);
    }

    /** One that is known by its size alone. */
    public static Propeller estimated(String name, double diameter, double pitch) {
        return new Propeller(
                name,
                diameter,
                pitch,
                typicalMass(diameter),
                Source.ESTIMATED,
                List.of(PropellerSweep.estimated(pitch / diameter)));
    }

    /** About 24 g at 11 in, and 110 g at 20 in. */
    public static double typicalMass(double diameter) {
        return 0.6 * Math.pow(diameter, 2.5);
    }

    public double thrust(double turns, double speed, double density) {
        double area = diameter * diameter;
        return coefficient(turns, speed, true) * density * turns * turns * area * area;
    }

    public double torque(double turns, double speed, double density) {
        double area = diameter * diameter;
        return coefficient(turns, speed, false) * density * turns * turns * area * area * diameter / (2 * Math.PI);
    }

    /** With every sweep scaled to this CT and CP at rest, since a computed table's trend with the rpm is not sound. */
    public Propeller scaledTo(double thrust, double power) {
        List<PropellerSweep> scaled = sweeps.stream()
                .map(sweep -> sweep.scaledTo(sweep.rpm, thrust, power))
                .toList();
        return new Propeller(name, diameter, pitch, mass, source, scaled, true);
    }

    /** Whether its data reach this advance ratio. */
    public boolean covers(double turns, double speed) {
        return sweeps.stream().anyMatch(sweep -> sweep.dataEnd >= speed / (turns * diameter));
    }

    private double coefficient(double turns, double speed, boolean ofThrust) {
        double ratio = speed / (turns * diameter);
        int next = 0;
        while (next + 1 < sweeps.size() && sweeps.get(next).rpm < 60 * turns) {
            next++;
        }
        PropellerSweep above = sweeps.get(next);
        double high = ofThrust ? above.thrust(ratio) : above.power(ratio);
        if (next == 0 || above.rpm < 60 * turns) {
            return high;
        }
        PropellerSweep below = sweeps.get(next - 1);
        double low = ofThrust ? below.thrust(ratio) : below.power(ratio);
        return low + (high - low) * (60 * turns - below.rpm) / (above.rpm - below.rpm);
    }
}
