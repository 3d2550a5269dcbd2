package lehr.eit.forward;

import java.util.function.UnaryOperator;
import lehr.eit.math.internal.algebra.Vectors;

/** Complex numbers, such as voltages under a current exp(jwt), as their real and imaginary parts. Immutable. */
public final class Phasors {
    private final double[] real;
    private final double[] imaginary;

    private Phasors(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Copies of these parts, which are equally long. */
    public static Phasors of(double[] real, double[] imaginary) {
        if (real.length != imaginary.length) {
            throw new IllegalArgumentException(
                    "found " + real.length + " real parts and " + imaginary.length + " imaginary parts");
        }
        return new Phasors(real.clone(), imaginary.clone());
    }

    /** The real parts. */
    public double[] real() {
        return real.clone();
    }

    /** The imaginary parts. */
    public double[] imaginary() {
        return imaginary.clone();
    }

    /** Each number times re + j im. */
    public Phasors times(double re, double im) {
        return new Phasors(
                Vectors.of(real.length, i -> re * real[i] - im * imaginary[i]),
                Vectors.of(real.length, i -> re * imaginary[i] + im * real[i]));
    }

    /** The elementwise sum. */
    public Phasors plus(Phasors other) {
        return new Phasors(Vectors.plus(real, 1, other.real), Vectors.plus(imaginary, 1, other.imaginary));
    }

    /** The elementwise difference. */
    public Phasors minus(Phasors other) {
        return new Phasors(Vectors.plus(real, -1, other.real), Vectors.plus(imaginary, -1, other.imaginary));
    }

    /** The result of a real linear map, which acts on each part alone. */
    public Phasors map(UnaryOperator<double[]> linear) {
        return of(linear.apply(real()), linear.apply(imaginary()));
    }

    /** The root mean square of the finite magnitudes. */
    public double rms() {
        return StrictMath.hypot(Vectors.rms(real), Vectors.rms(imaginary));
    }
}
