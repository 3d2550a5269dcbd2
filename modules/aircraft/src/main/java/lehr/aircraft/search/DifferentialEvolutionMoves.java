package lehr.aircraft.search;

import java.util.ArrayList;
import java.util.List;
import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Differential-evolution moves from an archive of past states (ter Braak and Vrugt, Statistics and Computing 18, 2008):
 * a step along the difference of two of the chain's own recent points. The best designs lie on a ridge where many
 * constraints are active, and no single parameter runs along it.
 */
final class DifferentialEvolutionMoves implements OwnMoves {
    private static final double MOVE_PROBABILITY = 0.6;
    private static final int ARCHIVE_SIZE = 200;
    private static final int THINNING = 20;
    private static final int MIN_ARCHIVE_SIZE = 8;
    /** The scale factor on the difference is log-uniform between these. */
    private static final double MAX_SCALE_FACTOR = 0.7;

    private static final double MIN_SCALE_FACTOR = 0.05;

    private List<double[]> archive = new ArrayList<>();
    private long offers;

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        if (offers++ % THINNING == 0) {
            archive.add(move.current().toArray());
            if (archive.size() > ARCHIVE_SIZE) {
                archive.remove(0);
            }
        }
        if (archive.size() < MIN_ARCHIVE_SIZE || random.nextDouble() >= MOVE_PROBABILITY) {
            return;
        }
        double[] from = archive.get(random.nextInt(archive.size()));
        double[] to = archive.get(random.nextInt(archive.size()));
        double scaleFactor = MAX_SCALE_FACTOR * Math.pow(MIN_SCALE_FACTOR / MAX_SCALE_FACTOR, random.nextDouble());
        List<Variable> variables = move.current().space().variables();
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i) instanceof Variable.Real real && from[i] != to[i]) {
                move.set(
                        i,
                        Math.max(
                                real.lower(),
                                Math.min(real.upper(), move.current().value(i) + scaleFactor * (to[i] - from[i]))));
            }
        }
    }

    @Override
    public void keep(State state) {
        archive = state.keepAll(double[].class, archive);
        offers = state.keep(offers);
    }
}
