package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.search.ShapeAverage;
import lehr.eit.imaging.internal.search.Surrogate;
import org.apache.commons.rng.UniformRandomProvider;

/** Judges geometric forms and free outlines for an insulator or a metal, by their {@link MomentModel}. */
final class FormSurrogate implements Surrogate<FlatInclusion> {
    /** Current flows through a fainter object, whose moments then do not say what it does. */
    private static final double LEAST_CONTRAST = 0.8;

    /** One object's centres lie within this many radii of each other. */
    private static final double SAME_PLACE = 0.5;

    /** The forms that are fitted for an average, and for a proposal. */
    private static final int AVERAGED = 20;

    private static final int PROPOSED = 8;

    /** A proposal passes over some likely forms, so that the next one differs. */
    private static final double TRIED_SHARE = 0.7;

    @Override
    public boolean covers(FlatInclusion shape) {
        return shape.contrast() >= LEAST_CONTRAST && !shape.curve.crossesItself();
    }

    @Override
    public boolean isSameObject(FlatInclusion first, FlatInclusion second) {
        return first.conductive() == second.conductive()
                && StrictMath.hypot(first.centre(0) - second.centre(0), first.centre(1) - second.centre(1))
                        < SAME_PLACE * Math.min(first.radius(), second.radius());
    }

    @Override
    public ShapeAverage<FlatInclusion> average(Scene<FlatInclusion> scene, int object) {
        FlatInclusion fitted = scene.shapes().get(object);
        MomentModel model = new MomentModel(fitted, scene.marginal(object));
        FlatInclusion extreme = fitted.of(Material.of(fitted.conductive(), true), 0);
        List<FlatInclusion> starts = new ArrayList<>(List.of(extreme));
        if (fitted.family != Family.FOURIER) {
            starts.add(FourierOutline.around(fitted.domain, extreme.material, 0, fitted.curve.polygon()));
        }
        FormLibrary.starts(extreme, model).limit(AVERAGED).forEach(starts::add);
        return new ShapeAverage<>(model, starts, shape -> shape.like(fitted));
    }

    /** A form of another family, drawn by its evidence among the likeliest few; none if it cannot judge. */
    List<FlatInclusion> propose(Scene<FlatInclusion> scene, int object, UniformRandomProvider random) {
        FlatInclusion fitted = scene.shapes().get(object);
        if (!covers(fitted)) {
            return List.of();
        }
        MomentModel model = new MomentModel(fitted, scene.marginal(object));
        List<FlatInclusion> starts = FormLibrary.starts(fitted.of(Material.of(fitted.conductive(), true), 0), model)
                .filter(form -> form.family != fitted.family && random.nextDouble() < TRIED_SHARE)
                .limit(PROPOSED)
                .toList();
        return starts.isEmpty()
                ? List.of()
                : List.of(new ShapeAverage<>(model, starts, shape -> shape.like(fitted)).mode(random));
    }
}
