package lehr.aircraft.internal.aerodynamics;

/**
 * A trim state: an angle of attack and an elevator angle, in radians.
 *
 * @param alpha the angle of attack of the airframe's x axis
 * @param elevator trailing edge down
 * @param liftArea the resulting lift over dynamic pressure
 */
public record Trim(double alpha, double elevator, double liftArea) {}
