package lehr.aircraft.internal.lattice;

/**
 * What turns loads into coefficients.
 *
 * @param area Sref
 * @param chord Cref
 * @param span Bref
 * @param point what moments are taken about
 */
public record Reference(double area, double chord, double span, Vector3 point) {}
