package lehr.eit.study;

import java.util.function.UnaryOperator;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates the errors that the KTC2023 training frames show, at about their sizes: current and gain errors that also
 * drift, a common-mode voltage that leaks into the channels, noise, and a few outliers.
 */
final class FlawedInstrument {
    private static final double CURRENT_ERROR = 0.025;
    private static final double GAIN_ERROR = 0.008;
    private static final double DRIFT = 0.0008;
    private static final double LEAK = 0.02;
    private static final double COMMON_MODE_DRIFT = 0.03;

    /** As shares of the readings' root mean square, and of the reading itself. */
    private static final double NOISE = 1.5e-4;

    private static final double RELATIVE_NOISE = 2e-4;
    private static final double OUTLIER_SHARE = 0.002;

    /** An outlier's noise is this many times the usual. */
    private static final double OUTLIER_FACTOR = 50;

    /** The leaks' relative change between frames. */
    private static final double LEAK_DRIFT = 0.02;

    private final Protocol protocol;
    private final double[] currents;
    private final double[] gains;
    private final double[] leaks;

    FlawedInstrument(Protocol protocol, UniformRandomProvider random) {
        this.protocol = protocol;
        int electrodes = protocol.currents().electrodes();
        currents = varied(protocol.currents().toArray(), CURRENT_ERROR, random);
        gains = varied(Vectors.of(electrodes, e -> 1), GAIN_ERROR, random);
        leaks = Vectors.scaled(LEAK, Vectors.normal(electrodes, random));
    }

    /** One frame of a body, given its potentials for any currents. */
    double[] frame(UnaryOperator<PatternTable> body, UniformRandomProvider random) {
        int electrodes = gains.length;
        PatternTable driven = new PatternTable(electrodes, varied(currents, DRIFT, random)).centred();
        PatternTable potentials = body.apply(driven);
        double[] gain = varied(gains, DRIFT, random);
        double[] leak = varied(leaks, LEAK_DRIFT, random);
        // The electrode that the current leaves by is held at ground.
        double[] commonMode = varied(
                Vectors.of(
                        driven.patterns(),
                        p -> -potentials.get(p, Vectors.greatest(Vectors.scaled(-1, driven.row(p))))),
                COMMON_MODE_DRIFT,
                random);
        double[] clean = protocol.read(new PatternTable(
                electrodes,
                Vectors.of(
                        currents.length,
                        i -> gain[i % electrodes] * potentials.get(i / electrodes, i % electrodes)
                                + leak[i % electrodes] * commonMode[i / electrodes] / 2)));
        double size = Vectors.rms(clean);
        double[] noise = Vectors.normal(clean.length, random);
        return Vectors.of(
                clean.length,
                i -> clean[i]
                        + noise[i]
                                * (NOISE * size + RELATIVE_NOISE * Math.abs(clean[i]))
                                * (random.nextDouble() < OUTLIER_SHARE ? OUTLIER_FACTOR : 1));
    }

    /** Each value with a Gaussian relative error of this standard deviation. */
    static double[] varied(double[] values, double share, UniformRandomProvider random) {
        return Vectors.plus(values, share, Vectors.product(values, Vectors.normal(values.length, random)));
    }
}
