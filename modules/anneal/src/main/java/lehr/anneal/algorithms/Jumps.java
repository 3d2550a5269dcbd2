package lehr.anneal.algorithms;

import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Problem;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Steps along one axis whose lengths cover every scale. Crystallization shortens a cold chain's steps to its own pit,
 * and these keep the neighbouring pits within reach. The length of a jump that paid is tried again, on any axis.
 */
final class Jumps implements OwnMoves {
    private static final double SHARE = 0.5;
    private static final double AGAIN = 0.2;

    private static final double ANYWHERE = 0.15;
    private static final int KEPT = 50;

    private final OwnMoves problemsOwn;
    private final List<Variable> variables;
    private final int[] reals;
    private final double shortest;
    private final double[] lengths = new double[KEPT];
    private long paid;
    private int lastVariable = -1;
    private double lastValue;
    private double lastLength;

    /** Lengths are shares of a variable's range, spread evenly in their logarithm from the shortest to a half. */
    Jumps(Problem problem, double shortest) {
        this.shortest = shortest;
        problemsOwn = problem.moves();
        variables = problem.space().variables();
        reals = IntStream.range(0, variables.size())
                .filter(i -> variables.get(i) instanceof Variable.Real real && !real.pinned())
                .toArray();
    }

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        if (lastVariable >= 0 && move.current().value(lastVariable) == lastValue) {
            lengths[(int) (paid++ % KEPT)] = lastLength;
        }
        lastVariable = -1;
        problemsOwn.offer(step, move, random);
        if (move.size() > 0 || random.nextDouble() * variables.size() >= SHARE * reals.length) {
            return;
        }
        int variable = reals[random.nextInt(reals.length)];
        Variable.Real real = (Variable.Real) variables.get(variable);
        boolean again = paid > 0 && random.nextDouble() < AGAIN;
        lastLength = again
                ? lengths[random.nextInt((int) Math.min(paid, KEPT))] * (0.98 + 0.04 * random.nextDouble())
                : 0.5 * Math.pow(2 * shortest, random.nextDouble());
        double from = move.current().value(variable);
        double jump = (random.nextBoolean() ? 1 : -1) * lastLength * (real.upper() - real.lower());
        lastValue = from + jump;
        if (lastValue < real.lower() || lastValue > real.upper() || random.nextDouble() < ANYWHERE) {
            lastValue = random.nextDouble(real.lower(), real.upper());
            lastLength = Math.abs(lastValue - from) / (real.upper() - real.lower());
        }
        if (lastValue != from) {
            lastVariable = variable;
            move.set(variable, lastValue);
        }
    }

    @Override
    public void keep(State state) {
        problemsOwn.keep(state);
        state.keepIn(lengths);
        paid = state.keep(paid);
        lastVariable = state.keep(lastVariable);
        lastValue = state.keep(lastValue);
        lastLength = state.keep(lastLength);
    }
}
