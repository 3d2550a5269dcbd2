package lehr.aircraft.internal.selection;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Limit;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.rules.Rule;
import lehr.anneal.Workers;

/** The best loads, speeds and laps for an aircraft that is already built. */
public final class FlightPlan {
    private static final double TOLERANCE = 2e-5;
    private static final long BUDGET = 20_000;
    private static final double ALTITUDE_STEP = 250;
    private static final int ALTITUDES = 9;
    private static final Set<Limit.Group> ON_THE_DAY = EnumSet.of(Limit.Group.PERFORMANCE, Limit.Group.CAPACITY);

    /**
     * What an aircraft can do at one density altitude.
     *
     * @param flown in whole items, within what its bay, its structure and the rules allow
     * @param liftable each mission's payload if only the take-off, the power and the battery limited it
     */
    public record AtAltitude(double altitude, Optional<Assessment> flown, List<Double> liftable) {}

    private FlightPlan() {}

    /** Sets whatever the problem leaves free, on the fine lattice. */
    static Assessment complete(Assessor assessor, Components parts, double[] start, Predicate<Limit.Group> counted) {
        LocalSearch local = new LocalSearch(assessor, parts, Fidelity.FINE, counted);
        double[] values = Rounding.of(local, local.relaxed(start, TOLERANCE, Double.NEGATIVE_INFINITY))
                .values();
        return assessor.unchecked(
                assessor.problem.rules(), Finalist.built(assessor.problem, values, parts), Fidelity.FINE);
    }

    static Assessor assessor(DesignProblem problem, double scoreScale) {
        return new Assessor(problem, scoreScale, BUDGET);
    }

    /** The payload prediction, over a 2 km range that includes the field's. Handling is not checked again. */
    static List<AtAltitude> byAltitude(DesignProblem problem, double scoreScale, Assessment aircraft, Workers workers) {
        RuleSet rules = problem.rules();
        double field = rules.terms().get(Rule.DENSITY_ALTITUDE);
        double lowest = ALTITUDE_STEP
                * (field < 0 ? Math.floor(field / ALTITUDE_STEP) : Math.max(0, Math.rint(field / ALTITUDE_STEP) - 4));
        double[] start = aircraft.candidate.values();
        Components parts = aircraft.candidate.parts;
        double[] altitudes = DoubleStream.concat(
                        IntStream.range(0, ALTITUDES).mapToDouble(i -> lowest + ALTITUDE_STEP * i),
                        DoubleStream.of(field))
                .distinct()
                .sorted()
                .toArray();
        return workers.map(altitudes.length, i -> {
            double altitude = altitudes[i];
            Assessor assessor = assessor(
                            problem.built(start).with(rules.with(rules.terms().with(Rule.DENSITY_ALTITUDE, altitude))),
                            scoreScale)
                    .knowing(aircraft.freeAir.solution);
            Assessment flown = complete(assessor, parts, start, ON_THE_DAY::contains);
            LocalSearch.Solution lifted = new LocalSearch(
                            assessor, parts, Fidelity.FINE, group -> group == Limit.Group.PERFORMANCE)
                    .relaxed(start, TOLERANCE, Double.NEGATIVE_INFINITY);
            Candidate split = new Candidate(lifted.values(), parts, true);
            return new AtAltitude(
                    altitude,
                    Optional.of(flown)
                            .filter(one -> one.constraints.stream()
                                    .allMatch(constraint -> constraint.holds()
                                            || !ON_THE_DAY.contains(
                                                    constraint.limit().group()))),
                    rules.missions().stream()
                            .map(mission -> lifted.feasible() ? mission.payload(split) : Double.NaN)
                            .toList());
        });
    }
}
