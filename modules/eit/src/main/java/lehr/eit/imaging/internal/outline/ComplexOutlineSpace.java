package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.State;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.internal.calibration.ApproximationError;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.complex.ComplexErrors;
import lehr.eit.imaging.internal.complex.ComplexLeadFields;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.search.SceneModel;
import lehr.eit.imaging.internal.search.SceneSpace;
import org.apache.commons.rng.UniformRandomProvider;

/** The outlines that may explain one complex frame of a flat body. */
public final class ComplexOutlineSpace implements SceneSpace<ComplexInclusion> {
    private final Domain domain;
    private final ComplexErrors first;
    private final ApproximationError approximationError;
    private final double strength;
    private final boolean onlyExtreme;
    private ComplexLikelihood present;
    private int stage;

    /** A scene as a checkpoint holds it. */
    private record Snapshot(SceneSnapshot outlines, List<ComplexInclusion.Filling> fillings) {}

    /** With onlyExtreme, all objects are known to be insulators or metal. */
    public ComplexOutlineSpace(Domain domain, ComplexErrors errors, double strength, boolean onlyExtreme) {
        this.domain = domain;
        this.strength = strength;
        this.onlyExtreme = onlyExtreme;
        first = errors;
        approximationError = errors.approximationError();
        present = likelihood(errors);
    }

    /** The likelihood of the last stage that was entered. */
    public ComplexLikelihood likelihood() {
        return present;
    }

    /** The errors about a fit. The first stage has those of a linear image, whose background can be far out. */
    public ComplexErrors errorsAbout(List<ComplexInclusion> shapes) {
        return stage == 0 ? about(shapes) : present.errors();
    }

    @Override
    public Stage<ComplexInclusion> stage(int index, List<ComplexInclusion> about) {
        if (index > 0) {
            stage = index;
            present = likelihood(about(about));
        }
        ComplexLikelihood likelihood = present;
        ComplexJumps moves = new ComplexJumps(domain, likelihood, onlyExtreme);
        return new Stage<>() {
            @Override
            public SceneModel<ComplexInclusion> model() {
                return new ComplexOutlineModel(domain, likelihood);
            }

            @Override
            public List<ComplexInclusion> propose(Scene<ComplexInclusion> scene, UniformRandomProvider random) {
                return moves.propose(scene, random);
            }
        };
    }

    @Override
    public List<ComplexInclusion> keep(State state, List<ComplexInclusion> shapes) {
        return inclusions(state.keep(Snapshot.class, snapshot(shapes)));
    }

    @Override
    public List<List<ComplexInclusion>> keepAll(State state, List<List<ComplexInclusion>> scenes) {
        return state
                .keepAll(
                        Snapshot.class,
                        scenes.stream().map(ComplexOutlineSpace::snapshot).toList())
                .stream()
                .map(this::inclusions)
                .toList();
    }

    private ComplexErrors about(List<ComplexInclusion> shapes) {
        ComplexLeadFields fields = new ComplexLeadFields(first.model());
        ComplexCoverage coverage = new ComplexCoverage(domain, shapes);
        Phasors table = fields.solve(coverage::relative);
        return first.about(table, coverage.jacobian(fields));
    }

    private ComplexLikelihood likelihood(ComplexErrors errors) {
        return ComplexLikelihood.of(
                errors,
                Math.sqrt(strength) * ErrorAllowances.STAGE_NOISE_INFLATION.get(stage),
                Math.sqrt(strength)
                        * approximationError.nonlinear(ErrorAllowances.STAGE_APPROXIMATION_ERROR.get(stage)));
    }

    private static Snapshot snapshot(List<ComplexInclusion> shapes) {
        return new Snapshot(
                SceneSnapshot.of(shapes.stream().map(shape -> shape.outline).toList()),
                shapes.stream().map(shape -> shape.filling).toList());
    }

    private List<ComplexInclusion> inclusions(Snapshot snapshot) {
        List<FlatInclusion> outlines = snapshot.outlines.inclusions(domain);
        return IntStream.range(0, outlines.size())
                .mapToObj(i -> new ComplexInclusion(outlines.get(i), snapshot.fillings.get(i)))
                .toList();
    }
}
