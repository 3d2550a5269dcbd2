package lehr.report.internal.eit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Layer;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Segmentation;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Page;

/** What only the calibrated methods have: objects, a segmentation, and the posterior's uncertainty. */
final class EstimateSections extends MethodSections {
    private static final int MOST_LISTED = 10;

    private final Estimate estimate;

    /** Whether its draws are of a posterior. GREIT has none, and draws the noise alone. */
    private final boolean posterior;

    private final ContrastScale contrast;
    private final double[] nodes;
    private final ColourScale scale;

    EstimateSections(Estimate estimate, boolean posterior) {
        super(estimate);
        this.estimate = estimate;
        this.posterior = posterior;
        contrast = new ContrastScale(estimate);
        nodes = contrast.ofContrast(estimate.nodes().contrast());
        scale = contrast.colours(nodes);
    }

    @Override
    void addImageKeys(Map<String, Object> keys) {
        keys.put("backgroundConductivity", estimate.background());
        keys.put("noise", estimate.fit().noise());
        keys.put("errors", estimate.fit().errors());
        keys.put("objects", estimate.objects().stream().map(ObjectTable::keys).toList());
        keys.put("relativeChange", estimate.change().size());
        keys.put("changeOverNoise", estimate.change().overNoise());
        keys.put("changeExplained", estimate.change().explained());
        estimate.change().referenceConductivity().ifPresent(value -> keys.put("referenceConductivity", value));
        estimate.imaginary().ifPresent(parts -> {
            keys.put("backgroundSusceptivity", parts.background());
            keys.put("contactReactance", parts.contactReactance());
        });
    }

    @Override
    Answers answers() {
        return new EstimateAnswers(estimate, posterior);
    }

    @Override
    List<String> keyFigures() {
        Estimate.Fit fit = estimate.fit();
        return List.of(
                "Noise of a reading",
                        Numbers.percent(fit.noise() / fit.measured().rms()),
                "Residual over the errors", Numbers.rounded(fit.excess(), 2),
                "Exact solves", Long.toString(estimate.evaluations()),
                "Search", Numbers.rounded(estimate.seconds(), 2) + " s");
    }

    @Override
    List<String> findings() {
        int count = estimate.objects().size();
        String found = (count == 0 ? "no" : count) + (count == 1 ? " object" : " objects") + " in "
                + SusceptivityPictures.background(estimate) + " S/m";
        return Stream.concat(
                        Stream.of(found),
                        estimate.objects().stream().limit(MOST_LISTED).map(ObjectTable::line))
                .toList();
    }

    @Override
    String whyShown() {
        return hasReference() ? "changes most from the reference" : "differs most from a uniform body";
    }

    @Override
    TankPicture.Field picture(TankPicture tank, Image shown) {
        return tank.ofPixels(contrast.ofContrast(estimate.pixels().contrast()), true, scale, "S/m");
    }

    @Override
    TankPicture.Field slice(TankPicture cut) {
        return cut.nodal(nodes, scale, "S/m");
    }

    @Override
    Function<Image, TankPicture.Field> seriesPainter(TankPicture tank, double[] range) {
        ColourScale shared = contrast.colours(contrast.ofConductivity(range));
        return image -> tank.nodal(contrast.ofConductivity(image.conductivity()), shared, "S/m");
    }

    @Override
    String caption() {
        return "Colours follow the contrast (s - b)/(s + b) to "
                + (hasReference()
                        ? "the reference's conductivity b. Pale grey is no change, and"
                        : "the background b, so")
                + " insulators and metals show alike."
                + (estimate.imaginary().isPresent() ? " The susceptivity is in the next section." : "");
    }

    @Override
    void addObjects(Page page) {
        ObjectTable.add(page, estimate.objects());
    }

    @Override
    void addUncertainty(Page page, TankPicture tank) {
        if (estimate.imaginary().isPresent()) {
            SusceptivityPictures.add(page, tank, estimate, picture(tank, estimate.image()));
        }
        double[] classes = Arrays.stream(estimate.segmentation())
                .mapToDouble(label -> label == Segmentation.RESISTIVE ? -1 : label == Segmentation.CONDUCTIVE ? 1 : 0)
                .toArray();
        ColourScale legend = ColourScale.signed(1, Map.of(-1.0, "resistive", 0.0, "background", 1.0, "conductive"));
        page.section(
                        "Classes and their uncertainty",
                        posterior
                                ? "From draws of the posterior, at the temperature of the learned errors. They hold"
                                        + " only if the prior suits the body."
                                : "From the same frame with new noise added. This is the spread of the noise alone,"
                                        + " not a posterior: it leaves out GREIT's blur and the model's errors.")
                .figure(
                        "Segmentation",
                        tank.ofPixels(classes, false, legend, "").svgWithLegend("Segmentation"),
                        "Objects are more resistive or more conductive than the background."
                                + (estimate.imaginary().isPresent()
                                        ? " One that differs mostly in susceptivity is conductive if it has more."
                                        : ""))
                .grid(() -> addMaps(page, tank));
    }

    private void addMaps(Page page, TankPicture tank) {
        Layer pixels = estimate.pixels();
        ColourScale chance = new ColourScale(new double[] {0, 1});
        for (boolean conductive : new boolean[] {false, true}) {
            String heading = "Probability of a " + (conductive ? "conductive" : "resistive") + " object";
            page.figure(
                    heading,
                    tank.ofPixels(pixels.probability(conductive), true, chance, "p")
                            .svg(heading),
                    "");
        }
        double[] spread = pixels.spread();
        double widest = Arrays.stream(spread).filter(Double::isFinite).max().orElse(0);
        ColourScale upToWidest = new ColourScale(new double[] {0, Math.max(0.01, widest)});
        double[] millimetres = estimate.smallestSeen().stream()
                .mapToDouble(metres -> 1000 * metres)
                .toArray();
        page.figure(
                        posterior ? "Spread" : "Spread from noise alone",
                        tank.ofPixels(spread, true, upToWidest, "").svg("Spread"),
                        "The standard deviation of the contrast.")
                .figure(
                        "Where the electrodes are blind",
                        tank.nodal(millimetres, "mm").svg("The smallest object that is seen"),
                        "The diameter of a lone insulator whose signal is five times the errors.");
    }

    @Override
    void addSearch(Page page, TankPicture tank) {
        List<Estimate.Round> rounds = estimate.effort().rounds();
        if (rounds.size() > 1) {
            Chart cost = new Chart("Exact solves", "Best cost");
            rounds.stream()
                    .collect(Collectors.groupingBy(Estimate.Round::stage, TreeMap::new, Collectors.toList()))
                    .forEach((stage, own) -> cost.line(
                            "stage " + stage,
                            own.stream()
                                    .mapToDouble(Estimate.Round::evaluations)
                                    .toArray(),
                            own.stream().mapToDouble(Estimate.Round::cost).toArray()));
            page.figure(
                    "Annealing",
                    cost.svg(),
                    "Each stage trusts the readings more, so its costs are its own. A last stage that still"
                            + " falls asks for more evaluations.");
        }
    }

    private boolean hasReference() {
        return estimate.change().referenceConductivity().isPresent();
    }
}
