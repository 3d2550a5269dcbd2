package lehr.eit.inverse;

import java.util.List;
import lehr.anneal.Level;
import lehr.anneal.StopReason;
import lehr.eit.forward.PatternTable;

/**
 * An image, how well it fits, and how the search went.
 *
 * @param problem what was minimised
 * @param image the best image found
 * @param misfit the 2-norm of its residual in ohms, by an exact solve
 * @param prior its prior term
 * @param measured the measurement's values
 * @param modelled the image's own, laid out alike
 * @param search how the search went
 */
public record Reconstruction(
        InverseProblem problem,
        Image image,
        double misfit,
        double prior,
        PatternTable measured,
        PatternTable modelled,
        Search search)
        implements FrameResult {

    /** One temperature level, and the mean CG iterations of its candidates. */
    public record Stage(Level level, double cgIterations) {}

    /**
     * The work of one run.
     *
     * @param evaluations candidates tried, the start included
     * @param accepted moves accepted
     * @param stopReason why it ended
     * @param kernel the kernel that ran
     * @param seconds the time spent annealing
     * @param cgIterationsMean CG iterations for each candidate
     * @param cgIterationsMax the most that one took
     * @param stages the levels in order; of a very long run, an even sample
     * @param crystallization each node's crystallization factor, averaged over the last ten or so levels
     */
    public record Search(
            long evaluations,
            long accepted,
            StopReason stopReason,
            Kernel kernel,
            double seconds,
            double cgIterationsMean,
            int cgIterationsMax,
            List<Stage> stages,
            List<Double> crystallization) {}

    /** The misfit as a share of the readings' norm. */
    @Override
    public double relativeMisfit() {
        // In a series the problem's start is the first frame's, and so is the norm that it holds.
        return misfit / problem.measurement().readings().norm();
    }

    @Override
    public long evaluations() {
        return search.evaluations();
    }

    @Override
    public long accepted() {
        return search.accepted();
    }

    @Override
    public double seconds() {
        return search.seconds();
    }
}
