package lehr.minimize.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.files.InputException;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Finds a fit without being told where to start: Levenberg-Marquardt from many points, whose parameters are drawn on
 * the scales of the data, and then from the best with a few parameters drawn again (basin hopping).
 */
public final class FitSearch {
    /** The search sees about so many rows. Its best results are then fitted to all. */
    private static final int SEARCHED_ROWS = 300;

    /** The starts for each parameter, and the draws of which each start is the best. */
    private static final int STARTS_PER_PARAMETER = 60;

    private static final int MOST_STARTS = 500;
    private static final int DRAWS = 8;
    private static final int SEARCH_EVALUATIONS = 50;
    private static final int FINAL_EVALUATIONS = 2000;
    private static final int FINALISTS = 3;

    /** The starts that are drawn together, and then run side by side. */
    private static final int ROUND = 8;

    /** Sums of squares within this share of each other count as one minimum. */
    private static final double SAME = 1e-6;

    private final FitProblem problem;
    private final UniformRandomProvider random;
    private final List<double[]> predictors;
    private final Residuals searched;
    private final double[] frequencies;

    public FitSearch(FitProblem problem, long seed) {
        this.problem = problem;
        random = Generators.seeded(seed);
        predictors = problem.predictors().stream()
                .map(values -> Arrays.stream(values).sorted().toArray())
                .toList();
        searched = Residuals.rough(problem, SEARCHED_ROWS);
        frequencies = problem.predictors().stream()
                .filter(values -> problem.periodic)
                .flatMapToDouble(values -> Arrays.stream(Periodogram.peaks(values, problem.observed)))
                .toArray();
    }

    /**
     * The best fit that it finds, which is the same on any number of threads.
     *
     * @throws InputException if the model has no value for any parameters that it tries
     */
    public Estimate run(int threads) {
        int count = problem.parameters.size();
        double[] first = IntStream.range(0, count)
                .mapToDouble(j -> clamped(j, Double.isNaN(problem.start[j]) ? 1 : problem.start[j]))
                .toArray();
        List<Residuals.Solution> found = new ArrayList<>();
        int starts = Math.min(MOST_STARTS, STARTS_PER_PARAMETER * count);
        try (Workers workers = new Workers(threads)) {
            for (int done = 0; done < starts; done += ROUND) {
                double[] best = found.stream()
                        .min(Comparator.comparingDouble(Residuals.Solution::squares))
                        .map(Residuals.Solution::values)
                        .orElse(first);
                List<List<double[]>> round = IntStream.range(done, done + ROUND)
                        .mapToObj(k -> k == 0 ? List.of(first) : candidates(k, first, best))
                        .toList();
                boolean opening = done == 0;
                workers.map(ROUND, k -> descend(round.get(k), opening && k == 0)).stream()
                        .filter(one -> Double.isFinite(one.squares()))
                        .forEach(found::add);
            }
        }
        return new Estimate(problem, finish(found));
    }

    /** In turn all parameters are drawn, and a few of the best fit's. Every other pair of starts has several draws. */
    private List<double[]> candidates(int start, double[] first, double[] best) {
        return Stream.generate(() -> start % 2 == 0 ? drawn(first, 1) : drawn(best, 1.5 / best.length))
                .limit(start % 4 < 2 ? DRAWS : 1)
                .toList();
    }

    private Residuals.Solution descend(List<double[]> candidates, boolean toTheEnd) {
        Residuals.Solution start = candidates.stream()
                .map(searched::solution)
                .min(Comparator.comparingDouble(Residuals.Solution::squares))
                .orElseThrow();
        return Double.isFinite(start.squares())
                ? searched.descend(start, toTheEnd ? FINAL_EVALUATIONS : SEARCH_EVALUATIONS)
                : start;
    }

    /** Of equally good fits, as with an aliased frequency, the one from the start is kept, or else the smallest. */
    private double[] finish(List<Residuals.Solution> found) {
        Residuals all = new Residuals(problem);
        Stream<Residuals.Solution> lowest = found.stream()
                .sorted(Comparator.comparingDouble(Residuals.Solution::squares))
                .limit(FINALISTS);
        double least =
                found.stream().mapToDouble(Residuals.Solution::squares).min().orElse(0);
        Optional<Residuals.Solution> smallest = found.stream()
                .filter(one -> one.squares() <= (1 + SAME) * least)
                .min(Comparator.comparingDouble(one -> Arrays.stream(one.values())
                        .map(value -> Math.log(Math.abs(value)))
                        .sum()));
        return Stream.of(found.stream().limit(1), smallest.stream(), lowest)
                .flatMap(solutions -> solutions)
                .map(one -> all.solution(one.values()))
                .filter(one -> Double.isFinite(one.squares()))
                .map(one -> all.descend(one, FINAL_EVALUATIONS))
                .reduce((kept, other) -> other.squares() < (1 - SAME) * kept.squares() && !isExact(kept) ? other : kept)
                .map(best -> withUsualSigns(best, all))
                .orElseThrow(() -> new InputException(
                        "the model has no value in some row for any parameters that were tried; give --start"));
    }

    private boolean isExact(Residuals.Solution fit) {
        return fit.squares()
                < 1e-26
                        * IntStream.range(0, problem.observed.length)
                                .mapToDouble(i -> Math.pow(problem.observed[i] / problem.deviations[i], 2))
                                .sum();
    }

    /**
     * A parameter whose sign does not matter, such as a width, is made positive. So are two, or all, that change
     * together.
     */
    private double[] withUsualSigns(Residuals.Solution fit, Residuals all) {
        double[] positive = IntStream.range(0, problem.start.length)
                .mapToDouble(j -> problem.start[j] < 0 ? fit.values()[j] : clamped(j, Math.abs(fit.values()[j])))
                .toArray();
        if (all.solution(positive).squares() <= (1 + 1e-12) * fit.squares()) {
            return positive;
        }
        double[] values = fit.values();
        for (int j = 0; j < values.length; j++) {
            for (int k = j; k < values.length && values[j] < 0 && !(problem.start[j] < 0); k++) {
                double[] flipped = values.clone();
                flipped[j] = clamped(j, -values[j]);
                flipped[k] = clamped(k, -values[k]);
                values = values[k] < 0 && all.solution(flipped).squares() <= (1 + 1e-12) * fit.squares()
                        ? flipped
                        : values;
            }
        }
        return values;
    }

    private double[] drawn(double[] from, double chance) {
        return IntStream.range(0, from.length)
                .mapToDouble(j -> random.nextDouble() < chance ? drawn(j) : from[j])
                .toArray();
    }

    /** A parameter is mostly a level of the response, a place or length along a predictor, a rate, or near 1. */
    private double drawn(int j) {
        double width = problem.upper[j] - problem.lower[j];
        if (Double.isFinite(width) && random.nextBoolean()) {
            return problem.lower[j] + width * random.nextDouble();
        }
        if (frequencies.length > 0 && random.nextInt(4) == 0) {
            // Stronger peaks are drawn more often. A formula may hold an angular frequency, a frequency or a period.
            double angular = frequencies[random.nextInt(1 + random.nextInt(frequencies.length))];
            return clamped(
                    j, new double[] {angular, angular / (2 * Math.PI), 2 * Math.PI / angular}[random.nextInt(3)]);
        }
        double[] along = predictors.isEmpty() ? new double[] {0, 1} : predictors.get(random.nextInt(predictors.size()));
        double span = along[along.length - 1] > along[0] ? along[along.length - 1] - along[0] : 1;
        double level = problem.observed[random.nextInt(problem.observed.length)];
        double sign = random.nextInt(4) == 0 ? -1 : 1;
        double value = switch (random.nextInt(7)) {
            case 0 -> level * sign;
            case 1 -> along[random.nextInt(along.length)];
            case 2 -> sign * span * Math.pow(10, random.nextDouble(-2, 0.5));
            case 3 -> sign / span * Math.pow(10, random.nextDouble(-1, 2));
            case 4 -> sign * Math.pow(10, random.nextDouble(-4, 4));
            default ->
                (Double.isNaN(problem.start[j]) ? sign : problem.start[j]) * Math.pow(10, random.nextDouble(-1, 1));
        };
        return clamped(j, value);
    }

    private double clamped(int j, double value) {
        return Math.max(problem.lower[j], Math.min(value, problem.upper[j]));
    }
}
