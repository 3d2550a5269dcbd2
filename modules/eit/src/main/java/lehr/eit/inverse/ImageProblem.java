package lehr.eit.inverse;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import lehr.anneal.Evaluator;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.VariableOrder;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.inverse.internal.solver.MisfitSolver;
import lehr.eit.inverse.internal.solver.NestedDissection;
import lehr.eit.inverse.internal.solver.Readings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** An {@link InverseProblem} as the annealer sees it, for one run. */
final class ImageProblem implements Problem {

    /** The logarithm of the stiffening falls as this power of the budget that is left. */
    private static final double RELAXATION_EXPONENT = 3;

    final Unknowns unknowns;
    final Readings readings;
    final ElectrodeSystem system;
    final GradientPrior prior;

    private final Space space;
    private final NestedDissection dissection;
    private final SweepOrder sweeps;
    private final Solver solver;
    private final Kernel kernel;
    private final double firstStiffening;
    private @Nullable ImageEvaluator evaluator;

    ImageProblem(InverseProblem problem, Solver solver, Kernel kernel, double firstStiffening) {
        this.firstStiffening = firstStiffening;
        this.solver = solver;
        this.kernel = kernel;
        unknowns = new Unknowns(problem);
        space = unknowns.space();
        readings = problem.measurement().readings();
        Assembly assembly = problem.measurement().assembly();
        system = assembly.system(assembly.nodal(unknowns.ofNode), unknowns.conductivities);
        prior = new GradientPrior(assembly.elements(), unknowns, problem.priorWeight());
        dissection = new NestedDissection(
                system, variable -> !space.variables().get(variable).pinned());
        sweeps = new SweepOrder(unknowns, dissection);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Point start(UniformRandomProvider random) {
        return space.point(unknowns.startValues());
    }

    @Override
    public VariableOrder order() {
        return sweeps;
    }

    @Override
    public OwnMoves moves() {
        return new MomentumMove(unknowns, sweeps);
    }

    @Override
    public Evaluator begin(Point start) {
        double[] coefficients = unknowns.coefficients(start);
        MisfitSolver misfit = switch (solver) {
            case LOCAL -> MisfitSolver.local(dissection, readings, coefficients, kernel.create());
            case FULL -> MisfitSolver.full(system, readings, coefficients, kernel.create());
            case DIRECT -> MisfitSolver.direct(system, readings, coefficients, kernel.create());
        };
        evaluator = new ImageEvaluator(misfit, prior, unknowns, start, firstStiffening);
        return evaluator;
    }

    /**
     * Continuation: lowers the prior's weight toward its true value. The stiffened cost only falls as the run goes on,
     * and is never below the true one, so the annealer's record of the best point stays valid.
     */
    void relaxPrior(double shareDone) {
        evaluator().stiffen(StrictMath.pow(firstStiffening, StrictMath.pow(1 - shareDone, RELAXATION_EXPONENT)));
    }

    Problem startingFrom(Image earlier) {
        double[] values = unknowns.startValues();
        double[] conductivity = earlier.conductivity();
        double[] contacts = earlier.contactImpedance();
        IntStream.range(0, conductivity.length).forEach(node -> values[unknowns.ofNode[node]] = conductivity[node]);
        IntStream.range(0, contacts.length)
                .forEach(e -> values[unknowns.conductivities + e] = StrictMath.log(contacts[e]));
        Arrays.setAll(values, i -> unknowns.snapped(i, values[i], 0));
        return startingAt(space.point(values));
    }

    Image image(Point point) {
        return new Image(system.mesh(), unknowns.byNode(point::value), unknowns.contactImpedances(point));
    }

    /** The evaluator of the run that has begun. */
    ImageEvaluator evaluator() {
        return Objects.requireNonNull(evaluator);
    }
}
