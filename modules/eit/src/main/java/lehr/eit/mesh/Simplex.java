package lehr.eit.mesh;

import java.util.Arrays;

/** Lengths, areas, volumes and shape-function gradients of an edge, a triangle or a tetrahedron. */
public final class Simplex {
    private final double[][] corners;

    Simplex(double[] coordinates, int[] nodes) {
        corners = new double[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            corners[i] = Arrays.copyOfRange(coordinates, 3 * nodes[i], 3 * nodes[i] + 3);
        }
    }

    /** Its length, area or volume. */
    public double measure() {
        double[] first = edge(0, 1);
        if (corners.length == 2) {
            return Math.sqrt(dot(first, first));
        }
        double[] normal = cross(first, edge(0, 2));
        return corners.length == 3 ? Math.sqrt(dot(normal, normal)) / 2 : Math.abs(dot(normal, edge(0, 3))) / 6;
    }

    /** The element stiffness matrix, row by row: the integrals of grad(phi_i) . grad(phi_j) over the element. */
    public double[] stiffness() {
        int count = corners.length;
        double[][] gradients = new double[count][];
        for (int i = 0; i < count; i++) {
            // The gradient is normal to the opposite side, and rises by 1 on the way from that side to the corner.
            int base = (i + 1) % count;
            double[] along = edge(base, (i + 2) % count);
            double[] up = edge(base, i);
            double[] normal = cross(along, count == 3 ? cross(up, along) : edge(base, (i + 3) % count));
            double rise = dot(normal, up);
            gradients[i] = new double[] {normal[0] / rise, normal[1] / rise, normal[2] / rise};
        }
        double measure = measure();
        double[] stiffness = new double[count * count];
        for (int i = 0; i < stiffness.length; i++) {
            stiffness[i] = measure * dot(gradients[i / count], gradients[i % count]);
        }
        return stiffness;
    }

    /** The smallest angle between two edges, in degrees. */
    public double smallestAngle() {
        double largestCosine = -1;
        for (int at = 0; at < corners.length; at++) {
            for (int i = 1; i < corners.length; i++) {
                for (int j = 1; j < i; j++) {
                    double[] a = edge(at, (at + i) % corners.length);
                    double[] b = edge(at, (at + j) % corners.length);
                    largestCosine = Math.max(largestCosine, dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
                }
            }
        }
        return Math.toDegrees(Math.acos(Math.min(1, largestCosine)));
    }

    /** The mean of its corners along one axis. */
    public double centre(int axis) {
        double sum = 0;
        for (double[] corner : corners) {
            sum += corner[axis];
        }
        return sum / corners.length;
    }

    boolean isFlat() {
        double longest = 0;
        for (int i = 0; i < corners.length; i++) {
            double[] edge = edge(i, (i + 1) % corners.length);
            longest = Math.max(longest, dot(edge, edge));
        }
        return !(measure() > 1e-10 * Math.pow(longest, (corners.length - 1) / 2.0));
    }

    private double[] edge(int from, int to) {
        double[] a = corners[from];
        double[] b = corners[to];
        return new double[] {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
