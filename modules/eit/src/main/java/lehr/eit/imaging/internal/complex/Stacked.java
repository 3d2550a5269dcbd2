package lehr.eit.imaging.internal.complex;

import java.util.Arrays;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;

/** Complex vectors as real ones, for the searches: all real parts, and then all imaginary parts. */
public final class Stacked {
    private Stacked() {}

    /** One array after the other. */
    public static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The real vector of a complex one. */
    public static double[] of(Phasors values) {
        return join(values.real(), values.imaginary());
    }

    /** The complex vector of a real one. */
    public static Phasors split(double[] stacked) {
        int half = stacked.length / 2;
        return Phasors.of(Arrays.copyOf(stacked, half), Arrays.copyOfRange(stacked, half, stacked.length));
    }

    /** One entry of that. */
    public static Complex entry(double[] stacked, int index) {
        return new Complex(stacked[index], stacked[stacked.length / 2 + index]);
    }
}
