package lehr.eit.imaging.internal.search;

import java.util.List;
import java.util.Optional;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/** What an {@link ObjectSearch} needs to know of one kind of object and one frame. */
public interface SceneSpace<S extends Shape<S>> {
    /**
     * One of the {@link ObjectSearch#STAGES}, from 0, each of which trusts the readings more.
     *
     * @param about the best objects so far, about which the errors may be estimated again
     */
    Stage<S> stage(int index, List<S> about);

    /** Saves objects to a checkpoint, or restores them from it. */
    List<S> keep(State state, List<S> shapes);

    /** The same for several scenes. */
    List<List<S>> keepAll(State state, List<List<S>> scenes);

    /** What judges shapes without forward solves, if anything does. */
    default Optional<Surrogate<S>> surrogate() {
        return Optional.empty();
    }

    /** One likelihood, with its moves. Threads share it. */
    interface Stage<S extends Shape<S>> {
        /** A new model, for one thread. */
        SceneModel<S> model();

        /** The objects after a random large move, such as a birth or a death. An empty scene gets a birth. */
        List<S> propose(Scene<S> scene, UniformRandomProvider random);
    }
}
