package lehr.aircraft.rules;

import java.util.List;
import lehr.files.Numbers;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Names;

/** A competition's formula. More payload must never score less, since the search's bounds rely on that. */
public final class Score {
    private static final List<String> VARIABLES =
            List.of("payload", "empty_mass", "span", "wing_area", "prediction_error");
    private static final int SAMPLES = 100;

    private final Formula formula;
    private final double predictionError;
    private final double range;

    /**
     * Parses a formula, and tries it on aircraft up to the greatest mass.
     *
     * @throws IllegalArgumentException if it is malformed, has no value, or does not rise with the payload
     */
    public Score(String text, double predictionError, double greatestMass) {
        formula = Formula.parse(text, Names.builtIn(VARIABLES));
        this.predictionError = predictionError;
        range = of(0.8 * greatestMass, 0.2 * greatestMass, 2.5, 1)
                - of(0.01 * greatestMass, 0.2 * greatestMass, 2.5, 1);
        for (double share : new double[] {0.05, 0.15, 0.4}) {
            double before = Double.NEGATIVE_INFINITY;
            for (int i = 1; i <= SAMPLES; i++) {
                double payload = (1 - share) * greatestMass * i / SAMPLES;
                double score = of(payload, share * greatestMass, 1 + 6 * share, 0.5 + 2 * share);
                if (!Double.isFinite(score) || score < before) {
                    throw new IllegalArgumentException(
                            "the score " + (Double.isFinite(score) ? "falls" : "has no value") + " at a payload of "
                                    + Numbers.rounded(payload, 3) + " kg; expected points that rise with the payload");
                }
                before = score;
            }
        }
        if (!(range > 0)) {
            throw new IllegalArgumentException("the score does not rise with the payload");
        }
    }

    /** The points for this aircraft and load. */
    public double of(double payload, double emptyMass, double span, double wingArea) {
        return formula.evaluate(payload, emptyMass, span, wingArea, predictionError);
    }

    /**
     * The score's range, from almost no payload to the most that the rules allow. Temperatures and penalties are scaled
     * by it.
     */
    public double range() {
        return range;
    }
}
