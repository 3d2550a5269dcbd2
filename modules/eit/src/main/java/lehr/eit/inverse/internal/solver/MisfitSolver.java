package lehr.eit.inverse.internal.solver;

import lehr.anneal.Trial;
import lehr.anneal.checkpoint.State;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.Kernels;

/**
 * Holds the coefficients and their misfit. As a {@link Trial}, it bounds the change in misfit for the last proposal.
 */
public abstract class MisfitSolver implements Trial {
    /**
     * Allows for rounding in the readings' sums, as a fraction of their norm. {@link RoundingBound} allows for the
     * solve.
     */
    private static final double ROUNDING = 1e-11;
    /** An interval narrower than this share of the readings' norm counts as exact. */
    private static final double CONVERGED = 1e-15;

    final Readings readings;
    final double[] coefficients;
    double misfit;
    int iterations;
    /** Bounds on the solve's rounding error in the current misfit, and in the candidate's. */
    double allowance;

    double candidateAllowance;

    private double candidateMisfit;
    private double radius;

    MisfitSolver(Readings readings, double[] start) {
        this.readings = readings;
        coefficients = start.clone();
    }

    /** A fresh sparse Cholesky factor for each candidate. */
    public static MisfitSolver direct(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        return new DirectSolver(system, readings, start, kernels);
    }

    /** Early-stopped conjugate gradients over the whole mesh. */
    public static MisfitSolver full(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        return new FullSolver(system, readings, start, kernels);
    }

    /** Early-stopped conjugate gradients on the changed coefficient's patch alone. */
    public static MisfitSolver local(NestedDissection dissection, Readings readings, double[] start, Kernels kernels) {
        return new LocalSolver(dissection, readings, start, kernels);
    }

    /** Starts the trial of a change, which must stay as it is until the trial is over. */
    public abstract void propose(CoefficientChange change);

    /** Discards all state that depends on earlier moves, as if the solver were new at the current coefficients. */
    public abstract void refresh();

    /** Saves or restores what a refreshed solver has and a new one at the same coefficients lacks. */
    public final void keep(State state) {
        misfit = state.keep(misfit);
        iterations = state.keep(iterations);
    }

    /** The 2-norm of the current residual. */
    public final double misfit() {
        return misfit;
    }

    /** The CG iterations spent on the current trial, those that finish its solve on commit included. */
    public final int iterations() {
        return iterations;
    }

    @Override
    public final double estimate() {
        return candidateMisfit - misfit;
    }

    @Override
    public final double lower() {
        double half = halfWidth();
        return half < Double.POSITIVE_INFINITY ? estimate() - half : Double.NEGATIVE_INFINITY;
    }

    @Override
    public final double upper() {
        return estimate() + halfWidth();
    }

    /** The candidate's misfit lies within this radius of this centre. */
    final void bound(double centre, double newRadius) {
        candidateMisfit = centre;
        radius = newRadius;
    }

    /** The candidate's matrix is singular to working precision. Nothing is known of its cost, and it is rejected. */
    final void singular() {
        bound(Double.POSITIVE_INFINITY, 0);
        candidateAllowance = Double.POSITIVE_INFINITY;
    }

    final double candidateMisfit() {
        return candidateMisfit;
    }

    final boolean converged() {
        return !(radius > CONVERGED * scale());
    }

    /** Whether further iterations could not even halve the interval. */
    final boolean roundingDominates() {
        return !(radius > candidateAllowance);
    }

    private double halfWidth() {
        return radius + allowance + candidateAllowance + ROUNDING * scale();
    }

    private double scale() {
        return readings.norm() + misfit + candidateMisfit;
    }
}
