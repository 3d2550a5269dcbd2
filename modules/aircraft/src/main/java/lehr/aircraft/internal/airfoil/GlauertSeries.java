package lehr.aircraft.internal.airfoil;

import java.util.Arrays;

/**
 * A mean line's slope as the cosine series of thin-airfoil theory, in t where x = (1 - cos t) / 2 (Glauert, The
 * Elements of Aerofoil and Airscrew Theory). Its first three terms fix the lift and the moment. Immutable.
 */
public final class GlauertSeries implements MeanLine {
    private static final int TERMS = 16;
    private static final int SAMPLES = 400;

    private final double[] terms;

    private GlauertSeries(double[] terms) {
        this.terms = terms;
    }

    /** The series of a mean line, by the midpoint rule. */
    public static GlauertSeries of(MeanLine line) {
        double[] terms = new double[TERMS];
        for (int i = 0; i < SAMPLES; i++) {
            double t = Math.PI * (i + 0.5) / SAMPLES;
            double slope = line.slope((1 - Math.cos(t)) / 2);
            for (int n = 0; n < TERMS; n++) {
                terms[n] += (n == 0 ? 1 : 2) * slope * Math.cos(n * t) / SAMPLES;
            }
        }
        return new GlauertSeries(terms);
    }

    /**
     * The series truncated to the terms that this many cosine-spaced panels resolve. Two or more panels then reproduce
     * the whole line's lift and moment, which the raw slope at so few control points would not.
     */
    public MeanLine resolvedBy(int panels) {
        return new GlauertSeries(Arrays.copyOf(terms, Math.min(terms.length, panels + 1)));
    }

    /** By Clenshaw's recurrence. */
    @Override
    public double slope(double x) {
        double cosine = 1 - 2 * x;
        double next = 0;
        double afterNext = 0;
        for (int n = terms.length - 1; n > 0; n--) {
            double sum = terms[n] + 2 * cosine * next - afterNext;
            afterNext = next;
            next = sum;
        }
        return terms[0] + cosine * next - afterNext;
    }

    /** The zero-lift angle of attack, in radians. */
    public double zeroLiftAngle() {
        return terms[0] - terms[1] / 2;
    }

    /** The moment coefficient about the quarter chord. */
    public double moment() {
        return Math.PI / 4 * (terms[2] - terms[1]);
    }
}
