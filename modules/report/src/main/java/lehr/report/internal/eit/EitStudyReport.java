package lehr.report.internal.eit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.study.Study;
import lehr.files.Spelling;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;

/** The files of a study of EIT recipes. */
public final class EitStudyReport {
    private static final String SCORES = "scores.csv";

    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(SCORES, RunFiles.REPORT);

    private EitStudyReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, List<Study.Trial> trials) {
        RunFiles files = new RunFiles(run);
        files.text(
                SCORES,
                Csv.of(
                        List.of("target", "level", "method", "prior", "score"),
                        trials.stream()
                                .map(trial -> List.<Object>of(
                                        trial.target(),
                                        trial.level(),
                                        Spelling.normal(trial.recipe().method().name()),
                                        Spelling.normal(trial.recipe().prior().name()),
                                        trial.score()))
                                .toList()));
        List<List<String>> table = table(trials);
        files.page
                .section(
                        "Scores",
                        "The Kuopio Tomography Challenge's score, as a mean over the targets. Level L lacks the"
                                + " first 2(L - 1) electrodes.")
                .table(table.get(0), table.subList(1, table.size()));
        Chart scores = new Chart("Level", "Mean score");
        Chart reliability = new Chart("Stated probability", "Share that was true")
                .guide("calibrated", new double[] {0, 1}, new double[] {0, 1});
        List<Object> summaries = new ArrayList<>();
        groups(trials).forEach((name, own) -> {
            Map<Integer, Double> means = byLevel(own);
            List<Study.Bin> bins = IntStream.range(0, Study.BINS)
                    .mapToObj(bin -> own.stream()
                            .map(trial -> trial.reliability().get(bin))
                            .reduce(Study.Bin::plus)
                            .orElseThrow())
                    .filter(bin -> bin.pixels() > 0)
                    .toList();
            double[] stated = bins.stream()
                    .mapToDouble(bin -> bin.stated() / bin.pixels())
                    .toArray();
            double[] found = bins.stream()
                    .mapToDouble(bin -> (double) bin.found() / bin.pixels())
                    .toArray();
            scores.line(
                    name,
                    means.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                    means.values().stream().mapToDouble(Double::doubleValue).toArray());
            reliability.line(name, stated, found);
            summaries.add(Json.object(
                    "name",
                    name,
                    "mean",
                    mean(own),
                    "levels",
                    List.copyOf(means.keySet()),
                    "scores",
                    List.copyOf(means.values()),
                    "pixels",
                    bins.stream().map(Study.Bin::pixels).toList(),
                    "stated",
                    stated,
                    "found",
                    found));
        });
        files.key("recipes", summaries);
        files.page
                .figure("Score by level", scores.svg(), "")
                .figure(
                        "Are the probabilities true?",
                        reliability.svg(),
                        "Pixels of all targets and levels, grouped by the probability that they were given.");
        return files.finish();
    }

    /** The mean scores as text, with a header row. */
    public static List<List<String>> table(List<Study.Trial> trials) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(Stream.of("Level"), byLevel(trials).keySet().stream().map(String::valueOf), Stream.of("All"))
                .flatMap(part -> part)
                .toList());
        groups(trials)
                .forEach((name, own) -> rows.add(Stream.concat(
                                Stream.of(name),
                                Stream.concat(byLevel(own).values().stream(), Stream.of(mean(own)))
                                        .map(score -> String.format(Locale.ROOT, "%.3f", score)))
                        .toList()));
        return rows;
    }

    private static Map<String, List<Study.Trial>> groups(List<Study.Trial> trials) {
        return trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> (trial.simulated() ? "simulated, " : "real, ")
                                + Spelling.normal(trial.recipe().method().name()) + " "
                                + Spelling.normal(trial.recipe().prior().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static Map<Integer, Double> byLevel(List<Study.Trial> trials) {
        return trials.stream()
                .collect(Collectors.groupingBy(
                        Study.Trial::level, TreeMap::new, Collectors.averagingDouble(Study.Trial::score)));
    }

    private static double mean(List<Study.Trial> trials) {
        return trials.stream().mapToDouble(Study.Trial::score).average().orElseThrow();
    }
}
