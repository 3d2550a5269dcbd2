package lehr.eit.inverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.inverse.internal.solver.Readings;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.files.InputException;

/**
 * The best homogeneous fit: the one conductivity and one contact impedance that match a measurement in least squares.
 * Annealing starts there, and it sets the scale of every default.
 *
 * @param conductivity S/m
 * @param contactImpedance ohm m², the same on every electrode
 * @param misfit the 2-norm of its residual, in ohms
 * @param dataNorm the 2-norm of the readings, in ohms
 * @param modelled its own values, laid out as the measurement's
 */
public record UniformFit(
        double conductivity, double contactImpedance, double misfit, double dataNorm, PatternTable modelled) {
    /** What to tell a user whose voltages no uniform body explains. */
    public static final String NO_FIT =
            "the voltages do not fit the currents: expected the potential to rise where current enters."
                    + " Check their sign, and that both files list patterns and electrodes in the same order";

    private static final int MOST_STEPS = 8;
    /** A uniform body misses real tanks by a tenth of the data, and unrelated data by nearly all of it. */
    private static final double GREATEST_RELATIVE_MISFIT = 0.9;
    /** Bounds on the length z s (contact impedance times conductivity), as fractions of the body's size. */
    private static final Bounds CONTACT_LENGTH = new Bounds(1e-4, 10);

    // The secant method's two starting lengths, as such fractions.
    private static final double FIRST_LENGTH = 0.02;
    private static final double SECOND_LENGTH = 0.004;

    /** The fit stops when a step would change the length by less than this fraction. */
    private static final double LENGTH_TOLERANCE = 0.02;

    /**
     * The fit.
     *
     * @throws InputException if the voltages cannot belong to these currents
     */
    public static UniformFit of(Measurement measurement) {
        return ifAny(measurement).orElseThrow(() -> new InputException(NO_FIT));
    }

    /**
     * Fits one conductivity s and one contact impedance z by a secant method; empty if no uniform body fits. The
     * readings are r(s z)/s, and r is nearly linear, so each step fits the data by the secant of r through the last two
     * values of s z.
     */
    public static Optional<UniformFit> ifAny(Measurement measurement) {
        Assembly assembly = measurement.assembly();
        Mesh mesh = measurement.body().mesh();
        ExactSolve solve = new ExactSolve(assembly.system(assembly.elements(), mesh.elementCount()));
        Readings readings = measurement.readings();
        double[] coefficients = new double[mesh.elementCount() + mesh.electrodeCount()];
        Arrays.fill(coefficients, 1);
        DoubleFunction<double[]> model = length -> {
            Arrays.fill(coefficients, mesh.elementCount(), coefficients.length, 1 / length);
            return readings.predict(solve.impedance(coefficients));
        };
        double[] data = readings.data();
        double size = mesh.size();
        double earlierLength = FIRST_LENGTH * size;
        double[] earlier = model.apply(earlierLength);
        double length = SECOND_LENGTH * size;
        double[] latest = model.apply(length);
        for (int step = 0; step < MOST_STEPS; step++) {
            double next = size * CONTACT_LENGTH.clamp(secantStep(data, earlier, earlierLength, latest, length) / size);
            if (!(Math.abs(next - length) > LENGTH_TOLERANCE * length)) {
                break;
            }
            earlier = latest;
            earlierLength = length;
            length = next;
            latest = model.apply(length);
        }
        double resistivity = Vectors.dot(data, latest) / Vectors.dot(latest, latest);
        double misfit = Math.sqrt(Math.max(0, Vectors.dot(data, data) - resistivity * Vectors.dot(data, latest)));
        if (!(resistivity > 0 && misfit < GREATEST_RELATIVE_MISFIT * readings.norm())) {
            return Optional.empty();
        }
        return Optional.of(new UniformFit(
                1 / resistivity,
                length * resistivity,
                misfit,
                readings.norm(),
                measurement.inVolts(latest).scaled(resistivity)));
    }

    /** The misfit as a share of the readings' norm. */
    public double relativeMisfit() {
        return misfit / dataNorm;
    }

    /** Least squares for data = a earlier + b latest; the weights a and b then interpolate the two lengths. */
    private static double secantStep(
            double[] data, double[] earlier, double earlierLength, double[] latest, double length) {
        double cross = Vectors.dot(earlier, latest);
        double a = Vectors.dot(data, earlier) * Vectors.dot(latest, latest) - Vectors.dot(data, latest) * cross;
        double b = Vectors.dot(data, latest) * Vectors.dot(earlier, earlier) - Vectors.dot(data, earlier) * cross;
        return a + b > 0 ? (a * earlierLength + b * length) / (a + b) : length;
    }
}
