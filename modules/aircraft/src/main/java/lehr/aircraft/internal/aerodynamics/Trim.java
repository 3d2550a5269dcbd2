package lehr.aircraft.internal.aerodynamics;

/**
 * An attitude and an elevator angle.
 *
 * @param alpha the angle of attack of the airframe's x axis
 * @param elevator trailing edge down
 * @param liftArea the lift that they give
 */
public record Trim(double alpha, double elevator, double liftArea) {}
