package lehr.aircraft.internal.lattice;

/** A running sum of forces, and of their moments about the origin. */
final class Resultant {
    private double x;
    private double y;
    private double z;
    private double aboutX;
    private double aboutY;
    private double aboutZ;

    void add(Vector3 point, Vector3 force) {
        add(point.x(), point.y(), point.z(), force.x(), force.y(), force.z());
    }

    /** The same without vectors, for the loop over the panels. */
    void add(double atX, double atY, double atZ, double forceX, double forceY, double forceZ) {
        x += forceX;
        y += forceY;
        z += forceZ;
        aboutX += atY * forceZ - atZ * forceY;
        aboutY += atZ * forceX - atX * forceZ;
        aboutZ += atX * forceY - atY * forceX;
    }

    void add(Resultant other) {
        x += other.x;
        y += other.y;
        z += other.z;
        aboutX += other.aboutX;
        aboutY += other.aboutY;
        aboutZ += other.aboutZ;
    }

    Vector3 force() {
        return new Vector3(x, y, z);
    }

    Vector3 moment(Vector3 about) {
        return new Vector3(aboutX, aboutY, aboutZ).minus(about.cross(force()));
    }

    /** Adds the force and then the moment to six entries of an array. */
    void addTo(double[] sums, int first) {
        sums[first] += x;
        sums[first + 1] += y;
        sums[first + 2] += z;
        sums[first + 3] += aboutX;
        sums[first + 4] += aboutY;
        sums[first + 5] += aboutZ;
    }
}
