package lehr.eit.imaging;

import java.util.Arrays;

/** The closed surface of a solid object, as triangles whose corners run anticlockwise seen from outside. Immutable. */
public final class Surface {
    private final double[] coordinates;
    private final int[] triangles;

    private Surface(double[] coordinates, int[] triangles) {
        this.coordinates = coordinates;
        this.triangles = triangles;
    }

    /** Copies of these values, laid out as {@link #coordinates} and {@link #triangles} give them. */
    public static Surface of(double[] coordinates, int[] triangles) {
        if (coordinates.length % 3 != 0
                || triangles.length % 3 != 0
                || Arrays.stream(triangles).anyMatch(point -> point < 0 || point >= coordinates.length / 3)) {
            throw new IllegalArgumentException("expected three coordinates a point, and three points a triangle");
        }
        return new Surface(coordinates.clone(), triangles.clone());
    }

    /** The x, y and z of each point in turn, in metres. */
    public double[] coordinates() {
        return coordinates.clone();
    }

    /** The three points of each triangle in turn, counted from 0. */
    public int[] triangles() {
        return triangles.clone();
    }
}
