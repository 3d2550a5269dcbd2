package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lehr.anneal.Coordinates;
import lehr.anneal.internal.math.Vectors;

/**
 * A derivative-free trust-region method (Conn, Scheinberg and Vicente, 2009) on quadratic models of the cost and the
 * constraints. A step costs one evaluation, not a gradient's n, and its points lie far enough apart for a rough
 * function. Unlike Hipparchus' BOBYQA it takes constraints, integers, batches and points that fail.
 *
 * <p>docs/auto.md says what its constants were tuned on.
 */
public final class TrustRegion implements LocalSearch {
    /** A budget is small up to so many evaluations a coordinate, or in all. */
    private static final long SMALL_PER_COORDINATE = 500;

    private static final long SMALL_BUDGET = 5000;

    /** Past these sizes a step takes many milliseconds, and gains little over {@link Sqp}. */
    private static final int MAX_DIMENSION = 30;

    private static final int MAX_BATCH = 64;
    private static final int MAX_CONSTRAINTS = 100;

    /** The shares of the predicted gain from which a step counts as a success, and the radius grows. */
    private static final double SUCCESS = 0.1;

    private static final double GREAT_SUCCESS = 0.75;

    /** The radius's factors: of a very successful step's length, of a failed one's, and the least in one iteration. */
    private static final double GROWTH = 2;

    private static final double SHRINKAGE = 0.7;
    private static final double LEAST_FACTOR = 0.2;

    private static final double MAX_RADIUS = 0.35;
    private static final double MIN_RADIUS = 1e-10;

    /** A direction with less {@link KnownPoints.Gap#coverage} is sampled before the radius shrinks. */
    private static final double LEAST_COVERAGE = 0.18;

    /** It ends after so many iterations in a row that promise less than this share of the noise. */
    private static final int MOST_IDLE = 4;

    private static final double NOISE_SHARE = 0.03;

    /** Gains below this share of the costs' spread are rounding. */
    private static final double LEAST_GAIN = 1e-16;

    /** Progress is judged over so many evaluations a coordinate. */
    private static final int WINDOW = 8;

    /** A minimum within the region bounds what is left: this multiple of its gain, which each iteration may cut. */
    private static final double OUTLOOK_FACTOR = 500;

    private static final double OUTLOOK_CUT = 0.1;

    /** A batch's further steps: a longer one, and so many that are each half as long as the last. */
    private static final double LONGER = 2.5;

    private static final int SHORTER_STEPS = 2;

    /** The distance of its other points from the trial, as a share of the step. */
    private static final double SURROUNDINGS = 0.8;

    private final LocalProblem problem;
    private final int n;
    private final Metric metric;
    private final KnownPoints known;
    private final ModelFitter fitter;
    private final Penalty penalty;

    /** The current point after each evaluation. */
    private final List<Sample> path = new ArrayList<>();

    private double[] multipliers;
    private Sample here;
    private double radius;
    private double outlook = 1;
    private int idle;

    /** From a point with finite values. The radius is a share of the ranges. Earlier points help the first models. */
    public TrustRegion(LocalProblem problem, Sample start, double radius, List<Sample> earlier) {
        this.problem = problem;
        this.radius = radius;
        n = problem.dimension();
        here = start;
        metric = new Metric(problem);
        fitter = new ModelFitter(problem);
        known = new KnownPoints(metric, n, problem.batchSize);
        earlier.stream().filter(one -> !Arrays.equals(one.x(), start.x())).forEach(known::add);
        known.add(start);
        multipliers = new double[start.values().length - 1];
        penalty = new Penalty(multipliers.length);
    }

    /** Whether it is worth its own time. A small budget stands for a costly function. */
    public static boolean suits(Coordinates box, int constraints, int batchSize, long budget) {
        return budget <= Math.max(SMALL_BUDGET, SMALL_PER_COORDINATE * box.count())
                && box.count() <= MAX_DIMENSION
                && batchSize <= MAX_BATCH
                && constraints <= MAX_CONSTRAINTS
                && (LocalProblem.supports(box) || LocalProblem.hasIntegers(box));
    }

    @Override
    public Sample here() {
        return here;
    }

    @Override
    public double recentGain() {
        int window = WINDOW * (n + problem.batchSize);
        double past = path.size() > window + n
                ? Math.abs(merit(path.get(path.size() - 1 - window)) - merit(here))
                : Double.POSITIVE_INFINITY;
        return problem.scales[0]
                * (outlook < OUTLOOK_CUT * OUTLOOK_CUT ? Math.min(past, OUTLOOK_FACTOR * outlook) : past);
    }

    @Override
    public boolean iterate() {
        List<KnownPoints.Neighbour> nearest = known.nearest(here.x());
        if (path.isEmpty() || nearest.isEmpty()) {
            radius *= path.isEmpty() ? 1 : LEAST_FACTOR;
            sampleAxes();
            return radius > MIN_RADIUS;
        }
        Optional<TrustRegionModel> model = TrustRegionModel.of(
                problem, metric, here.x(), fitter.fit(here, nearest, radius, multipliers), multipliers, radius);
        return model.isPresent() && step(model.get().within(known.safeSide(here.x(), radius)));
    }

    private boolean step(TrustRegionModel model) {
        TrustRegionStep solution = model.solve(radius);
        multipliers = Arrays.copyOf(solution.multipliers(), multipliers.length);
        double[] from = here.x();
        double[] trial = metric.moved(from, solution.step);
        double[] step = metric.step(from, trial);
        double length = Vectors.norm(step);
        model.adjust(penalty, multipliers, step);
        double before = model.merit(penalty, new double[n]);
        double predicted = before - model.merit(penalty, step);
        double error = Math.max(problem.roundingError(here, 0), LEAST_GAIN);
        outlook = Math.max(isOnEdge(length) ? 1 : predicted, OUTLOOK_CUT * Math.min(1, outlook));
        if (predicted > error) {
            Sample result = evaluate(batch(model, trial, length)).get(0);
            double ratio = result.isFinite() ? (before - merit(result)) / predicted : 0;
            if (ratio > SUCCESS) {
                double wanted = Math.max(
                        (ratio > GREAT_SUCCESS ? GROWTH : 1) * length, Vectors.norm(metric.step(from, here.x())));
                radius = Math.min(MAX_RADIUS, Math.max(SHRINKAGE * radius, wanted));
            } else {
                shrink(model, Math.max(LEAST_FACTOR, SHRINKAGE * Math.min(1, length / radius)), problem.batchSize == 1);
            }
        } else {
            shrink(model, LEAST_FACTOR, true);
        }
        idle = predicted > Math.max(error, NOISE_SHARE * fitter.noise()) ? 0 : idle + 1;
        return idle < MOST_IDLE && outlook >= error && radius > MIN_RADIUS;
    }

    private boolean isOnEdge(double length) {
        return length > 0.9 * radius;
    }

    /** A step along each coordinate, toward the farther bound. A batch's further places go to the other side. */
    private void sampleAxes() {
        for (int k = 0; k < n; ) {
            List<double[]> points = new ArrayList<>();
            for (; points.size() < problem.batchSize && k < 2 * n; k++) {
                boolean up = problem.room(here.x(), k % n, true) > 0.5;
                double length = Math.max(radius, problem.resolution(here.x(), k % n));
                points.add(problem.movedAlong(here.x(), k % n, up == (k < n) ? length : -length));
            }
            evaluate(filled(points, here.x(), radius, new double[n]));
        }
    }

    private List<Sample> evaluate(List<double[]> points) {
        List<Sample> found = problem.evaluate(points);
        for (Sample one : found) {
            known.add(one);
            here = one.isFinite() && merit(one) < merit(here) ? one : here;
            path.add(here);
        }
        return found;
    }

    /** The trial, steps of other lengths, and points about the trial from which its gradient will be known. */
    private List<double[]> batch(TrustRegionModel model, double[] trial, double length) {
        List<double[]> points = new ArrayList<>(List.of(trial));
        if (problem.batchSize > 2 && isOnEdge(length)) {
            points.add(metric.moved(here.x(), model.solve(LONGER * radius).step));
        }
        for (int k = 1; k <= Math.min(SHORTER_STEPS, problem.batchSize - n - 1); k++) {
            points.add(metric.moved(here.x(), model.solve(Math.scalb(length, -k)).step));
        }
        return filled(points, trial, SURROUNDINGS * Math.max(length, radius / 3), model.gradient());
    }

    private List<double[]> filled(List<double[]> points, double[] centre, double distance, double[] gradient) {
        while (points.size() < problem.batchSize) {
            // Past two for each direction, more points at one distance would tell nothing new.
            double farther = Math.scalb(distance, points.size() / (2 * n));
            points.add(known.gap(centre, farther, points, gradient).x());
        }
        return points;
    }

    /** A model may have failed for lack of points in some direction. Then it shrinks less, and samples there. */
    private void shrink(TrustRegionModel model, double factor, boolean maySample) {
        KnownPoints.Gap gap = known.gap(here.x(), factor * radius, List.of(), model.gradient());
        boolean lacking = gap.coverage() < LEAST_COVERAGE;
        if (lacking && maySample) {
            evaluate(filled(new ArrayList<>(List.of(gap.x())), here.x(), factor * radius, model.gradient()));
        }
        radius *= Math.pow(factor, lacking ? Math.min(1, (double) problem.batchSize / n) : 1);
    }

    private double merit(Sample at) {
        return TrustRegionModel.meritOf(penalty, Vectors.of(at.values().length, i -> problem.scaled(at, i)));
    }
}
