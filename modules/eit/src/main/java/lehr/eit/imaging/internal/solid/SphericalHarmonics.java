package lehr.eit.imaging.internal.solid;

/** The real spherical harmonics of degrees 2 to 4, each with a mean square of 1 over the sphere. */
final class SphericalHarmonics {
    static final int COUNT = 21;

    private static final double ROOT_5 = Math.sqrt(5);
    private static final double ROOT_15 = Math.sqrt(15);
    private static final double ROOT_35 = Math.sqrt(35);

    private SphericalHarmonics() {}

    static int degree(int index) {
        return index < 5 ? 2 : index < 12 ? 3 : 4;
    }

    /** Their values at a unit vector. */
    static double[] at(double x, double y, double z) {
        double zz = z * z;
        // The real and imaginary parts of (x + iy)^m.
        double cos2 = x * x - y * y;
        double sin2 = 2 * x * y;
        double cos3 = x * cos2 - y * sin2;
        double sin3 = x * sin2 + y * cos2;
        double p31 = Math.sqrt(21 / 8.0) * (5 * zz - 1);
        double p32 = Math.sqrt(105) / 2 * z;
        double p33 = Math.sqrt(35 / 8.0);
        double p41 = 3 * Math.sqrt(5 / 8.0) * z * (7 * zz - 3);
        double p42 = 3 * ROOT_5 / 4 * (7 * zz - 1);
        double p43 = 3 * p33 * z;
        return new double[] {
            ROOT_5 / 2 * (3 * zz - 1),
            ROOT_15 * z * x,
            ROOT_15 * z * y,
            ROOT_15 / 2 * cos2,
            ROOT_15 / 2 * sin2,
            Math.sqrt(7) / 2 * z * (5 * zz - 3),
            p31 * x,
            p31 * y,
            p32 * cos2,
            p32 * sin2,
            p33 * cos3,
            p33 * sin3,
            3 / 8.0 * (35 * zz * zz - 30 * zz + 3),
            p41 * x,
            p41 * y,
            p42 * cos2,
            p42 * sin2,
            p43 * cos3,
            p43 * sin3,
            3 * ROOT_35 / 8 * (x * cos3 - y * sin3),
            3 * ROOT_35 / 8 * (x * sin3 + y * cos3)
        };
    }
}
