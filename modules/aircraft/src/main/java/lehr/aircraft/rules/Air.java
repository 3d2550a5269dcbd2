package lehr.aircraft.rules;

/**
 * Still air.
 *
 * @param density in kg/m³
 * @param viscosity dynamic, in Pa s
 */
public record Air(double density, double viscosity) {
    /** Standard gravity. */
    public static final double GRAVITY = 9.80665;
    /** The standard density at sea level. */
    public static final double SEA_LEVEL_DENSITY = 1.225;

    /** The International Standard Atmosphere (ISA) below 11 km, with viscosity by Sutherland's law. */
    public static Air standard(double altitude) {
        double kelvin = 288.15 - 0.0065 * altitude;
        return new Air(
                SEA_LEVEL_DENSITY * Math.pow(kelvin / 288.15, 4.25588),
                1.458e-6 * kelvin * Math.sqrt(kelvin) / (kelvin + 110.4));
    }

    /** The altitude at which that atmosphere has this density. */
    public static double densityAltitude(double density) {
        return 288.15 / 0.0065 * (1 - Math.pow(density / SEA_LEVEL_DENSITY, 1 / 4.25588));
    }

    /** The Reynolds number of a length at a speed. */
    public double reynolds(double speed, double length) {
        return density * speed * length / viscosity;
    }

    /** Dynamic pressure. */
    public double pressure(double speed) {
        return density * speed * speed / 2;
    }

    /** The speed at which this lift over dynamic pressure, in m², carries a mass. */
    public double speedToCarry(double mass, double liftArea) {
        return Math.sqrt(2 * mass * GRAVITY / (density * liftArea));
    }
}
