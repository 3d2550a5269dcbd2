package lehr.aircraft.internal.lattice;

/**
 * The reference area, lengths and point that make loads dimensionless.
 *
 * @param area Sref
 * @param chord Cref
 * @param span Bref
 * @param point what moments are taken about
 * @param profileDrag CDp, which acts at that point along the free stream
 */
public record Reference(double area, double chord, double span, Vector3 point, double profileDrag) {
    /** With no profile drag. */
    public Reference(double area, double chord, double span, Vector3 point) {
        this(area, chord, span, point, 0);
    }
}
