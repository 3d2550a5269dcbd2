package lehr.anneal.internal.local;

import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.internal.local.KernelRegression.Smoothness;
import lehr.anneal.internal.math.Vectors;

/**
 * Fits a quadratic to the scaled cost and to each constraint. The kernel's parameters change slowly, so each fit only
 * tries a few next to the last ones, and keeps the most probable.
 */
final class ModelFitter {
    /** The noises that are tried in turn. The likelihood is flat in a small one, so it cannot be climbed. */
    private static final double[] NOISES = {0, 0.3, 1e-2, 0, 0.1, 1e-3, 1, 0, 0.03, 1e-4};

    /** The prior: the deviation of the length's logarithm about that of 1, and the log odds against any noise. */
    private static final double LENGTH_DEVIATION = 4;

    private static final double ODDS_AGAINST_NOISE = 2;

    /** The other parameters that are tried with fewer than so many points. With more it is one. */
    private static final int TRIES = 4;

    private static final int FEW_POINTS = 40;

    private final LocalProblem problem;
    private Smoothness smoothness = new Smoothness(1, 0);
    private int turn;
    private double noise;

    ModelFitter(LocalProblem problem) {
        this.problem = problem;
    }

    /** The noise of the Lagrangian in the last fit. */
    double noise() {
        return noise;
    }

    /** The models about a centre, from points in the order of their distances. The kernel suits the Lagrangian. */
    List<Quadratic> fit(Sample centre, List<KnownPoints.Neighbour> points, double radius, double[] multipliers) {
        int n = problem.dimension();
        KernelRegression.Design design = KernelRegression.Design.of(
                points.stream().map(KnownPoints.Neighbour::step).toList(),
                Math.max(radius, points.get(Math.min(points.size() - 1, n / 2)).distance()));
        double[][] changes = IntStream.rangeClosed(0, multipliers.length)
                .mapToObj(i -> Vectors.of(
                        points.size(),
                        k -> (points.get(k).sample().values()[i] - centre.values()[i]) / problem.scales[i]))
                .toArray(double[][]::new);
        double[] lagrangian =
                Vectors.weightedSum(changes, Vectors.of(changes.length, i -> i == 0 ? 1 : multipliers[i - 1]));
        // A gradient alone fits so few points, whatever the kernel.
        int tries = points.size() <= n + 1 ? 0 : points.size() < FEW_POINTS ? TRIES : 1;
        KernelRegression kernel = mostProbable(design, lagrangian, tries);
        smoothness = kernel.smoothness;
        noise = kernel.noise(lagrangian);
        return IntStream.range(0, changes.length)
                .mapToObj(i -> kernel.quadratic(problem.scaled(centre, i), changes[i]))
                .toList();
    }

    private KernelRegression mostProbable(KernelRegression.Design design, double[] changes, int tries) {
        KernelRegression best = new KernelRegression(design, smoothness);
        double highest = logPosterior(best, changes);
        for (int k = 0; k < tries; k++) {
            KernelRegression other = new KernelRegression(design, next(best.smoothness));
            double own = logPosterior(other, changes);
            if (own > highest) {
                best = other;
                highest = own;
            }
        }
        return best;
    }

    /** In turn another length and another noise. More noise explains some of what a short length did. */
    private Smoothness next(Smoothness now) {
        int round = turn / 2;
        if (turn++ % 2 == 0) {
            return new Smoothness(now.length() * (round % 2 == 0 ? 2 : 0.5), now.noise());
        }
        double other = NOISES[round % NOISES.length];
        return new Smoothness(
                now.length() * (other > now.noise() ? 2 : 1), other == now.noise() ? 3 * (other + 1e-3) : other);
    }

    private static double logPosterior(KernelRegression kernel, double[] changes) {
        double away = Math.log(kernel.smoothness.length()) / LENGTH_DEVIATION;
        return kernel.logLikelihood(changes)
                - away * away / 2
                - (kernel.smoothness.noise() > 0 ? ODDS_AGAINST_NOISE : 0);
    }
}
