package lehr.eit.check;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.eit.forward.PatternTable;
import lehr.eit.inverse.Measurement;

/**
 * The reciprocity error of a frame. The Neumann-to-Dirichlet map of any body is symmetric, so the transfer impedance
 * I_q . U_p equals I_p . U_q, for the currents I and potentials U of patterns p and q. No model is needed.
 */
final class Reciprocity {
    private static final double ZERO = 1e-6;

    /** A pattern's net current into each component of electrodes must be within this fraction of its drive. */
    private static final double BALANCE_TOLERANCE = 2e-3;

    private final Measurement measurement;
    private final int electrodes;

    Reciprocity(Measurement measurement) {
        this.measurement = measurement;
        electrodes = measurement.currents().electrodes();
    }

    /**
     * The root mean square difference between reciprocal transfer impedances, relative to their own. Empty if the
     * readings give no such pair.
     */
    OptionalDouble error() {
        double[][] transferImpedances = IntStream.range(
                        0, measurement.currents().patterns())
                .mapToObj(this::transferImpedances)
                .toArray(double[][]::new);
        double differences = 0;
        double sizes = 0;
        for (int p = 0; p < transferImpedances.length; p++) {
            for (int q = 0; q < p; q++) {
                double mean = (transferImpedances[p][q] + transferImpedances[q][p]) / 2;
                differences +=
                        Double.isNaN(mean) ? 0 : Math.pow(transferImpedances[p][q] - transferImpedances[q][p], 2);
                sizes += Double.isNaN(mean) ? 0 : mean * mean;
            }
        }
        // Trigonometric patterns on a round tank give transfer impedances of nearly zero, so the diagonal ones set a
        // floor on the scale.
        double own = IntStream.range(0, transferImpedances.length)
                .mapToDouble(p -> transferImpedances[p][p] * transferImpedances[p][p])
                .filter(Double::isFinite)
                .sum();
        return sizes > 0
                ? OptionalDouble.of(Math.sqrt(differences / Math.max(sizes, own / 2)))
                : OptionalDouble.empty();
    }

    /** The transfer impedances from one pattern to each, in ohms; NaN where its readings do not determine one. */
    private double[] transferImpedances(int pattern) {
        double[] potential = new double[electrodes];
        int[] component = IntStream.range(0, electrodes).toArray();
        int[] present = IntStream.range(0, measurement.channels().patterns())
                .filter(channel -> !Double.isNaN(measurement.values().get(pattern, channel)))
                .toArray();
        for (int i = 0; i < present.length; i++) {
            double[] weights = measurement.channels().row(present[i]);
            double value = measurement.values().get(pattern, present[i]);
            // Channels against a common mean give a pair's difference only when one is taken from another.
            if (!join(weights, value, potential, component) && i > 0) {
                double[] earlier = measurement.channels().row(present[i - 1]);
                Arrays.setAll(weights, e -> weights[e] - earlier[e]);
                join(weights, value - measurement.values().get(pattern, present[i - 1]), potential, component);
            }
        }
        PatternTable currents = measurement.currents();
        double flow = currents.flow(pattern);
        return IntStream.range(0, currents.patterns())
                .mapToDouble(other -> {
                    double[] net = new double[electrodes];
                    double sum = 0;
                    for (int e = 0; e < electrodes; e++) {
                        net[component[e]] += currents.get(other, e);
                        sum += currents.get(other, e) * potential[e];
                    }
                    double otherFlow = currents.flow(other);
                    return Arrays.stream(net).allMatch(left -> Math.abs(left) <= BALANCE_TOLERANCE * otherFlow)
                            ? sum / (flow * otherFlow)
                            : Double.NaN;
                })
                .toArray();
    }

    /** If the weights are those of a pair, merges both electrodes' components by shifting one's potentials. */
    private boolean join(double[] weights, double value, double[] potential, int[] component) {
        int[] pair = IntStream.range(0, electrodes)
                .filter(e -> Math.abs(weights[e]) > ZERO)
                .toArray();
        if (pair.length == 2 && component[pair[0]] != component[pair[1]]) {
            int moved = component[pair[1]];
            double shift = potential[pair[0]] - value / weights[pair[0]] - potential[pair[1]];
            for (int e = 0; e < electrodes; e++) {
                potential[e] += component[e] == moved ? shift : 0;
                component[e] = component[e] == moved ? component[pair[0]] : component[e];
            }
        }
        return pair.length == 2;
    }
}
