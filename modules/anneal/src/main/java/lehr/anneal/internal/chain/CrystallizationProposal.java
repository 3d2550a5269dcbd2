package lehr.anneal.internal.chain;

import java.util.Arrays;
import lehr.anneal.Feedback;
import lehr.anneal.Move;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The proposal distribution of the crystallization heuristic (Duran et al., 2021): step-size adaptation for each
 * variable, through a factor that rejections raise and acceptances lower. A larger factor gives shorter steps.
 */
final class CrystallizationProposal {
    private final Variable[] variables;
    private final int[] factors;
    private final Feedback feedback;
    private final UniformRandomProvider random;
    private final StepSampler steps;

    CrystallizationProposal(Space space, Feedback feedback, int initialFactor, UniformRandomProvider random) {
        variables = space.variables().toArray(new Variable[0]);
        factors = new int[variables.length];
        Arrays.fill(factors, initialFactor);
        this.feedback = feedback;
        this.random = random;
        steps = new StepSampler(random);
    }

    void keep(State state) {
        state.keepIn(factors);
    }

    int factor(int index) {
        return factors[index];
    }

    void propose(int index, Move move) {
        Variable variable = variables[index];
        double value = move.current().value(index);
        if (variable instanceof Variable.Real real) {
            move.set(index, stepReal(real, value, factors[index]));
        } else if (variable.pinned()) {
            move.set(index, value);
        } else if (variable instanceof Variable.Cyclic cyclic) {
            move.set(index, stepCyclic(cyclic, value, factors[index]));
        } else if (variable instanceof Variable.Whole whole) {
            move.set(index, stepInteger(whole, value, factors[index]));
        } else if (variable instanceof Variable.Categorical categorical) {
            move.set(index, otherThan((int) value, categorical.choices().size()));
        } else if (variable instanceof Variable.Permutation permutation) {
            proposePermutation(index, permutation.size(), move);
        }
    }

    /** Table 1 of the paper. */
    void accepted(int index, boolean exploring) {
        int factor = factors[index];
        int lowered = switch (feedback) {
            case I -> 1;
            case II -> factor / 2;
            case III -> factor - 1;
            case IV -> exploring ? 1 : factor - 3;
        };
        factors[index] = Math.max(1, lowered);
    }

    void rejected(int index) {
        if (canShrinkStep(variables[index], factors[index])) {
            factors[index]++;
        }
    }

    private static boolean canShrinkStep(Variable variable, int factor) {
        if (variable instanceof Variable.Real || variable instanceof Variable.Cyclic) {
            return factor < Integer.MAX_VALUE;
        }
        // An integer's step is at least 1, so a larger factor would only delay its return to long steps.
        return variable instanceof Variable.Whole whole && quarterRange(whole) * StepSampler.deviation(factor) > 0.5;
    }

    /** A step out of bounds is drawn again: clamping would pile candidates on the bound. */
    private double stepReal(Variable.Real real, double value, int factor) {
        double quarter = (real.upper() - real.lower()) / 4;
        double moved;
        do {
            moved = value + quarter * steps.sample(factor);
        } while (moved < real.lower() || moved > real.upper());
        return moved;
    }

    private double stepCyclic(Variable.Cyclic cyclic, double value, int factor) {
        double period = cyclic.upper() - cyclic.lower();
        double moved = value + period / 4 * steps.sample(factor);
        double wrapped = moved - period * Math.floor((moved - cyclic.lower()) / period);
        return wrapped >= cyclic.lower() && wrapped < cyclic.upper() ? wrapped : cyclic.lower();
    }

    private double stepInteger(Variable.Whole whole, double value, int factor) {
        double moved;
        do {
            double step = quarterRange(whole) * steps.sample(factor);
            moved = value + Math.copySign(Math.max(1, Math.ceil(Math.abs(step))), step);
        } while (moved < whole.lower() || moved > whole.upper());
        return moved;
    }

    private static double quarterRange(Variable.Whole whole) {
        return ((double) whole.upper() - whole.lower()) / 4;
    }

    private int otherThan(int taken, int count) {
        int drawn = random.nextInt(count - 1);
        return drawn < taken ? drawn : drawn + 1;
    }

    /** A reversal (2-opt) suits tours, a swap assignments, and an insertion schedules. */
    private void proposePermutation(int index, int size, Move move) {
        int from = random.nextInt(size);
        int to = otherThan(from, size);
        switch (random.nextInt(3)) {
            case 0 -> move.reverse(index, Math.min(from, to), Math.max(from, to));
            case 1 -> move.swap(index, from, to);
            default -> {
                int direction = Integer.signum(to - from);
                for (int position = from; position != to; position += direction) {
                    move.swap(index, position, position + direction);
                }
            }
        }
    }
}
