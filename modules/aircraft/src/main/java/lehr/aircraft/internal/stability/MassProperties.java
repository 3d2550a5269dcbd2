package lehr.aircraft.internal.stability;

import lehr.aircraft.internal.lattice.Vector3;

/**
 * An aircraft's mass and inertia, with the gravity and the air that it flies in. All but the centre are in the named
 * units.
 *
 * @param mass its mass
 * @param centre its centre of gravity, in the geometry's unit
 * @param inertia about that centre, in the geometry's axes
 * @param units the named units
 * @param gravity g
 * @param density the air's
 */
public record MassProperties(double mass, Vector3 centre, Tensor inertia, Units units, double gravity, double density) {
    /**
     * The named units.
     *
     * @param geometry the geometry's unit of length, in the named one
     * @param length its name
     * @param mass that of mass
     * @param time that of time
     */
    public record Units(double geometry, String length, String mass, String time) {
        /** A geometry in metres. */
        public static final Units SI = new Units(1, "m", "kg", "s");
    }
}
