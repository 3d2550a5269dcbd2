package lehr.aircraft.search.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.selection.Gain;
import lehr.aircraft.internal.sqp.Sample;
import lehr.aircraft.internal.sqp.TrustRegionSqp;
import lehr.aircraft.rules.Score;
import lehr.aircraft.search.DesignSpace;
import lehr.aircraft.search.Optimum;
import org.hipparchus.exception.MathRuntimeException;

/** The Lagrange multipliers of the paper's problem at a winner, with the payload as one more variable. */
public final class PaperSensitivity {
    private static final double TOLERANCE = 5e-5;
    private static final int BUDGET = 400;

    /** The share of each parameter's range within which the multipliers are sought. */
    private static final double NEAR = 0.03;

    private final DesignSpace space;
    private final Evaluation winner;
    private final List<Parameter> free;
    private double[] corrections = new double[0];
    private int spent;

    private PaperSensitivity(Optimum optimum) {
        space = optimum.space();
        winner = optimum.best();
        free = Parameter.ALL.stream()
                .filter(parameter -> space.lower(parameter) < space.upper(parameter))
                .toList();
    }

    /** What each active limit costs. An infeasible design has none. */
    public static List<Gain> gains(Optimum optimum) {
        return optimum.best().feasible() ? new PaperSensitivity(optimum).gains() : List.of();
    }

    private List<Gain> gains() {
        Design design = winner.airframe().design();
        double[] start = new double[free.size() + 1];
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        for (int j = 0; j < free.size(); j++) {
            Parameter parameter = free.get(j);
            start[j] = (design.get(parameter) - space.lower(parameter))
                    / (space.upper(parameter) - space.lower(parameter));
            lower[j] = Math.max(0, start[j] - NEAR);
            upper[j] = Math.min(1, start[j] + NEAR);
        }
        start[free.size()] = 1;
        lower[free.size()] = 0.5;
        upper[free.size()] = 1.5;
        List<Constraint> fine = winner.margins().stream()
                .map(margin -> Constraint.of(margin, ""))
                .toList();
        List<Margin> coarse =
                new Evaluation(design, space.rules(), Fidelity.COARSE).finish().marginsWith(winner.payload());
        corrections = IntStream.range(0, fine.size())
                .mapToDouble(i -> fine.get(i).relative()
                        - Constraint.of(coarse.get(i), "").relative())
                .toArray();
        TrustRegionSqp sqp =
                new TrustRegionSqp(this::sample, start, sample(start).orElseThrow(), lower, upper);
        sqp.run(TOLERANCE, Double.NEGATIVE_INFINITY, -1e-3, count -> spent + count < BUDGET);
        return Gain.of(fine, sqp.multipliers(), space.rules().score().range());
    }

    private Optional<Sample> sample(double[] x) {
        spent++;
        Design design = winner.airframe().design();
        for (int j = 0; j < free.size(); j++) {
            Parameter parameter = free.get(j);
            design = design.with(
                    parameter, space.lower(parameter) + x[j] * (space.upper(parameter) - space.lower(parameter)));
        }
        double payload = x[free.size()] * winner.payload();
        try {
            Evaluation found = new Evaluation(design, space.rules(), Fidelity.COARSE).finish();
            List<Margin> margins = found.marginsWith(payload);
            Score score = space.rules().score();
            return Optional.of(new Sample(
                    score.of(
                                    payload,
                                    found.masses().empty(),
                                    found.airframe().span(),
                                    found.airframe().area())
                            / score.range(),
                    IntStream.range(0, corrections.length)
                            .mapToDouble(i -> Constraint.of(margins.get(i), "").relative() + corrections[i])
                            .toArray()));
        } catch (IllegalArgumentException | MathRuntimeException unsolvable) {
            return Optional.empty();
        }
    }
}
