package lehr.aircraft.internal.lattice;

/** A point or a direction. */
public record Vector3(double x, double y, double z) {
    /** The origin. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** This plus a multiple of another. */
    public Vector3 plus(double scale, Vector3 other) {
        return new Vector3(x + scale * other.x, y + scale * other.y, z + scale * other.z);
    }

    /** This less another. */
    public Vector3 minus(Vector3 other) {
        return plus(-1, other);
    }

    /** The cross product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The dot product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** A multiple. */
    public Vector3 times(double scale) {
        return new Vector3(scale * x, scale * y, scale * z);
    }

    /** Its length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Its x, y and z. */
    public double[] toArray() {
        return new double[] {x, y, z};
    }

    /** Its direction. */
    public Vector3 unit() {
        return ZERO.plus(1 / Math.sqrt(dot(this)), this);
    }

    /** This far along x. */
    public Vector3 aft(double distance) {
        return new Vector3(x + distance, y, z);
    }

    Vector3 mirrored(double plane) {
        return new Vector3(x, 2 * plane - y, z);
    }

    /** Its length as seen along x. */
    public double acrossStream() {
        return Math.sqrt(y * y + z * z);
    }
}
