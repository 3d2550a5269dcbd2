package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lehr.aircraft.Analysis;
import lehr.aircraft.Survey;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Page;

/** The files of an AVL geometry's analysis. */
public final class AvlReport {
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES =
            List.of(RunFiles.REPORT, "sweep.csv", "strips.csv", "cases.csv", "speeds.csv");

    private static final List<String> PRINTED = List.of("CL", "CDi", "Cm", "CLa", "Cma", "Xnp", "Clb", "Cnb");

    private AvlReport() {}

    /** The lines for the console. */
    public static List<String> summary(Survey survey) {
        Analysis analysis = survey.first();
        List<String> lines = new ArrayList<>(List.of(AvlFindings.condition(analysis)));
        PRINTED.forEach(
                name -> lines.add(String.format(Locale.ROOT, "%-4s%10s", name, AvlTables.shown(analysis, name))));
        analysis.modes().forEach(mode -> lines.add(mode.name() + ": " + AvlFindings.behaviour(mode, analysis)));
        if (survey.cases().size() > 1) {
            lines.add("All " + survey.cases().size() + " cases are in cases.csv.");
        }
        return lines;
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Survey survey) {
        Analysis analysis = survey.first();
        RunFiles files = new RunFiles(run);
        AvlResults.keys(analysis).forEach(files::key);
        files.key("panels", analysis.model().lattice().panelCount())
                .key("notes", analysis.model().notes());
        survey.stallLift().ifPresent(lift -> files.key("stallCL", lift));
        if (survey.cases().size() > 1) {
            files.key("cases", survey.cases().stream().map(AvlResults::keys).toList());
        }
        files.warn(survey.warnings());
        files.text("sweep.csv", AvlResults.csv(survey.sweep(), analysis));
        files.text("strips.csv", AvlResults.strips(analysis));
        files.text("cases.csv", AvlResults.csv(survey.cases(), analysis));
        files.text("speeds.csv", AvlResults.csv(survey.overSpeed(), analysis));
        Page page = files.page;
        page.section("Findings")
                .turnable(
                        "The lattice",
                        LatticeView.of(analysis.model().lattice()),
                        "Drag to turn it, and check that it is the aircraft you meant. Control surfaces are orange.")
                .column(() -> AvlFindings.add(page, survey));
        AvlCharts.addLoads(page, survey);
        AvlTables.addModes(page, analysis);
        AvlCharts.addSpeeds(page, survey);
        AvlTables.addDerivatives(page, analysis);
        AvlTables.addCases(page, survey.cases());
        AvlTables.addReference(page, analysis);
        return files.finish();
    }
}
