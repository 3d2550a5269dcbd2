package lehr.report.internal.eit;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lehr.eit.inverse.Reconstruction;
import lehr.eit.inverse.UniformFit;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Page;

/** What only the interval method has: its crystallization factors, and its search by temperature. */
final class IntervalSections extends MethodSections {
    private final Reconstruction.Search search;
    private final UniformFit uniform;

    IntervalSections(Reconstruction result) {
        super(result);
        search = result.search();
        uniform = result.problem().start();
    }

    @Override
    void addSearchKeys(Map<String, Object> keys) {
        keys.put("stopReason", Spelling.normal(search.stopReason().name()));
        super.addSearchKeys(keys);
        keys.put("cgIterationsMean", search.cgIterationsMean());
        keys.put("cgIterationsMax", search.cgIterationsMax());
        keys.put("kernel", Spelling.normal(search.kernel().name()));
        keys.put("uniformConductivity", uniform.conductivity());
        keys.put("uniformMisfit", uniform.misfit());
    }

    @Override
    List<String> keyFigures() {
        return List.of(
                "Cost", Numbers.rounded(frame.cost(), 5),
                "Misfit", Numbers.rounded(frame.misfit(), 4) + " \u03a9",
                "Prior", Numbers.rounded(frame.prior(), 4),
                "Misfit, share of the data", Numbers.percent(frame.relativeMisfit()),
                "The same for a uniform body", Numbers.percent(uniform.relativeMisfit()),
                "Candidates", Long.toString(search.evaluations()),
                "Annealing", Numbers.rounded(search.seconds(), 2) + " s");
    }

    @Override
    String evaluationName() {
        return "candidate";
    }

    @Override
    String caption() {
        return "The best uniform body has " + Numbers.rounded(uniform.conductivity(), 3) + " S/m.";
    }

    @Override
    void addSearch(Page page, TankPicture tank) {
        addLevels(page);
        double[] factors = search.crystallization().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        page.figure(
                "Crystallization factors",
                tank.nodal(factors, "c").svg("Crystallization factors"),
                "Each node's factor over the last levels."
                        + " Light nodes could take only tiny steps: the data or a bound holds them.");
    }

    private void addLevels(Page page) {
        double[] temperatures = byStage(stage -> stage.level().temperature());
        page.figure(
                        "Cost",
                        Chart.overTemperature("Mean accepted cost")
                                .logY()
                                .line(
                                        "",
                                        temperatures,
                                        byStage(stage -> stage.level().meanCost()))
                                .svg(),
                        "Early levels count the prior more heavily, so that large shapes form first.")
                .figure(
                        "Acceptance",
                        Chart.overTemperature("Moves accepted (%)")
                                .fromZero()
                                .line(
                                        "",
                                        temperatures,
                                        byStage(stage -> 100 * stage.level().acceptance()))
                                .svg(),
                        "The crystallization factors shorten the steps to keep this steady.")
                .figure(
                        "Conjugate-gradient iterations",
                        Chart.overTemperature("Mean for a candidate")
                                .fromZero()
                                .line("", temperatures, byStage(Reconstruction.Stage::cgIterations))
                                .svg(),
                        "Zero means that the first bounds decided. The mean is "
                                + Numbers.rounded(search.cgIterationsMean(), 2) + " and the most "
                                + search.cgIterationsMax() + ".");
    }

    private double[] byStage(ToDoubleFunction<Reconstruction.Stage> value) {
        return search.stages().stream().mapToDouble(value).toArray();
    }
}
