package lehr.report.internal.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.batch.internal.jobs.Batch;
import lehr.batch.internal.jobs.JobSummary;
import lehr.batch.internal.jobs.JobSummary.Status;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Page;

/** A batch's summary: one row for each job. It holds no times, so a batch gives the same table wherever it runs. */
public final class BatchReport {
    /** The table's file. */
    public static final String SUMMARY = "summary.csv";

    /** The names of its files, result.json aside. */
    public static final List<String> NAMES = List.of(SUMMARY, RunFiles.REPORT);

    private static final int MOST_SHOWN = 2000;
    private static final Pattern NO_FIGURE = Pattern.compile("format|version|command|finished|kernel|.*[sS]econds?");

    /** What the page has room for. */
    private static final List<String> HEADLINE = List.of(
            "cost", "score", "payloadKg", "emptyMassKg", "feasible", "runs", "solved", "medianError", "evaluations");

    private BatchReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, List<JobSummary> rows) {
        RunFiles files = new RunFiles(run);
        List<String> keys = keys(rows, key -> !NO_FIGURE.matcher(key).matches());
        files.text(
                SUMMARY,
                Csv.of(
                        concat(List.of("job", "run", "status"), keys, "message"),
                        rows.stream()
                                .map(row -> BatchReport.<Object>concat(
                                        List.of(row.name(), row.command(), word(row.status())),
                                        values(row, keys),
                                        row.message()))
                                .toList()));
        Arrays.stream(Status.values()).forEach(status -> files.key(word(status), status.count(rows)));
        files.key(
                "jobs",
                rows.stream()
                        .map(row -> Json.object(
                                "name",
                                row.name(),
                                "run",
                                row.command(),
                                "status",
                                word(row.status()),
                                "message",
                                row.message()))
                        .toList());
        files.page.keyFigures(
                "Jobs",
                Integer.toString(rows.size()),
                "Done",
                Long.toString(Status.DONE.count(rows)),
                "Failed",
                Long.toString(Status.FAILED.count(rows)));
        List<JobSummary> failed = rows.stream()
                .filter(row -> row.status() == Status.FAILED)
                .limit(MOST_SHOWN)
                .toList();
        if (!failed.isEmpty()) {
            files.page
                    .section("Failed jobs")
                    .table(
                            List.of("Job", "Why"),
                            failed.stream()
                                    .map(row -> List.of(row.name(), row.message()))
                                    .toList(),
                            row -> "failed");
        }
        rows.stream()
                .map(JobSummary::command)
                .distinct()
                .forEach(command -> addTable(
                        files.page,
                        command,
                        rows.stream()
                                .filter(row -> row.command().equals(command))
                                .toList()));
        return files.finish();
    }

    private static void addTable(Page page, String command, List<JobSummary> all) {
        List<JobSummary> rows = all.subList(0, Math.min(all.size(), MOST_SHOWN));
        List<String> keys = keys(rows, HEADLINE::contains);
        page.section(
                        command,
                        SUMMARY + " has every figure and warning"
                                + (all.size() > rows.size()
                                        ? ", and the jobs past the first " + MOST_SHOWN + "."
                                        : "."))
                .linkedTable(
                        concat(List.of("Job"), keys, "Status"),
                        rows.stream()
                                .map(row -> concat(
                                        List.of(row.name()),
                                        values(row, keys).stream()
                                                .map(BatchReport::shown)
                                                .toList(),
                                        word(row.status())
                                                + (row.status() == Status.DONE
                                                                && !row.message()
                                                                        .isEmpty()
                                                        ? ", with a warning"
                                                        : "")))
                                .toList(),
                        i -> rows.get(i).status() == Status.FAILED ? "failed" : "",
                        i -> rows.get(i).status() == Status.DONE
                                ? Batch.JOBS + "/" + rows.get(i).name() + "/" + RunFiles.REPORT
                                : "");
    }

    /** The varied keys, and then the wanted figures. */
    private static List<String> keys(List<JobSummary> rows, Predicate<String> wanted) {
        return Stream.concat(
                        rows.stream().flatMap(row -> row.varied().keySet().stream()),
                        rows.stream()
                                .flatMap(row -> row.figures().keySet().stream())
                                .filter(wanted))
                .distinct()
                .toList();
    }

    private static List<Object> values(JobSummary row, List<String> keys) {
        return keys.stream()
                .map(key -> row.varied().getOrDefault(key, row.figures().getOrDefault(key, "")))
                .toList();
    }

    private static <T> List<T> concat(List<T> first, List<T> middle, T last) {
        return Stream.of(first, middle, List.of(last)).flatMap(List::stream).toList();
    }

    private static String shown(Object value) {
        return value instanceof Double number ? Numbers.brief(number) : value.toString();
    }

    private static String word(Status status) {
        return Spelling.normal(status.name());
    }
}
