package lehr.aircraft.internal.propulsion;

/**
 * A brushless motor by the first-order model of a DC motor (Drela, "First-Order DC Electric Motor Model", 2007).
 *
 * @param kv rpm for each volt
 * @param noLoadCurrent at 10 V. Half of it is taken to grow with the speed
 */
public record Motor(String name, double kv, double resistance, double noLoadCurrent, double maxCurrent, double mass) {
    private static final double NO_LOAD_VOLTAGE = 10;

    /** An outrunner of this mass has these figures, which are between those of the two named built-in motors. */
    private static final double REFERENCE_MASS = 0.14;

    private static final double MOTOR_CONSTANT = 0.05;
    private static final double NO_LOAD_TORQUE = 0.011;
    private static final double COPPER_LOSS = 85;

    /** A typical outrunner, scaled by geometric similarity. */
    public static Motor typical(String name, double mass, double kv) {
        double size = mass / REFERENCE_MASS;
        double perAmpere = torqueConstant(kv);
        double resistance = Math.pow(perAmpere / (MOTOR_CONSTANT * Math.pow(size, 5 / 6.0)), 2);
        return new Motor(
                name, kv, resistance, NO_LOAD_TORQUE * size / perAmpere, typicalMaxCurrent(mass, resistance), mass);
    }

    /** The current whose copper loss a motor's surface sheds. */
    public static double typicalMaxCurrent(double mass, double resistance) {
        return Math.sqrt(COPPER_LOSS * Math.pow(mass / REFERENCE_MASS, 2 / 3.0) / resistance);
    }

    /** The back EMF at this many turns a second. */
    public double backEmf(double turns) {
        return 60 * turns / kv;
    }

    /** The current in its windings at a speed and a torque. */
    public double current(double turns, double torque) {
        return torque / torqueConstant(kv) + noLoadCurrent * (1 + backEmf(turns) / NO_LOAD_VOLTAGE) / 2;
    }

    /** The inverse of {@link #current}. */
    double torque(double turns, double current) {
        return (current - current(turns, 0)) * torqueConstant(kv);
    }

    /** The outer diameter of a typical outrunner of its mass. */
    public double diameter() {
        return 0.035 * Math.cbrt(mass / REFERENCE_MASS);
    }

    private static double torqueConstant(double kv) {
        return 30 / (Math.PI * kv);
    }
}
