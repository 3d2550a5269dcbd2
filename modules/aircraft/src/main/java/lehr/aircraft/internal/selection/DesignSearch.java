package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Limit;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.anneal.Generators;
import lehr.anneal.RunBuilder;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stopwatch;

/** A whole search: the parts, then the finalists, then what the report needs. */
public final class DesignSearch {
    /** A first design, and its check on the fine lattice. */
    public static final int LEAST_BUDGET = 2;

    private static final double FINAL_SHARE = 0.25;
    private static final int MOST_FINALISTS = 12;
    private static final int FINALISTS_IN_A_ROUND = 2;
    private static final long FINALIST_BUDGET = 6000;

    /** The least gain in the objective that is worth another finalist. */
    private static final double WORTHWHILE = 0.004;

    /** What each finalist of a family takes off the priority of its other nodes. */
    private static final double FAMILY_WEAR = 0.03;

    private static final double SCORE_SCALE_SHARE = 0.1;

    private final int threads;
    private final RunBuilder.Listener listener;
    private final Checkpoint checkpoint;
    private final Stopwatch watch = new Stopwatch();
    private final long budget;
    private long spent;
    private int searches;

    public DesignSearch(long budget, int threads, RunBuilder.Listener listener, Checkpoint checkpoint) {
        this.budget = budget;
        this.threads = threads;
        this.listener = listener;
        this.checkpoint = checkpoint;
    }

    /** A typical aircraft, which shows whether a case's formulas have values. */
    public static Assessment typical(DesignProblem problem) {
        Components parts = problem.choices().pick(problem.firstPicks());
        return new Assessor(problem, 1, 0)
                .unchecked(problem.rules(), new Candidate(problem.start(parts), parts, true), Fidelity.COARSE);
    }

    /**
     * One design, in a problem that pins it. Whatever that leaves free is set to score most.
     *
     * @param open the same problem with the case's own ranges for the missions
     */
    public static Outcome evaluate(DesignProblem pinned, DesignProblem open, int threads) {
        Components parts = pinned.choices().pick(pinned.firstPicks());
        double scale = scoreScale(pinned);
        Assessor assessor = FlightPlan.assessor(pinned, scale);
        Assessment found = FlightPlan.complete(assessor, parts, pinned.start(parts), group -> true);
        if (!found.feasible()) {
            // No load or speed mends this airframe, so it is flown as if it were sound.
            found = FlightPlan.complete(assessor, parts, pinned.start(parts), group -> group != Limit.Group.AIRFRAME);
        }
        try (Workers workers = new Workers(threads)) {
            return new Outcome(
                    pinned,
                    found,
                    pinned.firstPicks(),
                    FlightPlan.byAltitude(open, scale, found, workers),
                    List.of(),
                    List.of(),
                    List.of(),
                    assessor.spent(),
                    0);
        }
    }

    /**
     * The best design. The result depends on the seed, and not on the threads.
     *
     * @param sought for each of the best team's figures, the formula to search for alone, unless it is given
     * @throws IllegalArgumentException if no design within the bounds can be assessed
     */
    public Outcome run(DesignProblem given, List<Optional<Expression>> sought, long seed) {
        Checkpoint clock = checkpoint.part(sought.size() + 1L);
        clock.restore(watch);
        long[] seeds = Generators.seeded(seed).longs(sought.size() + 1L).toArray();
        long share = budget / (sought.stream().filter(Optional::isPresent).count() + 1);
        RuleSet rules = given.rules();
        List<Double> references = new ArrayList<>(rules.references());
        try (Workers workers = new Workers(threads)) {
            for (int i = 0; i < sought.size(); i++) {
                if (sought.get(i).isPresent()) {
                    DesignProblem alone = given.with(rules.scoring(sought.get(i).orElseThrow(), rules.references()));
                    references.set(
                            i,
                            search(alone, share, seeds[i], workers, clock)
                                    .winner
                                    .assessment()
                                    .score);
                }
            }
            DesignProblem problem = given.with(rules.scoring(rules.score(), List.copyOf(references)));
            Found found = search(problem, budget - spent, seeds[sought.size()], workers, clock);
            double seconds = watch.seconds();
            double scale = scoreScale(problem);
            Sensitivity sensitivity = new Sensitivity(problem, scale, found.winner);
            return new Outcome(
                    problem,
                    found.winner.assessment(),
                    found.winner.picks(),
                    FlightPlan.byAltitude(problem, scale, found.winner.assessment(), workers),
                    Gain.sorted(Stream.concat(sensitivity.gains.stream(), sensitivity.bounds.stream())
                            .toList()),
                    sensitivity.bounds,
                    alternatives(problem, found.nodes),
                    spent,
                    seconds);
        }
    }

    private record Found(List<Node> nodes, Finalist winner) {}

    private static double scoreScale(DesignProblem problem) {
        double score = Math.abs(typical(problem).score);
        return score > 0 && Double.isFinite(score) ? SCORE_SCALE_SHARE * score : 1;
    }

    private Found search(DesignProblem problem, long allowed, long seed, Workers workers, Checkpoint clock) {
        double scale = scoreScale(problem);
        PartSearch parts =
                new PartSearch(problem, scale, (long) ((1 - FINAL_SHARE) * allowed), Generators.seeded(seed), workers);
        Checkpoint place = checkpoint.part(searches++);
        place.restore(parts);
        while (!place.interrupted() && parts.advance()) {
            place.offer(parts);
            clock.offer(watch);
            listener.onProgress(
                    (double) (spent + parts.spent()) / budget,
                    scale * Math.sinh(parts.nodes().get(0).objective()));
        }
        place.save(parts);
        clock.save(watch);
        long end = spent + allowed;
        spent += parts.spent();
        List<Node> nodes = parts.nodes().isEmpty()
                ? List.of(new Node(
                        problem.firstPicks(), problem.start(problem.choices().pick(problem.firstPicks())), 0, 0, 0))
                : parts.nodes();
        return new Found(nodes, finals(problem, scale, nodes, end, workers));
    }

    /** A node's relaxed score bounds what it can give, so those below the best whole design are never built. */
    private Finalist finals(DesignProblem problem, double scale, List<Node> nodes, long end, Workers workers) {
        List<Choice<?>> choices = problem.choices().all();
        List<Node> open = new ArrayList<>(nodes);
        Map<List<Integer>, Integer> wear = new HashMap<>();
        List<Finalist> done = new ArrayList<>();
        Comparator<Finalist> bestFirst = Comparator.comparing(Finalist::assessment, Finalist.BEST_FIRST);
        for (int tried = 0; tried < MOST_FINALISTS && !open.isEmpty() && end > spent; tried += FINALISTS_IN_A_ROUND) {
            long left = checkpoint.interrupted() ? 1 : end - spent;
            List<Node> next = new ArrayList<>();
            while (next.size() < Math.min(FINALISTS_IN_A_ROUND, 1 + left / FINALIST_BUDGET) && !open.isEmpty()) {
                Node node = Collections.max(
                        open,
                        Comparator.comparingDouble(
                                one -> one.rank() - FAMILY_WEAR * wear.getOrDefault(one.family(choices), 0)));
                open.remove(node);
                wear.merge(node.family(choices), 1, Integer::sum);
                next.add(node);
            }
            List<Assessor> assessors = next.stream()
                    .map(node -> new Assessor(problem, scale, Math.min(FINALIST_BUDGET, left / next.size())))
                    .toList();
            workers.map(
                            next.size(),
                            i -> Finalist.of(
                                    assessors.get(i),
                                    next.get(i).picks(),
                                    next.get(i).values()))
                    .forEach(found -> found.ifPresent(done::add));
            spent += assessors.stream().mapToLong(Assessor::spent).sum();
            done.stream().min(bestFirst).map(Finalist::assessment).ifPresent(best -> {
                double reached = best.feasible() ? assessors.get(0).objective(best.score) : Double.NEGATIVE_INFINITY;
                open.removeIf(
                        node -> checkpoint.interrupted() || !node.feasible() || node.rank() < reached + WORTHWHILE);
                listener.onProgress((double) spent / budget, best.score);
            });
        }
        return done.stream().min(bestFirst).orElseThrow(() -> new IllegalArgumentException("none has a finite score"));
    }

    private static List<Outcome.Alternative> alternatives(DesignProblem problem, List<Node> nodes) {
        List<Outcome.Alternative> found = new ArrayList<>();
        List<Choice<?>> choices = problem.choices().all();
        double best = Math.sinh(nodes.get(0).objective());
        for (int i = 0; i < choices.size() && best > 0; i++) {
            Set<Integer> seen = new HashSet<>();
            for (Node node : nodes) {
                Choice<?> choice = choices.get(i);
                if (choice.kind().enumerated
                        && choice.options().size() > 1
                        && node.feasible()
                        && seen.add(node.picks().get(i))) {
                    found.add(new Outcome.Alternative(
                            choice.name(),
                            choice.labels().get(node.picks().get(i)).toString(),
                            Math.sinh(node.objective()) / best));
                }
            }
        }
        return found;
    }
}
