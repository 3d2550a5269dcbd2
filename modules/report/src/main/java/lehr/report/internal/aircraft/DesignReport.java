package lehr.report.internal.aircraft;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.format.AvlWriter;
import lehr.aircraft.format.DesignFile;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.structure.Masses;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.search.Optimum;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of an aircraft design, found or given. */
public final class DesignReport {
    private static final String DESIGN = "design.toml";
    private static final String THREE_VIEW = "three-view.svg";

    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of(DESIGN, THREE_VIEW, RunFiles.REPORT), AvlWriter.NAMES.stream())
            .toList();

    private final Evaluation evaluation;
    private final Airframe airframe;
    private final Flight flight;
    private final RunFiles files;

    private DesignReport(RunInfo run, Evaluation evaluation, long evaluations, List<String> warnings) {
        this.evaluation = evaluation;
        airframe = evaluation.airframe();
        flight = evaluation.takeOff().flight();
        files = new RunFiles(run);
        addSummary(evaluations, warnings);
        addMargins();
        addParameters();
        addPerformance();
    }

    /** A given design's files: each one's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Evaluation evaluation) {
        return new DesignReport(run, evaluation, 1, DesignNotes.warnings(evaluation)).files.finish();
    }

    /** The same for a search's best design, with the search itself. */
    public static Map<String, byte[]> files(RunInfo run, Optimum optimum) {
        RunFiles files =
                new DesignReport(run, optimum.best(), optimum.evaluations(), DesignNotes.warnings(optimum)).files;
        new DesignSearchSection(optimum, files).add();
        return files.finish();
    }

    private void addSummary(long evaluations, List<String> warnings) {
        Markup threeView = new ThreeView(evaluation).dimensioned();
        files.text(DESIGN, DesignFile.text(airframe.design()));
        AvlWriter.files(evaluation).forEach(files::text);
        files.text(THREE_VIEW, threeView.toString());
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
                "Limits met",
                        evaluation.margins().stream().filter(Margin::holds).count() + " of "
                                + evaluation.margins().size());
        warnings.forEach(files.page::warning);
        files.page
                .section("Three-view")
                .wideFigure(
                        threeView,
                        "Yellow is the wing's section 1, and blue its section 2. The file is three-view.svg.");
    }

    private void addMargins() {
        files.key(
                "constraints",
                evaluation.margins().stream()
                        .map(margin -> Json.object(
                                "name",
                                margin.check().key(),
                                "value",
                                margin.value(),
                                "limit",
                                margin.limit(),
                                "margin",
                                margin.margin(),
                                "unit",
                                margin.check().unit(),
                                "active",
                                margin.active()))
                        .toList());
        files.page
                .section("Margins")
                .table(
                        List.of("Check", "Key", "Value", "Limit", "Margin", "State"),
                        evaluation.margins().stream()
                                .map(margin -> {
                                    Check check = margin.check();
                                    return List.of(
                                            check.label(),
                                            check.key(),
                                            DesignNotes.amount(margin.value(), check.unit()),
                                            (check.atLeast() ? "\u2265 " : "\u2264 ")
                                                    + Numbers.rounded(margin.limit(), 4),
                                            Numbers.rounded(
                                                    Math.abs(margin.relative()) < 1e-5 && margin.holds()
                                                            ? 0
                                                            : margin.margin(),
                                                    2),
                                            margin.active() ? "active" : margin.holds() ? "" : "BROKEN");
                                })
                                .toList(),
                        row -> evaluation.margins().get(row).active()
                                ? "marked"
                                : evaluation.margins().get(row).holds() ? "" : "failed");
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
        List<Masses.Item> items = evaluation.masses().items();
        double empty = evaluation.masses().empty();
        files.key(
                "masses",
                items.stream()
                        .map(item -> Json.object(
                                "name",
                                item.name(),
                                "massKg",
                                item.mass(),
                                "x",
                                item.centre().x(),
                                "z",
                                item.centre().z()))
                        .toList());
        Stream<List<String>> masses = items.stream()
                .map(item ->
                        massRow(item.name(), item.mass(), Math.round(100 * item.mass() / empty) + "%", item.centre()));
        Stream<List<String>> totals = Stream.of(
                massRow("Empty", empty, "100%", evaluation.masses().centre(0)),
                massRow("Payload", evaluation.payload(), "", airframe.pod().cargoCentre()),
                massRow("Take-off", flight.mass(), "", flight.centre()));
        files.page
                .section("Parameters and masses")
                .narrowTable(
                        List.of("Parameter", "Symbol", "Value"),
                        Stream.concat(numbers, parts).toList())
                .narrowTable(
                        List.of("Part", "Mass (g)", "Of empty", "x (mm)", "z (mm)"),
                        Stream.concat(masses, totals).toList());
    }

    private static List<String> massRow(String name, double mass, String share, Vector3 centre) {
        return List.of(
                name,
                Long.toString(Math.round(1000 * mass)),
                share,
                Long.toString(Math.round(1000 * centre.x())),
                Long.toString(Math.round(1000 * centre.z())));
    }

    private void addPerformance() {
        Aerodynamics air = evaluation.aircraft().freeAir();
        double[] places = air.wingStrips().stream()
                .mapToDouble(strip -> strip.centre().y())
                .toArray();
        Trim climb = flight.moments().atLift(flight.liftAreaAt(flight.liftOffSpeed()));
        double runway = evaluation.rules().get(Rule.RUNWAY);
        List<Curves.Spot> liftable = Curves.liftableByAltitude(evaluation);
        List<Curves.Spot> payloads = liftable.stream()
                .map(spot -> new Curves.Spot(spot.x(), Math.min(spot.y(), evaluation.strongestPayload())))
                .toList();
        files.key(
                "payloadByDensityAltitude",
                payloads.stream()
                        .map(spot -> Json.object("altitude", spot.x(), "payloadKg", spot.y()))
                        .toList());
        double climbDrag = air.dragArea(climb, flight.liftOffSpeed());
        files.page
                .section("Performance")
                .halfFigure(
                        "Span load against stall",
                        new Chart("From the centre line (m)", "Section lift coefficient")
                                .fromZero()
                                .guide("limit", places, air.wingMaximumLift(flight.stallSpeed()))
                                .line("at the stall", places, air.wingLift(flight.stall()))
                                .line("at lift-off", places, air.wingLift(climb))
                                .svg(),
                        "The wing stalls where the blue line meets the limit, which falls with each strip's"
                                + " Reynolds number.")
                .halfFigure(
                        "Drag polar",
                        line(new Chart("Drag coefficient", "Lift coefficient"), "trimmed", Curves.dragPolar(evaluation))
                                .dots("climb", new double[] {climbDrag / airframe.area()}, new double[] {
                                    climb.liftArea() / airframe.area()
                                })
                                .svg(),
                        "The whole aircraft in free air. It climbs at a lift-to-drag ratio of "
                                + Numbers.rounded(climb.liftArea() / climbDrag, 3) + ".")
                .halfFigure(
                        "Take-off run",
                        line(new Chart("Distance (m)", "Speed (m/s)"), "", Curves.takeOffRun(evaluation))
                                .guide("end of the runway", new double[] {runway, runway}, new double[] {
                                    0, flight.liftOffSpeed()
                                })
                                .svg(),
                        "At full load, in still air and in ground effect. The level end is the rotation.")
                .halfFigure(
                        "Payload against density altitude",
                        line(new Chart("Density altitude (m)", "Payload (kg)"), "payload", payloads)
                                .guide(
                                        "runway and climb alone",
                                        liftable.stream()
                                                .mapToDouble(Curves.Spot::x)
                                                .toArray(),
                                        liftable.stream()
                                                .mapToDouble(Curves.Spot::y)
                                                .toArray())
                                .dots(
                                        "the field",
                                        new double[] {evaluation.rules().get(Rule.DENSITY_ALTITUDE)},
                                        new double[] {evaluation.payload()})
                                .svg(),
                        "The prediction to hand in. " + fittedLine(liftable) + ", up to the "
                                + Numbers.rounded(evaluation.strongestPayload(), 4)
                                + " kg that the structure and the rules allow.");
    }

    private static String fittedLine(List<Curves.Spot> payloads) {
        double x = payloads.stream().mapToDouble(Curves.Spot::x).average().orElseThrow();
        double y = payloads.stream().mapToDouble(Curves.Spot::y).average().orElseThrow();
        double slope = payloads.stream()
                        .mapToDouble(spot -> (spot.x() - x) * (spot.y() - y))
                        .sum()
                / payloads.stream()
                        .mapToDouble(spot -> (spot.x() - x) * (spot.x() - x))
                        .sum();
        return "As a straight line: " + Numbers.rounded(y - slope * x, 4) + " kg less "
                + Numbers.rounded(-1000 * slope, 3) + " kg for each 1,000 m";
    }

    private static Chart line(Chart chart, String name, List<Curves.Spot> spots) {
        return chart.line(
                name,
                spots.stream().mapToDouble(Curves.Spot::x).toArray(),
                spots.stream().mapToDouble(Curves.Spot::y).toArray());
    }
}
