package lehr.eit.inverse;

import java.util.Arrays;
import java.util.Optional;
import lehr.anneal.Annealer;
import lehr.anneal.Generators;
import lehr.anneal.Point;
import lehr.anneal.ProgressListener;
import lehr.anneal.Result;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.math.internal.algebra.Block;

/**
 * Anneals inverse problems. Immutable.
 *
 * @param annealer the schedule and the acceptance rule
 * @param solver how misfits are found
 * @param kernel which code runs the hot loops
 * @param priorStiffening continuation in the prior's weight, which starts at this multiple of its true value. Large
 *     shapes then form before small ones, which avoids speckled local minima. 1 anneals the true cost throughout
 */
public record Reconstructor(Annealer annealer, Solver solver, Kernel kernel, double priorStiffening) {
    /** The stiffening that is used unless another is given. */
    public static final double USUAL_STIFFENING = 300;

    /** Checks the stiffening. */
    public Reconstructor {
        if (!(priorStiffening >= 1 && Double.isFinite(priorStiffening))) {
            throw new IllegalArgumentException("the prior's stiffening must be 1 or more, found " + priorStiffening);
        }
    }

    /** With the usual stiffening. */
    public Reconstructor(Annealer annealer, Solver solver, Kernel kernel) {
        this(annealer, solver, kernel, USUAL_STIFFENING);
    }

    /** Reconstructs with every default. */
    public static Reconstruction reconstruct(Measurement measurement, long seed) {
        InverseProblem problem = InverseProblem.withDefaults(measurement);
        return new Reconstructor(Schedule.suggested(problem).annealer().build(), Solver.LOCAL, Kernel.VECTOR)
                .run(problem, seed, progress -> true);
    }

    /** Runs one chain on the calling thread. */
    public Reconstruction run(InverseProblem problem, long seed, ProgressListener listener) {
        return run(problem, Optional.empty(), seed, listener, Checkpoint.none());
    }

    /** The same from an earlier image on the same mesh, if there is one, and with a checkpoint. */
    public Reconstruction run(
            InverseProblem problem, Optional<Image> from, long seed, ProgressListener listener, Checkpoint checkpoint) {
        ImageProblem imageProblem = new ImageProblem(problem, solver, kernel, priorStiffening);
        SearchLog log = new SearchLog(imageProblem.unknowns.count());
        Stopwatch watch = new Stopwatch();
        Result result = annealer.minimize(
                from.map(imageProblem::startingFrom).orElse(imageProblem),
                Generators.seeded(seed),
                progress -> {
                    log.record(progress, imageProblem.evaluator().iterations());
                    imageProblem.relaxPrior(progress.shareDone().orElse(1));
                    imageProblem.evaluator().refresh();
                    return listener.onLevel(progress);
                },
                checkpoint.with(log).with(watch));
        double seconds = watch.seconds();

        Point best = result.best();
        Measurement measurement = problem.measurement();
        Block impedance = new ExactSolve(imageProblem.system).impedance(imageProblem.unknowns.coefficients(best));
        Reconstruction.Search search = new Reconstruction.Search(
                result.evaluations(),
                result.accepted(),
                result.stopReason(),
                kernel.available(),
                seconds,
                (double) imageProblem.evaluator().iterations() / result.evaluations(),
                imageProblem.evaluator().mostIterations(),
                log.stages(),
                Arrays.stream(imageProblem.unknowns.byNode(log::crystallization))
                        .boxed()
                        .toList());
        return new Reconstruction(
                problem,
                imageProblem.image(best),
                imageProblem.readings.misfit(impedance),
                imageProblem.prior.value(best),
                measurement.values(),
                measurement.inVolts(imageProblem.readings.predict(impedance)),
                search);
    }
}
