package lehr.aircraft.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.assessment.Limit;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.sqp.Sample;
import lehr.aircraft.internal.sqp.TrustRegionSqp;
import lehr.files.internal.Unit;

/** The best continuous variables for one set of parts, by SQP. Sizes are searched by their logarithms. */
final class LocalSearch {
    /** The normalised margin that every constraint keeps, so that a converged point is feasible. */
    static final double BACK_OFF = 2e-4;

    private static final double LOGARITHMIC_RATIO = 3;

    final Assessor assessor;
    final Components parts;
    private final Fidelity fidelity;
    private final Predicate<Limit.Group> counted;
    private final List<DesignVariable> variables;

    /** What is added to each constraint's normalised margin. */
    private double[] corrections = new double[0];

    private double reach = 1;

    /** Where a search ended. The slopes are the Lagrangian's, in the scaled variables. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Solution(double[] values, double objective, double violation, double[] multipliers, double[] slopes) {
        boolean feasible() {
            return violation == 0;
        }

        /** For comparing solutions that must be feasible. */
        double rank() {
            return objective - (feasible() ? 0 : 1) - 100 * violation;
        }
    }

    LocalSearch(Assessor assessor, Components parts, Fidelity fidelity, Predicate<Limit.Group> counted) {
        this.assessor = assessor;
        this.parts = parts;
        this.fidelity = fidelity;
        this.counted = counted;
        variables = assessor.problem.variables();
    }

    /** On the coarse lattice, under every constraint. */
    LocalSearch(Assessor assessor, Components parts) {
        this(assessor, parts, Fidelity.COARSE, group -> true);
    }

    /** Additive multi-fidelity correction: shifts each margin to the fine one of the same candidate, less a reserve. */
    void correctTo(Assessment fine, double reserve) {
        assessor.assess(fine.candidate, fidelity).ifPresent(coarse -> {
            corrections = new double[coarse.constraints.size()];
            Arrays.setAll(corrections, i -> {
                double difference = fine.constraints.get(i).relative()
                        - coarse.constraints.get(i).relative();
                return difference == 0 ? 0 : difference - reserve;
            });
        });
    }

    /** From now on, keeps the wings and the tail within this share of each scaled range from where a search starts. */
    void restrictTo(double share) {
        reach = share;
    }

    /** Within the problem's own bounds, with items split. */
    Solution relaxed(double[] start, double tolerance, double cutoff) {
        return solve(new Box(start, assessor.problem.lower(), assessor.problem.upper(), true), tolerance, cutoff);
    }

    Solution solve(Box box, double tolerance, double cutoff) {
        double[] start = box.start();
        Optional<Sample> first = box.apply(start);
        if (first.isEmpty()) {
            return new Solution(
                    box.values(start),
                    Double.NEGATIVE_INFINITY,
                    Double.MAX_VALUE,
                    new double[0],
                    new double[variables.size()]);
        }
        TrustRegionSqp sqp = new TrustRegionSqp(box, start, first.get(), box.lower, box.upper);
        sqp.run(tolerance, cutoff, -BACK_OFF, count -> assessor.left() >= count);
        double[] slopes = new double[variables.size()];
        double[] reduced = sqp.reducedGradient();
        for (int j = 0; j < reduced.length; j++) {
            slopes[box.free[j]] = reduced[j];
        }
        return new Solution(
                box.values(sqp.point()),
                sqp.sample().objective,
                sqp.sample().violation(-BACK_OFF),
                sqp.multipliers(),
                slopes);
    }

    Sample sample(Assessment assessment) {
        double[] margins = new double[assessment.constraints.size()];
        for (int i = 0; i < margins.length; i++) {
            Constraint one = assessment.constraints.get(i);
            margins[i] = counted.test(one.limit().group())
                    ? one.relative() + (corrections.length > 0 ? corrections[i] : 0) - BACK_OFF
                    : 1;
        }
        return new Sample(assessor.objective(assessment.score), margins);
    }

    /** Where a value lies between a variable's bounds, from 0 to 1. */
    static double scaled(DesignVariable variable, double value) {
        return logarithmic(variable)
                ? Math.log(value / variable.lower()) / Math.log(variable.upper() / variable.lower())
                : (value - variable.lower()) / (variable.upper() - variable.lower());
    }

    static double unscaled(DesignVariable variable, double share) {
        return logarithmic(variable)
                ? variable.lower() * Math.pow(variable.upper() / variable.lower(), share)
                : variable.lower() + share * (variable.upper() - variable.lower());
    }

    private static boolean logarithmic(DesignVariable variable) {
        return variable.lower() > 0
                && variable.upper() > LOGARITHMIC_RATIO * variable.lower()
                && variable.unit() != Unit.ANGLE;
    }

    /** The model in the scaled variables that some bounds leave free. */
    final class Box implements Function<double[], Optional<Sample>> {
        final double[] lower;
        final double[] upper;
        private final double[] base;
        private final int[] free;
        private final boolean fractional;

        Box(double[] start, double[] least, double[] most, boolean fractional) {
            this.fractional = fractional;
            base = start.clone();
            Arrays.setAll(base, i -> Math.max(least[i], Math.min(most[i], start[i])));
            free = IntStream.range(0, base.length)
                    .filter(i -> least[i] < most[i] && assessor.problem.applies(i, parts))
                    .toArray();
            lower = scaled(least);
            upper = scaled(most);
            double[] x = start();
            for (int j = 0; j < free.length; j++) {
                if (free[j] < AirframeParameter.ALL.size()
                        && AirframeParameter.ALL.get(free[j]).shapesLattice()) {
                    lower[j] = Math.max(lower[j], x[j] - reach);
                    upper[j] = Math.min(upper[j], x[j] + reach);
                }
            }
        }

        double[] start() {
            return scaled(base);
        }

        double[] values(double[] x) {
            double[] values = base.clone();
            for (int j = 0; j < free.length; j++) {
                values[free[j]] = unscaled(variables.get(free[j]), x[j]);
            }
            return values;
        }

        @Override
        public Optional<Sample> apply(double[] x) {
            return with(parts, x);
        }

        /** With other parts that have the same constraints. */
        Optional<Sample> with(Components other, double[] x) {
            return assessor.assess(new Candidate(values(x), other, fractional), fidelity)
                    .map(LocalSearch.this::sample);
        }

        private double[] scaled(double[] values) {
            return Arrays.stream(free)
                    .mapToDouble(i -> LocalSearch.scaled(variables.get(i), values[i]))
                    .toArray();
        }
    }
}
