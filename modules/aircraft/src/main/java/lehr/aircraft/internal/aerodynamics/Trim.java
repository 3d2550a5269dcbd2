package lehr.aircraft.internal.aerodynamics;

/**
 * A trim state. Angles are radians, and controls deflect trailing edge down.
 *
 * @param alpha the angle of attack of the airframe's x axis
 * @param liftArea the resulting lift over dynamic pressure
 */
public record Trim(double alpha, double elevator, double flap, double liftArea) {
    /** The deflections in the lattice's order. */
    double[] controls() {
        return new double[] {elevator, 0, 0, flap};
    }
}
