package lehr.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.drawing.Page;

/** The files of one run, ending with report.html and result.json. */
public final class RunFiles {
    public static final String REPORT = "report.html";
    /** Rises when a key of result.json changes its meaning. */
    private static final int FORMAT = 1;

    public final Page page;

    private final RunInfo run;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Object> result = new LinkedHashMap<>();

    private final List<String> warnings = new ArrayList<>();

    public RunFiles(RunInfo run) {
        this.run = run;
        page = new Page(
                run.title(), "Lehr " + run.version() + " \u00b7 " + run.command() + " \u00b7 seed " + run.seed());
        result.put("format", FORMAT);
        result.put("version", run.version());
        result.put("command", run.command());
        result.put("seed", run.seed());
        result.put("finished", run.finished());
        if (!run.finished()) {
            page.warning("Unfinished: the run was cut short, and this is what it had so far.");
        }
    }

    /** Adds a key to result.json. */
    public RunFiles key(String name, Object value) {
        result.put(name, value);
        return this;
    }

    /** Adds these to the page, and to the list {@code warnings} in result.json. */
    public void warn(List<String> texts) {
        texts.forEach(page::warning);
        warnings.addAll(texts);
        key("warnings", List.copyOf(warnings));
    }

    public void file(String name, byte[] content) {
        files.put(name, content);
    }

    public void text(String name, String content) {
        file(name, content.getBytes(StandardCharsets.UTF_8));
    }

    public Map<String, byte[]> finish() {
        if (!run.notices().isEmpty()) {
            key("notices", run.notices());
            page.section("How the input was read")
                    .table(
                            List.of("Notice"),
                            run.notices().stream().map(List::of).toList());
        }
        List<List<String>> rows = new ArrayList<>();
        addSettings("", run.settings(), rows);
        text(
                REPORT,
                page.foldedSection("Settings")
                        .table(List.of("Key", "Value"), rows)
                        .html());
        text(OutputFolder.RESULT, Json.of(key("settings", run.settings()).result));
        return files;
    }

    private static void addSettings(String key, Object value, List<List<String>> rows) {
        if (value instanceof Map<?, ?> table) {
            table.forEach(
                    (name, inner) -> addSettings(key.isEmpty() ? name.toString() : key + "." + name, inner, rows));
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
            for (int i = 0; i < list.size(); i++) {
                addSettings(key + "[" + (i + 1) + "]", list.get(i), rows);
            }
        } else {
            rows.add(List.of(key, shown(value)));
        }
    }

    private static String shown(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(RunFiles::shown).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Numbers.brief(number) : value.toString();
    }
}
