package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.sqp.ElasticQp;
import lehr.aircraft.internal.sqp.Linearization;
import lehr.aircraft.internal.sqp.Sample;
import lehr.aircraft.internal.sqp.TrustRegionSqp;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Generators;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;

/**
 * Anneals the catalogue choices of one aircraft. A set of parts costs one assessment and one quadratic program, which
 * predicts from the present parts' slopes what re-sizing the aircraft for it would give.
 */
final class Screening {
    private static final int EVALUATIONS = 300;
    private static final int PROPOSALS = 900;
    private static final double FIRST_TEMPERATURE = 0.05;
    private static final double LAST_TEMPERATURE = 0.004;
    private static final double HOPELESS = 0.15;
    private static final double RADIUS = 0.12;
    private static final double CURVATURE = 1.5;
    private static final double TOLERANCE = 1e-3;

    private final Assessor assessor;
    private final List<Integer> picks;
    private final List<Choice<?>> choices;
    private final Map<List<Integer>, Double> predicted = new LinkedHashMap<>();

    Screening(Assessor assessor, List<Integer> picks) {
        this.assessor = assessor;
        this.picks = picks;
        choices = assessor.problem.choices().all();
    }

    /** The sets of parts that it tried at these values, the most promising first. */
    List<List<Integer>> run(double[] values, long seed) {
        DesignProblem problem = assessor.problem;
        int[] open = IntStream.range(0, choices.size())
                .filter(i -> choices.get(i).kind().screened
                        && choices.get(i).options().size() > 1)
                .toArray();
        LocalSearch.Box box = new LocalSearch(assessor, problem.choices().pick(picks))
        .new Box(values, problem.lower(), problem.upper(), true);
        double[] x = box.start();
        Optional<Sample> here = open.length == 0 || x.length == 0 ? Optional.empty() : box.apply(x);
        if (here.isEmpty()) {
            return List.of();
        }
        double[] least = IntStream.range(0, x.length)
                .mapToDouble(j -> Math.max(-RADIUS, box.lower[j] - x[j]))
                .toArray();
        double[] most = IntStream.range(0, x.length)
                .mapToDouble(j -> Math.min(RADIUS, box.upper[j] - x[j]))
                .toArray();
        Linearization slopes = new Linearization(box, x, here.get(), most);
        double[][] curvature = ElasticQp.diagonal(x.length, CURVATURE);
        Function<Sample, ElasticQp> resized = sample ->
                new ElasticQp(slopes, sample, curvature, least, most, TrustRegionSqp.FIRST_PENALTY, TOLERANCE);
        ElasticQp present = resized.apply(here.get());
        double lagrangian = here.get().lagrangian(present.multipliers);
        anneal(
                open,
                seed,
                other -> box.with(problem.choices().pick(other), x)
                        .map(sample -> {
                            // By weak duality, the present multipliers bound what the quadratic program can find.
                            double atMost = sample.lagrangian(present.multipliers) - lagrangian;
                            return atMost < -HOPELESS ? present.merit + atMost : resized.apply(sample).merit;
                        })
                        .orElse(-Double.MAX_VALUE / 4));
        return predicted.keySet().stream()
                .sorted(Comparator.comparingDouble(other -> -predicted.getOrDefault(other, 0.0)))
                .toList();
    }

    private void anneal(int[] open, long seed, ToDoubleFunction<List<Integer>> merit) {
        Space space = Space.of(Arrays.stream(open)
                .<Variable>mapToObj(i -> new Variable.Categorical(
                        choices.get(i).name(),
                        choices.get(i).labels().stream().map(Object::toString).toList()))
                .toList());
        Problem problem = Problem.of(space, point -> {
            List<Integer> other = new ArrayList<>(picks);
            for (int j = 0; j < open.length; j++) {
                other.set(open[j], (int) point.value(j));
            }
            return -predicted.computeIfAbsent(List.copyOf(other), merit::applyAsDouble);
        });
        Annealer.builder()
                .initialTemperature(FIRST_TEMPERATURE)
                .cooling(Cooling.fittedToBudget(LAST_TEMPERATURE / FIRST_TEMPERATURE))
                .stop(Stop.evaluations(PROPOSALS))
                .build()
                .minimize(
                        problem.startingAt(space.point(
                                Arrays.stream(open).mapToDouble(picks::get).toArray())),
                        Generators.seeded(seed),
                        progress -> predicted.size() < EVALUATIONS && assessor.left() > 0);
    }
}
