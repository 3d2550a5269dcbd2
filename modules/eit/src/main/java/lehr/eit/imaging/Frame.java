package lehr.eit.imaging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.eit.forward.PatternTable;
import lehr.eit.internal.calibration.Calibration;
import lehr.eit.internal.calibration.ChangeFit;
import lehr.eit.internal.calibration.Clutter;
import lehr.eit.internal.calibration.Fields;
import lehr.eit.internal.calibration.FrameErrors;
import lehr.eit.internal.calibration.Likelihood;
import lehr.eit.internal.calibration.Patches;
import lehr.eit.internal.field.FieldFit;
import lehr.eit.internal.kernel.Matrix;
import lehr.eit.internal.kernel.Vectors;
import lehr.eit.internal.outline.Arena;
import lehr.eit.internal.outline.OutlineSearch;
import lehr.eit.internal.outline.Scene;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** One frame with its errors learned, and each method's way from there to an estimate. */
final class Frame {
    /** Learned errors are somewhat too small, since they were fitted to the same readings. */
    private static final double INFLATION = 1.5;

    /** An object is seen if its signal is this many times the errors. */
    private static final double SEEN = 5;

    private final Measurement measurement;
    private final double[] values;
    private final FrameErrors errors;
    private final Mesh mesh;
    private final Stopwatch watch;

    Frame(Calibration calibration, Measurement measurement, Method method) {
        this.measurement = measurement;
        mesh = measurement.body().mesh();
        values = measurement.values().toArray();
        errors = FrameErrors.of(calibration, values, method == Method.ANNEAL);
        watch = new Stopwatch();
    }

    Estimate annealed(
            Arena arena, Recipe recipe, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        OutlineSearch search = new OutlineSearch(
                arena, errors, values, recipe.prior() == Prior.EXTREMES, recipe.strength(), recipe.evaluations(), seed);
        Checkpoint timed = checkpoint.with(watch);
        timed.restore(search);
        while (!search.finished() && !timed.interrupted()) {
            search.advance(workers);
            timed.offer(search);
            listener.onProgress(
                    (double) search.evaluations() / recipe.evaluations(),
                    search.best().cost());
        }
        timed.close(search);
        Layers layers = Layers.ofBlobs(mesh, search.draw(workers));
        Scene best = search.best();
        List<OutlineSearch.Round> rounds = search.rounds();
        // A short search ends with the errors of a linear image, which can put the background a fifth out.
        FrameErrors learned = rounds.stream().allMatch(round -> round.stage() == 0)
                ? FrameErrors.about(errors.calibration(), values, best.table(), new Matrix(1, best.table().length))
                : search.likelihood().errors();
        return estimate(
                search.likelihood(),
                learned,
                layers,
                1,
                best.table(),
                best.cost() - best.misfit(),
                new Estimate.Effort(
                        search.evaluations(),
                        rounds.stream().mapToLong(OutlineSearch.Round::accepted).sum(),
                        watch.seconds(),
                        rounds.stream()
                                .map(round -> new Estimate.Round(
                                        round.stage() + 1,
                                        round.evaluations(),
                                        round.cost(),
                                        (double) round.accepted() / Math.max(1, round.moves())))
                                .toList()));
    }

    /** A nodal fit that has taken no step yet. */
    FieldFit field(Recipe recipe) {
        Clutter clutter = new Clutter(errors, values);
        double allowed = recipe.method() == Method.LINEAR
                ? clutter.linear()
                : clutter.nonlinear(recipe.prior() == Prior.SMOOTH ? 0.003 : 0.001);
        return new FieldFit(Likelihood.of(errors, values, INFLATION, allowed), recipe.strength());
    }

    Estimate fitted(FieldFit fit, Recipe recipe, long seed, Series.Listener listener, Checkpoint checkpoint) {
        if (recipe.method() == Method.LINEAR) {
            fit.takeOneStep();
        } else {
            fit.converge(
                    recipe.prior() == Prior.EDGES,
                    recipe.evaluations(),
                    share -> listener.onProgress(share, fit.misfit() + fit.priorCost()),
                    checkpoint.with(watch));
        }
        double[] image = fit.image();
        double[] pixels = Arrays.stream(PixelGrid.around(mesh, 64).sample(mesh, image))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median = pixels.length == 0 ? 0 : pixels[pixels.length / 2];
        UnaryOperator<double[]> centred =
                values -> Arrays.stream(values).map(value -> value - median).toArray();
        Layers layers = Layers.ofField(
                mesh,
                centred.apply(image),
                fit.draws(Generators.seeded(seed)).stream().map(centred).toList());
        return estimate(
                fit.likelihood(),
                fit.likelihood().errors(),
                layers,
                StrictMath.exp(median),
                fit.table(),
                fit.priorCost(),
                new Estimate.Effort(fit.evaluations(), fit.steps(), watch.seconds(), List.of()));
    }

    /** Another frame's one-step image under this one's errors, if it has the same readings. No model is solved. */
    Optional<Series.Frame> oneStep(FieldFit fit, Measurement other) {
        double[] own = other.values().toArray();
        if (!Arrays.equals(other.channels().toArray(), measurement.channels().toArray())
                || IntStream.range(0, own.length).anyMatch(i -> Double.isNaN(own[i]) != Double.isNaN(values[i]))) {
            return Optional.empty();
        }
        double level = errors.levelOf(own, values);
        double[] contrasts = Layers.contrasts(fit.oneStep(errors.rescaled(own, level)));
        return Optional.of(new Series.Frame(image(errors, level, contrasts), Double.NaN, Double.NaN, 0));
    }

    /** The layers' background is this level times the one that the errors were learned with. */
    private Estimate estimate(
            Likelihood likelihood,
            FrameErrors learned,
            Layers layers,
            double level,
            double[] table,
            double prior,
            Estimate.Effort effort) {
        double[] residual = likelihood.residual(table);
        return new Estimate(
                image(learned, level, layers.nodes().contrast),
                level * learned.background(),
                layers.nodes(),
                layers.pixels(),
                Inclusions.of(mesh, layers, level * learned.background()),
                smallestSeen(likelihood, likelihood.variance(residual)),
                new Estimate.Fit(
                        likelihood.misfit(residual),
                        prior,
                        Vectors.rms(residual),
                        measurement.values(),
                        new PatternTable(
                                measurement.values().electrodes(), Vectors.plus(learned.readings(table), 0, values)),
                        learned.noise(),
                        learned.deviations()),
                effort,
                change(learned, table));
    }

    private Estimate.Change change(FrameErrors learned, double[] table) {
        ChangeFit fit = new ChangeFit(errors, values, learned.readings(table));
        return new Estimate.Change(
                errors.calibration().referenceConductivity(), fit.size(), fit.overNoise(), fit.explained());
    }

    private Image image(FrameErrors learned, double level, double[] contrast) {
        return Image.of(
                mesh,
                Vectors.of(contrast.length, node -> level * learned.background() * Layer.relativeOf(contrast[node])),
                learned.contactImpedance());
    }

    private List<Double> smallestSeen(Likelihood likelihood, double variance) {
        Patches patches = errors.calibration().patches();
        Matrix signals = likelihood.changes(
                patches.responses(new Fields(errors.calibration().model())));
        // An insulating disc acts twice as strongly as first order says, and a ball one and a half times.
        double[] diameters = Vectors.of(patches.count(), patch -> {
            double size = SEEN
                    * Math.sqrt(variance / Vectors.dot(signals.row(patch), signals.row(patch)))
                    * patches.measure(patch);
            return Math.min(
                    mesh.size(),
                    mesh.dimension() == 2 ? Math.sqrt(2 * size / Math.PI) : StrictMath.cbrt(4 * size / Math.PI));
        });
        return Arrays.stream(patches.atNodes(mesh, diameters)).boxed().toList();
    }
}
