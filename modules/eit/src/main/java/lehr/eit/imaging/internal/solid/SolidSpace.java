package lehr.eit.imaging.internal.solid;

import java.util.List;
import lehr.anneal.checkpoint.State;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.calibration.StageLikelihoods;
import lehr.eit.imaging.internal.search.SceneSpace;

/** The solids that may explain one frame of a body of tetrahedra. */
public final class SolidSpace implements SceneSpace<Solid> {
    private final Container container;
    private final StageLikelihoods likelihoods;
    private final boolean onlyExtreme;

    /** A scene's solids as a checkpoint holds them. */
    record Snapshot(List<Part> parts) {
        static Snapshot of(List<Solid> solids) {
            return new Snapshot(solids.stream()
                    .map(solid -> new Part(solid.substance, solid.roughness, solid.parameters()))
                    .toList());
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Part(Substance substance, double roughness, double[] parameters) {}

    /** With onlyExtreme, all objects are known to be insulators or metal. */
    public SolidSpace(Container container, StageLikelihoods likelihoods, boolean onlyExtreme) {
        this.container = container;
        this.likelihoods = likelihoods;
        this.onlyExtreme = onlyExtreme;
    }

    @Override
    public Stage<Solid> stage(int index, List<Solid> about) {
        Likelihood likelihood = likelihoods.enter(index, fields -> {
            SolidCoverage coverage = new SolidCoverage(container, about);
            fields.solve(coverage.relative);
            return coverage.jacobian(fields);
        });
        return new SolidMoves(container, likelihood, onlyExtreme);
    }

    @Override
    public List<Solid> keep(State state, List<Solid> shapes) {
        return solids(state.keep(Snapshot.class, Snapshot.of(shapes)));
    }

    @Override
    public List<List<Solid>> keepAll(State state, List<List<Solid>> scenes) {
        return state.keepAll(Snapshot.class, scenes.stream().map(Snapshot::of).toList()).stream()
                .map(this::solids)
                .toList();
    }

    private List<Solid> solids(Snapshot snapshot) {
        return snapshot.parts.stream()
                .map(part -> new Solid(container, part.substance, part.roughness, part.parameters))
                .toList();
    }
}
