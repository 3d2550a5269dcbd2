package lehr.eit.imaging.internal.complex;

import java.util.Arrays;
import java.util.function.Function;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.inverse.Measurement;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;

/**
 * The phases of the uniform body that fits complex readings best, by the secant method of {@link UniformFit}.
 *
 * @param phase of its admittivity, in radians
 * @param contactPhase of its contact impedance times that admittivity
 */
public record ComplexUniformFit(double phase, double contactPhase) {
    private static final int MOST_STEPS = 6;

    /** The contact impedance times the admittivity is a length. These are shares of the body's size. */
    private static final double FIRST_LENGTH = 0.02;

    private static final double SECOND_LENGTH = 0.004;
    private static final double LEAST_LENGTH = 1e-4;
    private static final double MOST_LENGTH = 1;

    /** Short of a right angle, so that the contacts keep a resistance. */
    private static final double MOST_CONTACT_PHASE = 1.4;

    /** The fit stops when a step would change the length by less than this share. */
    private static final double TOLERANCE = 0.01;

    /** From the two parts of a frame, which lack the same readings. */
    public static ComplexUniformFit of(Measurement real, Measurement imaginary) {
        Phasors data = Phasors.of(real.values().toArray(), imaginary.values().toArray());
        Mesh mesh = real.body().mesh();
        ForwardModel forward = new ForwardModel(real.body());
        Function<Complex, Phasors> model = length -> forward.potentials(
                        constant(mesh.elementCount(), Complex.ONE),
                        constant(mesh.electrodeCount(), length.times(mesh.size())),
                        real.currents())
                .map(part -> Vectors.plus(
                        new PatternTable(mesh.electrodeCount(), part)
                                .weighted(real.channels())
                                .toArray(),
                        0,
                        data.real()));
        Complex earlierLength = new Complex(FIRST_LENGTH, 0);
        Complex length = new Complex(SECOND_LENGTH, 0);
        Phasors earlier = model.apply(earlierLength);
        Phasors latest = model.apply(length);
        for (int step = 0; step < MOST_STEPS; step++) {
            Complex next = bounded(
                    length.plus(share(data, latest, earlier.minus(latest)).times(earlierLength.minus(length))));
            if (!(next.minus(length).abs() > TOLERANCE * length.abs())) {
                break;
            }
            earlier = latest;
            earlierLength = length;
            length = next;
            latest = model.apply(length);
        }
        return new ComplexUniformFit(-dot(latest, data).phase(), length.phase());
    }

    /** Least squares for data = a base + b slope. Gives b / a. */
    private static Complex share(Phasors data, Phasors base, Phasors slope) {
        Complex onBase = dot(base, data);
        Complex onSlope = dot(slope, data);
        Complex cross = dot(base, slope);
        return dot(base, base)
                .times(onSlope)
                .minus(cross.conjugate().times(onBase))
                .over(dot(slope, slope).times(onBase).minus(cross.times(onSlope)));
    }

    private static Complex bounded(Complex length) {
        return Complex.polar(
                Math.max(LEAST_LENGTH, Math.min(MOST_LENGTH, length.abs())),
                Math.max(-MOST_CONTACT_PHASE, Math.min(MOST_CONTACT_PHASE, length.phase())));
    }

    /** The Hermitian inner product over the readings that there are. */
    private static Complex dot(Phasors first, Phasors second) {
        return new Complex(
                sum(first.real(), second.real()) + sum(first.imaginary(), second.imaginary()),
                sum(first.real(), second.imaginary()) - sum(first.imaginary(), second.real()));
    }

    private static double sum(double[] first, double[] second) {
        return Arrays.stream(Vectors.product(first, second))
                .filter(Double::isFinite)
                .sum();
    }

    private static Phasors constant(int count, Complex value) {
        return Phasors.of(Vectors.of(count, i -> value.re()), Vectors.of(count, i -> value.im()));
    }
}
