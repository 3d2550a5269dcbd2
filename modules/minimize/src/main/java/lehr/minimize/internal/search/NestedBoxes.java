package lehr.minimize.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Solution;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Minimization;
import lehr.anneal.constrained.Outcome;
import lehr.minimize.internal.Outcomes;
import lehr.minimize.internal.PointValues;
import org.jspecify.annotations.Nullable;

/**
 * Minimises within bounds that may stand for infinity, such as 1e20. The algorithms scale their steps by the bounds, so
 * they cannot resolve a minimum that is far smaller. Such a problem is searched in its whole box, then near the start
 * or zero, then on a logarithmic scale, and then in boxes about the best point. Any other gets one search.
 */
public final class NestedBoxes implements Strategy {
    /** A constrained minimum loses its sixth digit at about this ratio of the bounds to its own size. */
    private static final double WIDE = 1e8;

    private static final double HALF_WIDTH = 100;
    private static final double GROWTH_AT_AN_EDGE = 1e6;

    /** The outer share of a box, on each side. A value there has grown tenfold, so it has not settled. */
    private static final double EDGE = 0.45;

    /** The share of the budget that is spent by the end of each stage. */
    private static final double[] SPENT = {0.2, 0.35, 0.55, 0.65, 0.75, 1};

    /** The stage that searches on a symmetric log scale, which finds variables whose sizes lie decades apart. */
    private static final int LOGARITHMIC = 2;

    private final Space space;
    private final int constraints;
    private final PointFunction<Outcome> function;
    private final Optional<Point> start;
    private Optional<Found> best = Optional.empty();
    private long evaluations;
    private @Nullable Minimization running;
    private List<Solution> localMinima = List.of();
    private Space box;
    private boolean logarithmic;

    /** A finished stage, as a checkpoint keeps it. It has no values if no cost was finite. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Stage(double[] values, Outcome outcome, long evaluations, StopReason reason) {}

    public NestedBoxes(Space space, int constraints, PointFunction<Outcome> function, Optional<Point> start) {
        this.space = space;
        this.constraints = constraints;
        this.function = function;
        this.start = start;
        box = space;
    }

    public static boolean isWide(Space space) {
        return space.variables().stream().anyMatch(NestedBoxes::isWide);
    }

    private static boolean isWide(Variable variable) {
        return variable instanceof Variable.Real real
                && real.upper() - real.lower() > WIDE * Math.max(1, Math.abs(nearestZero(real)));
    }

    private static double nearestZero(Variable.Real real) {
        return Math.max(real.lower(), Math.min(0, real.upper()));
    }

    @Override
    public StopReason run(Algorithm algorithm, RunSettings settings) {
        if (!isWide(space)) {
            return search(algorithm, start, settings).stopReason();
        }
        StopReason reason = StopReason.BUDGET;
        for (int stage = 0;
                stage < SPENT.length && reason != StopReason.TARGET && reason != StopReason.INTERRUPTED;
                stage++) {
            long budget = (long) (SPENT[stage] * settings.stop().budget().orElseThrow()) - evaluations;
            if (budget > 0) {
                double share = SPENT[stage] - (stage == 0 ? 0 : SPENT[stage - 1]);
                Stop stop = Budgets.part(settings.stop(), budget, share);
                RunSettings own = RunSettings.of(stop, settings.seed() + stage).withThreads(settings.threads());
                reason = stage(stage, algorithm, own, settings.checkpoint().part(stage));
            }
        }
        if (best().isEmpty()) {
            throw new NoFiniteCostException(evaluations());
        }
        return reason;
    }

    private StopReason stage(int stage, Algorithm algorithm, RunSettings settings, Checkpoint checkpoint) {
        Optional<Point> from = stage < 2 ? start : best.map(Found::point).or(() -> start);
        logarithmic = stage == LOGARITHMIC;
        box = stage == 0 || logarithmic ? space : about(from, stage > 1);
        Optional<Stage> ended = checkpoint.once(Stage.class, place -> {
            try {
                StopReason reason =
                        search(algorithm, from, settings.withCheckpoint(place)).stopReason();
                Found found = runningBest().orElseThrow();
                return new Stage(found.point().toArray(), found.outcome(), evaluations() - evaluations, reason);
            } catch (NoFiniteCostException none) {
                return new Stage(new double[0], Outcome.of(0), evaluations() - evaluations, StopReason.BUDGET);
            }
        });
        ended.ifPresent(done -> {
            running = null;
            evaluations += done.evaluations();
            if (done.values().length > 0) {
                best = Stream.concat(best.stream(), Stream.of(new Found(space.point(done.values()), done.outcome())))
                        .min(Outcomes.BETTER_FOUND_FIRST);
            }
        });
        return ended.map(Stage::reason).orElse(StopReason.INTERRUPTED);
    }

    private Result search(Algorithm algorithm, Optional<Point> from, RunSettings settings) {
        Space searched = logarithmic
                ? Space.of(box.variables().stream()
                        .map(one -> one instanceof Variable.Real real && isWide(real)
                                ? Variable.real(real.name(), symlog(real.lower()), symlog(real.upper()))
                                : one)
                        .toList())
                : box;
        Minimization minimization = PointFunction.minimization(searched, constraints, function.compose(this::original));
        running = minimization;
        from.ifPresent(point -> minimization.startingAt(
                logarithmic ? mapped(point, NestedBoxes::symlog, searched) : box.point(point.toArray())));
        Result result = minimization.run(algorithm, settings);
        localMinima = logarithmic ? List.of() : result.localMinima();
        return result;
    }

    private static double symlog(double x) {
        return Math.copySign(Math.log1p(Math.abs(x)), x);
    }

    private Point original(Point searched) {
        return logarithmic ? mapped(searched, u -> Math.copySign(Math.expm1(Math.abs(u)), u), space) : searched;
    }

    private Point mapped(Point point, DoubleUnaryOperator map, Space into) {
        return PointValues.mapped(point, into, i -> isWide(space.variables().get(i)), (i, value) -> {
            Variable.Real real = (Variable.Real) into.variables().get(i);
            return Math.max(real.lower(), Math.min(map.applyAsDouble(value), real.upper()));
        });
    }

    /** The next box. It grows where the best point lay at an edge of the last. */
    private Space about(Optional<Point> centre, boolean mayGrow) {
        List<Variable> variables = new ArrayList<>(space.variables());
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i) instanceof Variable.Real real && isWide(real)) {
                double x = centre.isPresent() ? centre.get().value(i) : nearestZero(real);
                double half =
                        Math.max(1, Math.abs(x)) * (mayGrow && isAtAnInnerEdge(i, x) ? GROWTH_AT_AN_EDGE : HALF_WIDTH);
                variables.set(
                        i,
                        Variable.real(real.name(), Math.max(real.lower(), x - half), Math.min(real.upper(), x + half)));
            }
        }
        return Space.of(variables);
    }

    private boolean isAtAnInnerEdge(int index, double x) {
        if (box.variables().get(index) instanceof Variable.Real inner
                && space.variables().get(index) instanceof Variable.Real outer) {
            double margin = EDGE * (inner.upper() - inner.lower());
            return (inner.lower() > outer.lower() && Math.abs(x - inner.lower()) < margin)
                    || (inner.upper() < outer.upper() && Math.abs(x - inner.upper()) < margin);
        }
        return false;
    }

    /** The variables whose last box was still too small or too large for their best value. */
    @Override
    public List<String> unresolved() {
        return best().stream()
                .flatMap(found -> IntStream.range(0, space.variables().size())
                        .filter(i ->
                                isWide(space) && isUnresolved(i, found.point().value(i)))
                        .mapToObj(i -> space.variables().get(i).name()))
                .toList();
    }

    private boolean isUnresolved(int index, double x) {
        return isAtAnInnerEdge(index, x)
                || (box.variables().get(index) instanceof Variable.Real last
                        && last.upper() - last.lower() > WIDE * Math.max(1, Math.abs(x)));
    }

    @Override
    public Optional<Found> best() {
        return Stream.concat(best.stream(), runningBest().stream()).min(Outcomes.BETTER_FOUND_FIRST);
    }

    private Optional<Found> runningBest() {
        return Optional.ofNullable(running)
                .flatMap(Minimization::best)
                .map(found -> new Found(original(found.point()), found.outcome()));
    }

    @Override
    public long evaluations() {
        return evaluations + (running == null ? 0 : running.evaluations());
    }

    @Override
    public List<Solution> localMinima() {
        return localMinima;
    }
}
