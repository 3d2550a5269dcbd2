package lehr.aircraft.internal.propulsion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lehr.aircraft.internal.airfoil.Curve;

/** A propeller's coefficients CT and CP against the advance ratio J, at one speed of rotation. Immutable. */
public final class PropellerSweep {
    private static final double STEP = 0.0125;
    private static final int POINTS = 161;

    /** Past the data CT falls at least this steeply in J, which is a little more than measured propellers show. */
    private static final double LEAST_FALL = 0.25;

    /** There CP falls by this share of the useful power that is lost. */
    private static final double POWER_SAVED = 0.5;

    private static final double LEAST_POWER = 0.002;

    public final double rpm;

    /** The greatest advance ratio of its data. */
    public final double dataEnd;

    private final double[] thrust = new double[POINTS];
    private final double[] power = new double[POINTS];

    /** One row of a table. */
    public record Sample(double advanceRatio, double thrust, double power) {}

    /** From one or more samples, by strictly rising advance ratio. */
    public PropellerSweep(double rpm, List<Sample> samples) {
        this.rpm = rpm;
        double[] ratios = samples.stream().mapToDouble(Sample::advanceRatio).toArray();
        Curve ofThrust =
                new Curve(ratios, samples.stream().mapToDouble(Sample::thrust).toArray());
        Curve ofPower =
                new Curve(ratios, samples.stream().mapToDouble(Sample::power).toArray());
        dataEnd = ofThrust.last();
        double fall = Math.max(LEAST_FALL, (ofThrust.at(dataEnd - 0.1) - ofThrust.at(dataEnd)) / 0.1);
        for (int i = 0; i < POINTS; i++) {
            double ratio = i * STEP;
            double lost = fall * Math.max(0, ratio - dataEnd);
            thrust[i] = ofThrust.at(ratio) - lost;
            power[i] = Math.max(LEAST_POWER, ofPower.at(ratio) - POWER_SAVED * ratio * lost);
        }
    }

    /**
     * An estimate for a thin two-bladed electric propeller of this pitch over diameter. CT follows one curve of J over
     * the J of no thrust, and CP is momentum theory's plus a loss. Both are fitted to the UIUC database's APC 16x8E,
     * and their trends in pitch to its 10x7SF.
     */
    public static PropellerSweep estimated(double pitchRatio) {
        double noThrust = 1.15 * pitchRatio + 0.05;
        double atRest = 0.115 * Math.tanh(2.38 * pitchRatio);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i <= 40; i++) {
            double share = i / 40.0;
            double ratio = share * noThrust;
            double thrust = atRest * (1 - share * (0.014 + share * (1.456 - share * 0.47)));
            double ideal = thrust * (ratio / 2 + Math.sqrt(ratio * ratio / 4 + 2 * Math.max(0, thrust) / Math.PI));
            double profile = (0.0042 + share * (-0.0094 + share * 0.0113)) * Math.pow(2 * pitchRatio, 1.5);
            // Steep blades are stalled at low J.
            double stall = 0.055 * Math.max(0, pitchRatio - 0.5) * (1 - share) * (1 - share);
            samples.add(new Sample(ratio, thrust, ideal + profile + stall));
        }
        return new PropellerSweep(0, samples);
    }

    /** At another rpm, and scaled to this CT and CP at rest. */
    public PropellerSweep scaledTo(double otherRpm, double thrustAtRest, double powerAtRest) {
        double ofThrust = thrustAtRest / thrust(0);
        double ofPower = powerAtRest / power(0);
        return new PropellerSweep(
                otherRpm,
                IntStream.rangeClosed(0, (int) (dataEnd / STEP))
                        .mapToObj(i -> new Sample(i * STEP, ofThrust * thrust(i * STEP), ofPower * power(i * STEP)))
                        .toList());
    }

    /** CT. */
    public double thrust(double advanceRatio) {
        return at(thrust, advanceRatio);
    }

    /** CP. */
    public double power(double advanceRatio) {
        return at(power, advanceRatio);
    }

    private static double at(double[] table, double advanceRatio) {
        double place = Math.max(0, Math.min(POINTS - 1.000001, advanceRatio / STEP));
        int below = (int) place;
        return table[below] + (place - below) * (table[below + 1] - table[below]);
    }
}
