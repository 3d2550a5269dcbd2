package lehr.eit.forward.internal.fem;

/** A complex number, with arithmetic that gives the same bits on every machine. */
public record Complex(double re, double im) {
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex I = new Complex(0, 1);

    /** From a magnitude and a phase in radians. */
    public static Complex polar(double magnitude, double phase) {
        return new Complex(magnitude * StrictMath.cos(phase), magnitude * StrictMath.sin(phase));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(double factor) {
        return new Complex(factor * re, factor * im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex over(Complex other) {
        return times(other.conjugate()).times(1 / (other.re * other.re + other.im * other.im));
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** In radians, from -pi to pi. */
    public double phase() {
        return StrictMath.atan2(im, re);
    }

    public Complex exp() {
        return polar(StrictMath.exp(re), im);
    }
}
