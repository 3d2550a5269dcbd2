package lehr.anneal.algorithms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import lehr.anneal.Algorithm;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Feedback;
import lehr.anneal.Search;

/**
 * The algorithms by name. docs/algorithms.md describes each one and its options.
 *
 * <pre>{@code
 * Result result = Algorithms.auto().minimize(problem, Stop.evaluations(50_000), 1);
 * }</pre>
 */
public final class Algorithms {
    private static final Map<String, Function<Options, Algorithm>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("auto", AutoPortfolio::algorithm);
        BY_NAME.put("annealing-portfolio", options -> Search.by(AnnealingPortfolio::new));
        BY_NAME.put("quench", OnePlusOneCmaEs::algorithm);
        for (Feedback feedback : Feedback.values()) {
            BY_NAME.put(
                    "crystallization-" + feedback.name().toLowerCase(Locale.ROOT),
                    options -> crystallization(feedback, options));
        }
        BY_NAME.put("classic", options -> CoupledAnnealing.algorithm(Coupling.NONE, 1, options));
        BY_NAME.put("multistart", options -> CoupledAnnealing.algorithm(Coupling.NONE, 10, options));
        BY_NAME.put("corana", CoranaAnnealing::algorithm);
        BY_NAME.put("coupled-musa", options -> CoupledAnnealing.algorithm(Coupling.MULTI_STATE, 10, options));
        BY_NAME.put("coupled-ba", options -> CoupledAnnealing.algorithm(Coupling.BLIND, 10, options));
        BY_NAME.put("coupled-m", options -> CoupledAnnealing.algorithm(Coupling.MODIFIED, 10, options));
        BY_NAME.put("coupled-mvc", options -> CoupledAnnealing.algorithm(Coupling.CONTROLLED, 10, options));
        BY_NAME.put("hsat", options -> AnnealingTeam.algorithm(true, true, options));
        BY_NAME.put("cauchy-team", options -> AnnealingTeam.algorithm(false, true, options));
        BY_NAME.put("triki-single", options -> AnnealingTeam.algorithm(true, false, options));
        BY_NAME.put("cauchy-single", options -> AnnealingTeam.algorithm(false, false, options));
        BY_NAME.put("lattice-agents", LatticeAgents::algorithm);
        BY_NAME.put("cobweb", CobwebAnnealing::algorithm);
        BY_NAME.put("non-uniform", NonUniformAnnealing::algorithm);
    }

    private Algorithms() {}

    /** The default, which needs no tuning and does not depend on the cost's units. */
    public static Algorithm auto() {
        return named("auto");
    }

    /** All names. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** One with its default options. */
    public static Algorithm named(String name) {
        return named(name, Map.of());
    }

    /**
     * One with some options set.
     *
     * @throws IllegalArgumentException if the name or an option is unknown, or a value is out of range
     */
    public static Algorithm named(String name, Map<String, Double> options) {
        Options checked = new Options(options);
        Algorithm algorithm = factory(name).apply(checked);
        checked.used();
        return algorithm;
    }

    /** An algorithm's options with their defaults. */
    public static Map<String, Double> defaults(String name) {
        Options options = new Options(Map.of());
        Objects.requireNonNull(factory(name).apply(options));
        return options.used();
    }

    private static Function<Options, Algorithm> factory(String name) {
        Function<Options, Algorithm> factory = BY_NAME.get(name);
        if (factory == null) {
            throw new IllegalArgumentException(
                    "no algorithm is named " + name + "; expected one of " + String.join(", ", names()));
        }
        return factory;
    }

    private static Algorithm crystallization(Feedback feedback, Options options) {
        double temperature = options.number("initial_temperature", 0, 0, 1e300);
        double spread = options.number("exploration_spread", 0, 0, 1e300);
        double factor = options.number("cooling_factor", 0, 0, 0.999_999);
        int level = options.whole("level_length", 0, 0, Integer.MAX_VALUE);
        return Search.by(search -> () -> {
            Annealer.Builder builder = Annealer.builder()
                    .feedback(feedback)
                    .cooling(factor > 0 ? Cooling.geometric(factor) : Cooling.adaptive());
            builder = temperature > 0 ? builder.initialTemperature(temperature) : builder;
            builder = level > 0 ? builder.levelLength(level) : builder;
            search.anneal(spread > 0 ? builder.explorationSpread(spread) : builder, search.problem(), Long.MAX_VALUE);
            search.freeze();
        });
    }
}
