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
 * A heavy-tailed proposal along one coordinate, with log-uniform lengths. Crystallization shrinks a cold chain's steps
 * to its own basin, and these jumps keep other basins within reach. Accepted lengths are reused on any coordinate.
 */
final class LogUniformJumps implements OwnMoves {
    /** The probability of a jump, where all variables are real. */
    private static final double JUMP_PROBABILITY = 0.5;

    /** The probability that a jump reuses one of the last accepted lengths, and how many are kept. */
    private static final double REUSE_PROBABILITY = 0.2;

    private static final int MEMORY = 50;

    /** A reused length varies by 2% either way. */
    private static final double JITTER_FROM = 0.98;

    private static final double JITTER_RANGE = 0.04;

    /** The probability that a jump draws the variable uniformly from its range. */
    private static final double UNIFORM_PROBABILITY = 0.15;

    private final OwnMoves problemMoves;
    private final List<Variable> variables;
    private final int[] reals;
    private final double minLength;
    private final double[] acceptedLengths = new double[MEMORY];
    private long acceptedJumps;
    private int lastVariable = -1;
    private double lastValue;
    private double lastLength;

    /** Lengths are shares of a variable's range, from this minimum to a half. */
    LogUniformJumps(Problem problem, double minLength) {
        this.minLength = minLength;
        problemMoves = problem.moves();
        variables = problem.space().variables();
        reals = IntStream.range(0, variables.size())
                .filter(i -> variables.get(i) instanceof Variable.Real real && !real.pinned())
                .toArray();
    }

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        if (lastVariable >= 0 && move.current().value(lastVariable) == lastValue) {
            acceptedLengths[(int) (acceptedJumps++ % MEMORY)] = lastLength;
        }
        lastVariable = -1;
        problemMoves.offer(step, move, random);
        if (move.size() > 0 || random.nextDouble() * variables.size() >= JUMP_PROBABILITY * reals.length) {
            return;
        }
        int variable = reals[random.nextInt(reals.length)];
        Variable.Real real = (Variable.Real) variables.get(variable);
        boolean reuse = acceptedJumps > 0 && random.nextDouble() < REUSE_PROBABILITY;
        lastLength = reuse
                ? acceptedLengths[random.nextInt((int) Math.min(acceptedJumps, MEMORY))]
                        * (JITTER_FROM + JITTER_RANGE * random.nextDouble())
                : 0.5 * Math.pow(2 * minLength, random.nextDouble());
        double from = move.current().value(variable);
        double jump = (random.nextBoolean() ? 1 : -1) * lastLength * (real.upper() - real.lower());
        lastValue = from + jump;
        if (lastValue < real.lower() || lastValue > real.upper() || random.nextDouble() < UNIFORM_PROBABILITY) {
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
        problemMoves.keep(state);
        state.keepIn(acceptedLengths);
        acceptedJumps = state.keep(acceptedJumps);
        lastVariable = state.keep(lastVariable);
        lastValue = state.keep(lastValue);
        lastLength = state.keep(lastLength);
    }
}
