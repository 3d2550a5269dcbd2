package lehr.eit.inverse;

import java.util.ArrayList;
import java.util.List;
import lehr.anneal.Level;
import lehr.anneal.Progress;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;

/** What a report shows of a run's levels, in memory that does not grow with the budget. */
final class SearchLog implements Stateful {
    private static final int MOST_STAGES = 2000;
    /** Crystallization factors jump at every step, so they are averaged over about this many levels. */
    private static final int AVERAGED_LEVELS = 10;

    private final double[] crystallization;
    private List<Reconstruction.Stage> stages = new ArrayList<>();
    private long levels;
    private long stride = 1;
    private long iterationsBefore;

    SearchLog(int variables) {
        crystallization = new double[variables];
    }

    /** Call as each level ends, with the CG iterations of the run so far. */
    void record(Progress progress, long iterations) {
        Level level = progress.level();
        if (levels++ % stride == 0) {
            stages.add(new Reconstruction.Stage(level, (double) (iterations - iterationsBefore) / level.candidates()));
        }
        if (stages.size() == MOST_STAGES) {
            for (int i = 0; i < MOST_STAGES / 2; i++) {
                stages.set(i, stages.get(2 * i));
            }
            stages.subList(MOST_STAGES / 2, MOST_STAGES).clear();
            stride *= 2;
        }
        iterationsBefore = iterations;
        for (int variable = 0; variable < crystallization.length; variable++) {
            crystallization[variable] += (progress.crystallization(variable) - crystallization[variable])
                    / Math.min(levels, AVERAGED_LEVELS);
        }
    }

    List<Reconstruction.Stage> stages() {
        return List.copyOf(stages);
    }

    double crystallization(int variable) {
        return crystallization[variable];
    }

    @Override
    public void keep(State state) {
        state.keepIn(crystallization);
        stages = state.keepAll(Reconstruction.Stage.class, stages);
        levels = state.keep(levels);
        stride = state.keep(stride);
        iterationsBefore = state.keep(iterationsBefore);
    }
}
