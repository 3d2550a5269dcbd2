package lehr.aircraft;

/**
 * One dynamic mode: a real eigenvalue, or a conjugate pair. Times are in the mass file's unit, usually seconds.
 *
 * @param name short period, phugoid, dutch roll, roll or spiral; roll-spiral if those two join as a pair
 * @param real its rate of growth, which is negative if it dies out
 * @param imaginary its angular frequency; 0 if it does not oscillate
 */
public record Mode(String name, double real, double imaginary) {
    /** The time of one oscillation; infinite if there is none. */
    public double period() {
        return 2 * Math.PI / imaginary;
    }

    /** The damping ratio, which is negative if it grows. */
    public double damping() {
        return -real / Math.hypot(real, imaginary);
    }

    /** The time in which its amplitude halves or, if it grows, doubles. */
    public double halvingOrDoublingTime() {
        return Math.log(2) / Math.abs(real);
    }
}
