package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.Optional;
import lehr.anneal.checkpoint.State;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.calibration.StageLikelihoods;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.search.SceneModel;
import lehr.eit.imaging.internal.search.SceneSpace;
import lehr.eit.imaging.internal.search.Surrogate;
import org.apache.commons.rng.UniformRandomProvider;

/** The outlines that may explain one frame of a flat body. */
public final class OutlineSpace implements SceneSpace<FlatInclusion> {
    private final Domain domain;
    private final StageLikelihoods likelihoods;
    private final boolean onlyExtreme;

    /** With onlyExtreme, all objects are known to be insulators or metal. */
    public OutlineSpace(Domain domain, StageLikelihoods likelihoods, boolean onlyExtreme) {
        this.domain = domain;
        this.likelihoods = likelihoods;
        this.onlyExtreme = onlyExtreme;
    }

    @Override
    public Stage<FlatInclusion> stage(int index, List<FlatInclusion> about) {
        Likelihood likelihood = likelihoods.enter(index, fields -> {
            ElementCoverage coverage = new ElementCoverage(domain, about);
            fields.solve(coverage.relative);
            return coverage.jacobian(fields);
        });
        JumpProposals moves = new JumpProposals(domain, likelihood, onlyExtreme, index);
        return new Stage<>() {
            @Override
            public SceneModel<FlatInclusion> model() {
                return new OutlineModel(domain, likelihood);
            }

            @Override
            public List<FlatInclusion> propose(Scene<FlatInclusion> scene, UniformRandomProvider random) {
                return moves.propose(scene, random);
            }
        };
    }

    @Override
    public Optional<Surrogate<FlatInclusion>> surrogate() {
        return Optional.of(new FormSurrogate());
    }

    @Override
    public List<FlatInclusion> keep(State state, List<FlatInclusion> shapes) {
        return state.keep(SceneSnapshot.class, SceneSnapshot.of(shapes)).inclusions(domain);
    }

    @Override
    public List<List<FlatInclusion>> keepAll(State state, List<List<FlatInclusion>> scenes) {
        return state
                .keepAll(
                        SceneSnapshot.class,
                        scenes.stream().map(SceneSnapshot::of).toList())
                .stream()
                .map(snapshot -> snapshot.inclusions(domain))
                .toList();
    }
}
