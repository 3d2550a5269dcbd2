package lehr.aircraft.search;

import java.util.ArrayList;
import java.util.List;
import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Steps along the difference of two of the chain's own recent points (ter Braak and Vrugt, Statistics and Computing 18,
 * 2008). The best designs lie where many limits meet, and such a ridge runs along no one parameter.
 */
final class HistoryMoves implements OwnMoves {
    private static final double SHARE = 0.6;
    private static final int KEPT = 200;
    private static final int KEEP_EVERY = 20;
    private static final int FEWEST = 8;
    /** Steps are shares of the difference, spread evenly in their logarithm between these. */
    private static final double LONGEST = 0.7;

    private static final double SHORTEST = 0.05;

    private List<double[]> history = new ArrayList<>();
    private long offers;

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        if (offers++ % KEEP_EVERY == 0) {
            history.add(move.current().toArray());
            if (history.size() > KEPT) {
                history.remove(0);
            }
        }
        if (history.size() < FEWEST || random.nextDouble() >= SHARE) {
            return;
        }
        double[] from = history.get(random.nextInt(history.size()));
        double[] to = history.get(random.nextInt(history.size()));
        double length = LONGEST * Math.pow(SHORTEST / LONGEST, random.nextDouble());
        List<Variable> variables = move.current().space().variables();
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i) instanceof Variable.Real real && from[i] != to[i]) {
                move.set(
                        i,
                        Math.max(
                                real.lower(),
                                Math.min(real.upper(), move.current().value(i) + length * (to[i] - from[i]))));
            }
        }
    }

    @Override
    public void keep(State state) {
        history = state.keepAll(double[].class, history);
        offers = state.keep(offers);
    }
}
