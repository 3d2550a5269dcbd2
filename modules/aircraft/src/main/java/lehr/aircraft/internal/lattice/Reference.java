package lehr.aircraft.internal.lattice;

/**
 * The reference area, lengths and point that make loads dimensionless.
 *
 * @param area Sref
 * @param chord Cref
 * @param span Bref
 * @param point what moments are taken about
 */
public record Reference(double area, double chord, double span, Vector3 point) {}
