package lehr.report.internal.aircraft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.AvlWriter;
import lehr.aircraft.format.DesignFile;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.selection.Gain;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import lehr.aircraft.search.Optimum;
import lehr.aircraft.search.internal.PaperSensitivity;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;

/** The files of a design for the paper's problem, found or given. */
public final class DesignReport {
    /** The names of the files that a design's report has, result.json aside. */
    public static final List<String> NAMES = AirframeSections.NAMES;

    private final Evaluation evaluation;
    private final Airframe airframe;
    private final Flight flight;
    private final RunFiles files;
    private final AirframeSections sections;

    private DesignReport(
            RunInfo run, Evaluation evaluation, long evaluations, List<String> warnings, List<Gain> gains) {
        this.evaluation = evaluation;
        airframe = evaluation.airframe();
        flight = evaluation.takeOff().flight();
        files = new RunFiles(run);
        sections = new AirframeSections(files, Blueprint.of(evaluation));
        addSummary(evaluations, warnings);
        LimitSections.gains(files, gains, "They are Lagrange multipliers, and hold for small changes.");
        addPerformance();
        sections.stability();
        addParameters();
        LimitSections.margins(files, DesignNotes.constraints(evaluation));
    }

    /** A given design's files: each one's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Evaluation evaluation) {
        return new DesignReport(run, evaluation, 1, DesignNotes.warnings(evaluation), List.of()).files.finish();
    }

    /** The same for a search's best design, with the search itself. */
    public static Map<String, byte[]> files(RunInfo run, Optimum optimum) {
        RunFiles files = new DesignReport(
                        run,
                        optimum.best(),
                        optimum.evaluations(),
                        DesignNotes.warnings(optimum),
                        PaperSensitivity.gains(optimum))
                .files;
        new DesignSearchSection(optimum, files).add();
        return files.finish();
    }

    private void addSummary(long evaluations, List<String> warnings) {
        files.text(AirframeSections.DESIGN, DesignFile.text(airframe.design()));
        AvlWriter.files(evaluation).forEach(files::text);
        files.key("score", evaluation.score())
                .key("payloadKg", evaluation.payload())
                .key("emptyMassKg", evaluation.masses().empty())
                .key("feasible", evaluation.feasible())
                .key("evaluations", evaluations)
                .key("warnings", warnings)
                .key("parameters", airframe.design().byKey())
                .key("stallSpeed", flight.stallSpeed())
                .key("liftOffSpeed", flight.liftOffSpeed());
        files.page.keyFigures(
                "Score", Numbers.rounded(evaluation.score(), 4),
                "Payload", Numbers.rounded(evaluation.payload(), 4) + " kg",
                "Empty", Numbers.rounded(evaluation.masses().empty(), 3) + " kg",
                "Span", Numbers.rounded(airframe.span(), 3) + " m",
                "Wing area", Numbers.rounded(airframe.area(), 3) + " m\u00b2",
                "Lift-off", Numbers.rounded(flight.liftOffSpeed(), 3) + " m/s",
                "Limits met", LimitSections.met(DesignNotes.constraints(evaluation)));
        warnings.forEach(files.page::warning);
        Parts parts = airframe.design().parts();
        sections.threeView(List.of(
                "Spar: " + parts.spar().name() + ", outer tube "
                        + Math.round(1000 * airframe.outerSpar().diameter()),
                "Engine: " + parts.engine().name()));
    }

    private void addParameters() {
        Design design = airframe.design();
        Stream<List<String>> numbers = Parameter.ALL.stream()
                .map(parameter -> List.of(
                        parameter.key(),
                        parameter.symbol(),
                        DesignNotes.amount(design.get(parameter), parameter.unit())));
        Stream<List<String>> parts = IntStream.range(0, Parts.KEYS.size())
                .mapToObj(i ->
                        List.of(Parts.KEYS.get(i), "", design.parts().names().get(i)));
        files.page
                .section("Parameters and masses")
                .narrowTable(
                        List.of("Parameter", "Symbol", "Value"),
                        Stream.concat(numbers, parts).toList());
        sections.masses();
    }

    private void addPerformance() {
        Rules rules = evaluation.rules();
        double runway = rules.get(Rule.RUNWAY);
        List<Curves.Spot> run = Curves.takeOffRun(evaluation);
        List<Curves.Spot> liftable = Curves.liftableByAltitude(evaluation);
        List<Curves.Spot> payloads = liftable.stream()
                .map(spot -> new Curves.Spot(spot.x(), Math.min(spot.y(), evaluation.strongestPayload())))
                .toList();
        files.key(
                "payloadByDensityAltitude",
                payloads.stream()
                        .map(spot -> Json.object("altitude", spot.x(), "payloadKg", spot.y()))
                        .toList());
        files.page
                .section("Performance")
                .halfFigure(
                        "Take-off run",
                        new Chart("Distance (m)", "Speed (m/s)")
                                .line("", VnDiagram.x(run), VnDiagram.y(run))
                                .guide("end of the runway", new double[] {runway, runway}, new double[] {
                                    0, flight.liftOffSpeed()
                                })
                                .svg(),
                        "At full load, in still air and in ground effect. The level end is the rotation.")
                .halfFigure(
                        "Payload against density altitude",
                        new Chart("Density altitude (m)", "Payload (kg)")
                                .line("payload", VnDiagram.x(payloads), VnDiagram.y(payloads))
                                .guide("runway and climb alone", VnDiagram.x(liftable), VnDiagram.y(liftable))
                                .dots("the field", new double[] {rules.get(Rule.DENSITY_ALTITUDE)}, new double[] {
                                    evaluation.payload()
                                })
                                .svg(),
                        "The prediction to hand in. " + DesignNotes.fittedLine(liftable) + ", up to the "
                                + Numbers.rounded(evaluation.strongestPayload(), 4)
                                + " kg that the structure and the rules allow.");
        sections.aerodynamics("the climb", flight.liftOffSpeed());
        VnDiagram.add(
                files,
                flight.loaded(),
                rules.get(Rule.LOAD_FACTOR),
                flight.fastSpeed(),
                Optional.empty(),
                List.of(new Curves.Spot(flight.liftOffSpeed(), 1)));
    }
}
