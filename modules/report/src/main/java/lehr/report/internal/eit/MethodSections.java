package lehr.report.internal.eit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lehr.eit.imaging.Estimate;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Reconstruction;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Page;

/**
 * The parts of an {@link ImageReport} that depend on the method. This class serves any result, and a subclass adds
 * more.
 */
class MethodSections {
    final FrameResult frame;

    MethodSections(FrameResult frame) {
        this.frame = frame;
    }

    static MethodSections of(FrameResult frame, String method) {
        if (frame instanceof Estimate estimate) {
            return new EstimateSections(estimate, !method.equals("greit"));
        }
        return frame instanceof Reconstruction interval ? new IntervalSections(interval) : new MethodSections(frame);
    }

    /** The frame's keys in result.json. */
    final Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("cost", frame.cost());
        keys.put("misfit", frame.misfit());
        keys.put("prior", frame.prior());
        keys.put("relativeMisfit", frame.relativeMisfit());
        keys.put("evaluations", frame.evaluations());
        keys.put("accepted", frame.accepted());
        addSearchKeys(keys);
        keys.put("contactImpedance", frame.image().contactImpedance());
        addImageKeys(keys);
        return keys;
    }

    void addSearchKeys(Map<String, Object> keys) {
        keys.put("annealSeconds", frame.seconds());
        keys.put("cgIterationsMean", 0);
        keys.put("cgIterationsMax", 0);
    }

    void addImageKeys(Map<String, Object> keys) {}

    Answers answers() {
        return new NodalAnswers(frame);
    }

    /** The solver's figures: labels and values in turn. */
    List<String> keyFigures() {
        return List.of(
                "Misfit, share of the data",
                Numbers.percent(frame.relativeMisfit()),
                "Search",
                Numbers.rounded(frame.seconds(), 2) + " s");
    }

    /** Lines for the console. The first starts in lower case. */
    List<String> findings() {
        return List.of("cost " + Numbers.brief(frame.cost()) + " = misfit " + Numbers.brief(frame.misfit()) + " ("
                + Numbers.percent(frame.relativeMisfit()) + " of the data) + prior " + Numbers.brief(frame.prior()));
    }

    /** What the method calls one evaluation. */
    String evaluationName() {
        return "solve";
    }

    /** Why a series opens on the frame that it does, as in "frame 3 is the least uniform". */
    String whyShown() {
        return "is the least uniform";
    }

    /** The picture of the frame that a series opens on. */
    TankPicture.Field picture(TankPicture tank, Image shown) {
        return tank.nodal(shown.conductivity(), "S/m");
    }

    /** This frame in a cut through a solid body. */
    TankPicture.Field slice(TankPicture cut) {
        return cut.nodal(frame.image().conductivity(), "S/m");
    }

    /** Draws any frame on one scale, given the least and the greatest conductivity of all. */
    Function<Image, TankPicture.Field> seriesPainter(TankPicture tank, double[] range) {
        return image -> tank.nodal(image.conductivity(), range, "S/m");
    }

    /** How to read the picture's colours. */
    String caption() {
        return "";
    }

    void addObjects(Page page) {}

    void addUncertainty(Page page, TankPicture tank) {}

    /** Figures of the search, under its key figures. */
    void addSearch(Page page, TankPicture tank) {}
}
