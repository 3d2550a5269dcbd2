package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.internal.competition.Choice;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Best-first search over sets of parts, each sized by {@link LocalSearch}. A node is expanded first by {@link
 * Screening} its catalogue parts, and then by its {@link Neighbours}. Rounds are the same on any number of threads.
 */
final class PartSearch implements Stateful {
    private static final int STARTS = 4;
    private static final int EXPANSIONS_IN_A_ROUND = 2;

    /** A node's first and last expansions screen its catalogue parts, and these two lie between. */
    private static final int LAYOUTS = 1;

    private static final int DETAILS = 2;
    private static final int EXPANSIONS = 4;
    private static final int SCREENED_KEPT = 3;
    private static final long GREATEST_JOB = 2500;
    private static final long LEAST_JOB = 100;
    private static final double TOLERANCE = 3e-4;

    /** In the objective, and so nearly shares of the score: how far below the best a node is still of interest. */
    private static final double REACH = 0.12;

    private static final double LEADER_REACH = 0.35;

    /** What each expansion of a node, and each of its family, takes off its priority. */
    private static final double OWN_WEAR = 0.02;

    private static final double FAMILY_WEAR = 0.012;

    private final DesignProblem problem;
    private final List<Choice<?>> choices;
    private final Neighbours neighbours;
    private final double scoreScale;
    private final long budget;
    private final UniformRandomProvider random;
    private final Workers workers;
    private List<Node> pool = new ArrayList<>();
    private long spent;
    private boolean finished;

    /** A set of parts to size from these values, which is of no use if it falls far below this rank. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Proposal(List<Integer> picks, double[] values, double rank) {}

    PartSearch(DesignProblem problem, double scoreScale, long budget, UniformRandomProvider random, Workers workers) {
        this.problem = problem;
        this.scoreScale = scoreScale;
        this.budget = budget;
        this.random = random;
        this.workers = workers;
        choices = problem.choices().all();
        neighbours = new Neighbours(problem.choices());
    }

    long spent() {
        return spent;
    }

    /** The nodes so far, the best first. */
    List<Node> nodes() {
        return pool.stream().sorted(Node.BEST_FIRST).toList();
    }

    /** Runs one round. Returns false, having done nothing, if the search is over. */
    boolean advance() {
        finished |= budget - spent < LEAST_JOB;
        if (!finished && pool.isEmpty()) {
            start();
        } else if (!finished) {
            List<Node> chosen = choose();
            finished = chosen.isEmpty();
            expand(chosen);
        }
        return !finished;
    }

    @Override
    public void keep(State state) {
        pool = state.keepAll(Node.class, pool);
        spent = state.keep(spent);
        finished = state.keep(finished);
        state.keepIn(random);
    }

    /** Typical aircraft, whose random choices cycle through each choice's options. */
    private void start() {
        int[] offsets = choices.stream()
                .mapToInt(choice -> random.nextInt(choice.options().size()))
                .toArray();
        List<Proposal> starts = new ArrayList<>();
        for (int start = 0; start < Math.max(1, Math.min(STARTS, budget / GREATEST_JOB)); start++) {
            List<Integer> picks = new ArrayList<>();
            for (int i = 0; i < offsets.length; i++) {
                picks.add((offsets[i] + start) % choices.get(i).options().size());
            }
            starts.add(new Proposal(picks, problem.start(problem.choices().pick(picks)), Double.NEGATIVE_INFINITY));
        }
        List<List<Proposal>> screened = budget < GREATEST_JOB ? List.of() : screen(starts, 1);
        size(IntStream.range(0, starts.size())
                .mapToObj(i -> i < screened.size() && !screened.get(i).isEmpty()
                        ? screened.get(i).get(0)
                        : starts.get(i))
                .toList());
    }

    private List<Node> choose() {
        Node best = Collections.min(pool, Node.BEST_FIRST);
        List<List<Integer>> leaders = pool.stream()
                .collect(Collectors.groupingBy(
                        node -> neighbours.highLift(node.picks()), Collectors.minBy(Node.BEST_FIRST)))
                .values()
                .stream()
                .map(leader -> leader.orElseThrow().picks())
                .toList();
        List<Node> chosen = new ArrayList<>();
        while (chosen.size() < EXPANSIONS_IN_A_ROUND) {
            Map<List<Integer>, Integer> wear = new HashMap<>();
            pool.forEach(node -> wear.merge(node.family(choices), node.expansions(), Integer::sum));
            ToDoubleFunction<Node> priority = node -> leaders.contains(node.picks()) && isOwed(node, best)
                    ? node.rank() + 1
                    : node.rank()
                            - OWN_WEAR * node.expansions()
                            - FAMILY_WEAR * wear.getOrDefault(node.family(choices), 0);
            Optional<Node> next = pool.stream()
                    .filter(node ->
                            chosen.stream().noneMatch(other -> other.picks().equals(node.picks())))
                    .filter(node -> priority.applyAsDouble(node) > best.rank() - (best.feasible() ? 1 : 20) * REACH)
                    .filter(node -> node.expansions() < EXPANSIONS)
                    .max(Comparator.comparingDouble(priority));
            if (next.isEmpty()) {
                break;
            }
            chosen.add(next.get());
            pool.set(pool.indexOf(next.get()), next.get().expanded());
        }
        return chosen;
    }

    /** Whether the best node of one kind of wing is expanded before all others. */
    private static boolean isOwed(Node leader, Node best) {
        return leader.expansions() <= DETAILS
                && leader.rank() > best.rank() - (leader.expansions() < DETAILS ? LEADER_REACH : REACH / 2);
    }

    private void expand(List<Node> nodes) {
        Node best = Collections.min(pool, Node.BEST_FIRST);
        Map<Node, List<List<Integer>>> changes = new LinkedHashMap<>();
        List<Proposal> around = new ArrayList<>();
        for (Node node : nodes) {
            switch (node.expansions()) {
                case LAYOUTS -> changes.put(node, neighbours.layouts(node.picks(), best.picks()));
                case DETAILS -> changes.put(node, neighbours.details(node.picks()));
                default -> around.add(new Proposal(node.picks(), node.values(), node.rank()));
            }
        }
        List<Proposal> proposals = new ArrayList<>();
        screen(around, SCREENED_KEPT).forEach(proposals::addAll);
        changes.forEach((node, others) -> others.forEach(picks -> proposals.add(from(node, picks))));
        size(proposals);
        size(changes.entrySet().stream()
                .map(one -> combined(one.getKey(), one.getValue()))
                .toList());
    }

    private Proposal from(Node node, List<Integer> picks) {
        return new Proposal(
                picks, problem.fitted(node.values(), problem.choices().pick(picks)), node.rank());
    }

    /** For each aircraft, the most promising parts that have not been sized. */
    private List<List<Proposal>> screen(List<Proposal> around, int kept) {
        long[] seeds = random.longs(around.size()).toArray();
        return run(
                around.size(),
                (i, assessor) -> new Screening(assessor, around.get(i).picks())
                        .run(around.get(i).values(), seeds[i]).stream()
                                .limit(3L * kept)
                                .filter(picks -> find(picks).isEmpty())
                                .limit(kept)
                                .map(picks -> new Proposal(
                                        picks,
                                        around.get(i).values(),
                                        around.get(i).rank()))
                                .toList());
    }

    /** With every one of these changes that gained by itself. */
    private Proposal combined(Node node, List<List<Integer>> changes) {
        List<Node> better = changes.stream()
                .flatMap(picks -> find(picks).stream())
                .filter(other -> other.rank() > node.rank())
                .sorted(Node.BEST_FIRST.reversed())
                .toList();
        return from(
                better.isEmpty() ? node : better.get(better.size() - 1),
                neighbours.combined(
                        node.picks(), better.stream().map(Node::picks).toList()));
    }

    private void size(List<Proposal> proposals) {
        Set<List<Integer>> seen = new HashSet<>();
        List<Proposal> fresh = proposals.stream()
                .filter(proposal -> find(proposal.picks).isEmpty() && seen.add(proposal.picks))
                .toList();
        pool.addAll(run(fresh.size(), (i, assessor) -> {
            List<Integer> picks = List.copyOf(fresh.get(i).picks);
            LocalSearch.Solution found = new LocalSearch(
                            assessor, problem.choices().pick(picks))
                    .relaxed(fresh.get(i).values, TOLERANCE, fresh.get(i).rank - REACH / 3);
            return new Node(picks, found.values(), found.objective(), found.violation(), 0);
        }));
    }

    private Optional<Node> find(List<Integer> picks) {
        return pool.stream().filter(node -> node.picks().equals(picks)).findFirst();
    }

    /** As many of the jobs as the budget allows, each with an equal share of it. */
    private <T> List<T> run(int wanted, BiFunction<Integer, Assessor, T> job) {
        long left = budget - spent;
        int count = (int) Math.min(wanted, Math.max(left < LEAST_JOB ? 0 : 1, left / (4 * LEAST_JOB)));
        List<Assessor> assessors = Stream.generate(
                        () -> new Assessor(problem, scoreScale, Math.min(GREATEST_JOB, left / count)))
                .limit(count)
                .toList();
        List<T> results = workers.map(count, i -> job.apply(i, assessors.get(i)));
        spent += assessors.stream().mapToLong(Assessor::spent).sum();
        return results;
    }
}
