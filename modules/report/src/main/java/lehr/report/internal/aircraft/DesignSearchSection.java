package lehr.report.internal.aircraft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Stage;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.search.ChainResult;
import lehr.aircraft.search.Optimum;
import lehr.anneal.Feedback;
import lehr.anneal.Variable;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** How the chains ran, side by side: Figures 10 to 14 of Duran et al. (2021). */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
final class DesignSearchSection {
    /** One level holds only a few steps of each parameter, so the charts pool levels into this many points. */
    private static final int POOLS = 30;

    private final Optimum optimum;
    private final RunFiles files;
    /** One for each strategy. */
    private final List<ChainResult> shown;

    DesignSearchSection(Optimum optimum, RunFiles files) {
        this.optimum = optimum;
        this.files = files;
        shown = optimum.chains().stream().limit(Feedback.values().length).toList();
    }

    void add() {
        files.key("annealSeconds", optimum.seconds())
                .key(
                        "chains",
                        optimum.chains().stream()
                                .map(chain -> Json.object(
                                        "strategy",
                                        chain.strategy().name(),
                                        "score",
                                        chain.best().score(),
                                        "feasible",
                                        chain.best().feasible()))
                                .toList());
        double widest = shown.stream()
                .mapToDouble(chain -> Math.max(
                        chain.best().airframe().width(), chain.best().airframe().length()))
                .max()
                .orElseThrow();
        row(
                "Each strategy's best aircraft",
                "Figure 14 of Duran et al. (2021). The chains start apart and never meet.",
                chain -> new ThreeView(Blueprint.of(chain.best())).small(widest),
                chain -> DesignNotes.headline(chain.best()) + ".");
        row(
                "Crystallization factors",
                "Figure 10, for the paper's five parameters. A high factor means short steps.",
                chain -> byParameter(chain, "Mean factor", DesignSearchSection::meanFactor)
                        .svg(),
                chain -> "");
        row(
                "Acceptance for each parameter",
                "Figure 11. Steps along the chain's own history change many parameters at once, and are not"
                        + " counted here.",
                chain -> byParameter(chain, "Steps accepted (%)", DesignSearchSection::acceptance)
                        .svg(),
                chain -> "");
        row(
                "Accepted candidates",
                "Figure 12: all kinds of move, in each temperature level.",
                chain -> Chart.overTemperature("Accepted in a level")
                        .fromZero()
                        .line(
                                "",
                                pooled(chain, DesignSearchSection::temperature),
                                pooled(
                                        chain,
                                        pool -> pool.stream()
                                                .mapToLong(one -> one.level().accepted())
                                                .average()
                                                .orElse(0)))
                        .svg(),
                chain -> "");
        row(
                "Dimensional sum against payload",
                "Figure 13: the chain's design as each level ends. With fill_dimension_sum they all stand on"
                        + " the limit.",
                DesignSearchSection::scatterPlot,
                chain -> "");
        addParameters();
        addStages();
    }

    private void addStages() {
        Map<String, Object> ended = new LinkedHashMap<>();
        Stage.ALL.forEach(stage -> ended.put(Spelling.normal(stage.name()), optimum.endedAfter(stage)));
        files.key("endedAfterStage", ended);
        long candidates = Stage.ALL.stream().mapToLong(optimum::endedAfter).sum();
        files.page
                .section(
                        "Work saved by the stages",
                        "A candidate stops as soon as its bound rules it out. Nearly all the work lies in two"
                                + " lattices: in free air for the aerodynamics, and on the runway for the take-off.")
                .table(
                        List.of("Last stage run", "Candidates", "Share"),
                        ended.entrySet().stream()
                                .map(entry -> List.of(
                                        entry.getKey(),
                                        entry.getValue().toString(),
                                        Numbers.percent(((Long) entry.getValue()).doubleValue() / candidates)))
                                .toList());
    }

    private void row(
            String heading,
            String introduction,
            Function<ChainResult, Markup> picture,
            Function<ChainResult, String> caption) {
        files.page.section(heading, introduction);
        shown.forEach(chain ->
                files.page.smallFigure("Strategy " + chain.strategy(), picture.apply(chain), caption.apply(chain)));
    }

    private void addParameters() {
        List<Variable> variables = optimum.space().space().variables();
        List<String> header = Stream.concat(
                        Stream.of("Parameter"), shown.stream().map(chain -> "Strategy " + chain.strategy()))
                .toList();
        files.page
                .section(
                        "Every parameter as it freezes",
                        "The mean crystallization factor, and the share of steps accepted, over the coldest"
                                + " fifth of each chain.")
                .table(
                        header,
                        IntStream.range(0, variables.size())
                                .filter(i -> !variables.get(i).pinned())
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(variables.get(i).name()),
                                                shown.stream().map(chain -> {
                                                    List<ChainResult.Steps> steps = steps(
                                                            chain.snapshots()
                                                                    .subList(
                                                                            4
                                                                                    * chain.snapshots()
                                                                                            .size()
                                                                                    / 5,
                                                                            chain.snapshots()
                                                                                    .size()),
                                                            i);
                                                    return Double.isNaN(acceptance(steps))
                                                            ? ""
                                                            : (variables.get(i) instanceof Variable.Real
                                                                            ? Math.round(meanFactor(steps)) + ", "
                                                                            : "")
                                                                    + Math.round(acceptance(steps)) + "%";
                                                }))
                                        .toList())
                                .toList());
    }

    private static Chart byParameter(ChainResult chain, String label, ToDoubleFunction<List<ChainResult.Steps>> value) {
        Chart chart = Chart.overTemperature(label).fromZero();
        Parameter.ALL.stream()
                .filter(parameter -> !parameter.symbol().isEmpty())
                .forEach(parameter -> chart.line(
                        parameter.symbol(),
                        pooled(chain, DesignSearchSection::temperature),
                        pooled(chain, pool -> value.applyAsDouble(steps(pool, parameter.ordinal())))));
        return chart;
    }

    private static Markup scatterPlot(ChainResult chain) {
        Chart chart = new Chart("Length + width + height (m)", "Payload (kg)");
        for (boolean feasible : new boolean[] {false, true}) {
            List<ChainResult.Snapshot> some = chain.snapshots().stream()
                    .filter(one -> one.feasible() == feasible)
                    .toList();
            chart.dots(
                    feasible ? "feasible" : "breaks a limit",
                    some.stream()
                            .mapToDouble(one -> Math.rint(1000 * one.dimensionSum()) / 1000)
                            .toArray(),
                    some.stream().mapToDouble(ChainResult.Snapshot::payload).toArray());
        }
        return chart.svg();
    }

    private static double[] pooled(ChainResult chain, ToDoubleFunction<List<ChainResult.Snapshot>> value) {
        List<ChainResult.Snapshot> all = chain.snapshots();
        int pools = Math.min(POOLS, all.size());
        return IntStream.range(0, pools)
                .mapToObj(i -> all.subList(i * all.size() / pools, (i + 1) * all.size() / pools))
                .mapToDouble(value)
                .toArray();
    }

    private static List<ChainResult.Steps> steps(List<ChainResult.Snapshot> pool, int variable) {
        return pool.stream().map(one -> one.variables().get(variable)).toList();
    }

    private static double temperature(List<ChainResult.Snapshot> pool) {
        return pool.get(pool.size() / 2).level().temperature();
    }

    private static double meanFactor(List<ChainResult.Steps> steps) {
        return steps.stream()
                .mapToInt(ChainResult.Steps::crystallization)
                .average()
                .orElse(Double.NaN);
    }

    private static double acceptance(List<ChainResult.Steps> steps) {
        return 100.0
                * steps.stream().mapToLong(ChainResult.Steps::accepted).sum()
                / steps.stream().mapToLong(ChainResult.Steps::candidates).sum();
    }
}
