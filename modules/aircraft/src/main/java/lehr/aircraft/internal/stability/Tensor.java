package lehr.aircraft.internal.stability;

import lehr.aircraft.internal.lattice.Vector3;

/** A symmetric tensor, such as that of inertia, by its entries. */
public record Tensor(double xx, double yy, double zz, double xy, double xz, double yz) {
    /** Zero. */
    public static final Tensor ZERO = new Tensor(0, 0, 0, 0, 0, 0);

    /** The identity. */
    public static final Tensor IDENTITY = new Tensor(1, 1, 1, 0, 0, 0);

    /** A vector's outer product with itself. */
    public static Tensor outer(Vector3 v) {
        return new Tensor(v.x() * v.x(), v.y() * v.y(), v.z() * v.z(), v.x() * v.y(), v.x() * v.z(), v.y() * v.z());
    }

    /** This plus a multiple of another. */
    public Tensor plus(double scale, Tensor other) {
        return new Tensor(
                xx + scale * other.xx,
                yy + scale * other.yy,
                zz + scale * other.zz,
                xy + scale * other.xy,
                xz + scale * other.xz,
                yz + scale * other.yz);
    }

    Vector3 times(Vector3 v) {
        return new Vector3(rowX().dot(v), rowY().dot(v), rowZ().dot(v));
    }

    /** Its inverse times a vector, by Cramer's rule. */
    Vector3 solve(Vector3 v) {
        return new Vector3(
                        rowY().cross(rowZ()).dot(v),
                        rowZ().cross(rowX()).dot(v),
                        rowX().cross(rowY()).dot(v))
                .times(1 / determinant());
    }

    /** By Sylvester's criterion, with a margin for rounding. */
    boolean isPositiveDefinite() {
        return xx > 0 && xx * yy > xy * xy && determinant() > 1e-12 * Math.pow(xx + yy + zz, 3);
    }

    private double determinant() {
        return rowX().dot(rowY().cross(rowZ()));
    }

    private Vector3 rowX() {
        return new Vector3(xx, xy, xz);
    }

    private Vector3 rowY() {
        return new Vector3(xy, yy, yz);
    }

    private Vector3 rowZ() {
        return new Vector3(xz, yz, zz);
    }
}
