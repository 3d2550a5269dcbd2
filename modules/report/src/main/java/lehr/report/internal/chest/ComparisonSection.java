package lehr.report.internal.chest;

import java.util.List;
import java.util.Map;
import lehr.eit.Ventilation;
import lehr.eit.chest.PeepTrial;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.ColourScale;

/** Several recordings or stretches side by side, and their PEEP trial. */
final class ComparisonSection {
    private ComparisonSection() {}

    static void add(RunFiles files, List<Ventilation> all) {
        files.key(
                "recordings",
                all.stream()
                        .map(one -> {
                            Map<String, Object> keys = Json.object("name", one.name());
                            keys.putAll(ChestTables.keys(one));
                            return keys;
                        })
                        .toList());
        ColourScale scale = ChestPicture.airScale(all.stream()
                .mapToDouble(one -> ChestReport.reach(one.tidalImage()))
                .max()
                .orElseThrow());
        files.page.section("Comparison", "Mean tidal images on one colour scale.");
        for (Ventilation one : all) {
            files.page.figure(
                    one.name(),
                    new ChestPicture(one).svg(one.tidalImage(), scale, "Air", "Tidal image of " + one.name()),
                    "");
        }
        files.page.table(
                List.of(
                        "Recording",
                        "Breaths a minute",
                        "Right share",
                        "Centre of ventilation",
                        "Global inhomogeneity"),
                all.stream()
                        .map(one -> one.measures()
                                .map(measures -> List.of(
                                        one.name(),
                                        Numbers.rounded(one.breathsPerMinute(), 3),
                                        Numbers.percent(measures.rightShare()),
                                        Numbers.percent(measures.centreOfVentilation()),
                                        Numbers.rounded(measures.globalInhomogeneity(), 2)))
                                .orElse(List.of(one.name(), "no breath", "", "", "")))
                        .toList());
    }

    static void add(RunFiles files, PeepTrial trial) {
        List<PeepTrial.Step> steps = trial.steps();
        files.key("peepCrossing", trial.crossing().orElse(Double.NaN))
                .key(
                        "peepTrial",
                        steps.stream()
                                .map(step -> Json.object(
                                        "peep",
                                        step.peep(),
                                        "collapse",
                                        step.collapse(),
                                        "overdistension",
                                        step.overdistension()))
                                .toList());
        double[] peep = steps.stream().mapToDouble(PeepTrial.Step::peep).toArray();
        files.page
                .section("PEEP trial", crossing(trial) + ".")
                .figure(
                        "Collapse and overdistension",
                        new Chart("PEEP", "Compliance lost (%)")
                                .fromZero()
                                .line(
                                        "collapse",
                                        peep,
                                        steps.stream()
                                                .mapToDouble(step -> 100 * step.collapse())
                                                .toArray())
                                .line(
                                        "overdistension",
                                        peep,
                                        steps.stream()
                                                .mapToDouble(step -> 100 * step.overdistension())
                                                .toArray())
                                .svg(),
                        "After Costa et al. (2009). Both are relative to the steps that were tried, so"
                                + " collapse is zero at the"
                                + " highest pressure and overdistension at the lowest.")
                .narrowTable(
                        List.of("PEEP", "Collapse", "Overdistension"),
                        steps.stream()
                                .map(step -> List.of(
                                        Numbers.brief(step.peep()),
                                        Numbers.percent(step.collapse()),
                                        Numbers.percent(step.overdistension())))
                                .toList());
    }

    static String crossing(PeepTrial trial) {
        return trial.crossing().isPresent()
                ? "Collapse and overdistension cross at a PEEP of "
                        + Numbers.rounded(trial.crossing().orElseThrow(), 3)
                : "Collapse and overdistension do not cross";
    }
}
