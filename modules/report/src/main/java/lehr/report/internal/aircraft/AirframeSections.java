package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.Mode;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.AvlWriter;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Moments;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.structure.MassBreakdown;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The parts of a design's report that describe the aircraft, whichever kind of case it is for. */
final class AirframeSections {
    static final String DESIGN = "design.toml";
    private static final String THREE_VIEW = "three-view.svg";
    private static final String DXF = "three-view.dxf";

    /** The files of a design, result.json aside. */
    static final List<String> NAMES = Stream.concat(
                    Stream.of(DESIGN, THREE_VIEW, DXF, RunFiles.REPORT), AvlWriter.NAMES.stream())
            .toList();

    private static final int STEPS = 24;

    private final RunFiles files;
    private final Blueprint blueprint;
    private final LoadedAircraft loaded;
    private final Aerodynamics air;
    private final Configuration configuration;

    AirframeSections(RunFiles files, Blueprint blueprint) {
        this.files = files;
        this.blueprint = blueprint;
        loaded = blueprint.loaded();
        air = loaded.aerodynamics;
        configuration = blueprint.layout().configuration();
    }

    void threeView(List<String> parts) {
        ThreeView view = new ThreeView(blueprint);
        Markup drawing = view.dimensioned(parts);
        files.text(THREE_VIEW, drawing.toString());
        files.text(DXF, view.dxf());
        files.page
                .section("Three-view")
                .wideFigure(
                        drawing,
                        "Yellow is the wing's section 1, and blue its section 2. The files are " + THREE_VIEW
                                + " and, at full size, " + DXF + ".");
    }

    /** A table that flows beside others in the present section. */
    void masses() {
        MassBreakdown empty = blueprint.empty();
        files.key(
                "masses",
                empty.items().stream()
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
        Stream<List<String>> parts = empty.items().stream()
                .map(item -> massRow(
                        item.name(), item.mass(), Math.round(100 * item.mass() / empty.mass()) + "%", item.centre()));
        Stream<List<String>> totals = Stream.of(
                massRow("Empty", empty.mass(), "100%", empty.centre()),
                massRow(
                        "Payload",
                        Math.max(0, loaded.masses.mass() - empty.mass()),
                        "",
                        configuration.fuselage().cargoCentre()),
                massRow("Take-off", loaded.masses.mass(), "", loaded.masses.centre()));
        files.page.table(
                List.of("Part", "Mass (g)", "Of empty", "x (mm)", "z (mm)"),
                Stream.concat(parts, totals).toList());
    }

    /** Two charts in the present section, each with a mark for flight at this speed. */
    void aerodynamics(String flight, double speed) {
        Trim trim = loaded.trim(speed);
        int count = air.wingStrips().size() / configuration.wings().size();
        double[] places = air.wingStrips().stream()
                .limit(count)
                .mapToDouble(strip -> strip.centre().y())
                .toArray();
        Chart load = new Chart("From the centre line (m)", "Section lift coefficient")
                .fromZero()
                .guide("limit", places, Arrays.copyOf(air.wingMaximumLift(loaded.stallSpeed, 0), count));
        for (int i = 0; i < configuration.wings().size(); i++) {
            String wing = i > 0 ? "upper wing " : "";
            load.line(
                            wing + "at the stall",
                            places,
                            Arrays.copyOfRange(air.wingLift(loaded.stall), i * count, (i + 1) * count))
                    .line(
                            wing + "in " + flight,
                            places,
                            Arrays.copyOfRange(air.wingLift(trim), i * count, (i + 1) * count));
        }
        double area = configuration.area();
        double least = 0.8 * loaded.liftAreaAt(blueprint.fastSpeed());
        List<Trim> polar = IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> loaded.moments.atLift(least + (loaded.stall.liftArea() - least) * i / STEPS))
                .toList();
        double drag = air.dragArea(trim, speed);
        files.page
                .halfFigure(
                        "Span load against stall",
                        load.svg(),
                        "With any flaps up. The wing stalls where its line meets the limit, which falls"
                                + " with each strip's Reynolds number.")
                .halfFigure(
                        "Drag polar",
                        new Chart("Drag coefficient", "Lift coefficient")
                                .line(
                                        "trimmed",
                                        polar.stream()
                                                .mapToDouble(one -> air.dragArea(one, speed) / area)
                                                .toArray(),
                                        polar.stream()
                                                .mapToDouble(one -> one.liftArea() / area)
                                                .toArray())
                                .dots(flight, new double[] {drag / area}, new double[] {trim.liftArea() / area})
                                .svg(),
                        "The whole aircraft in free air. In " + flight + " its lift-to-drag ratio is "
                                + Numbers.rounded(trim.liftArea() / drag, 3) + ".");
    }

    /** Trim, derivatives and modes, with the command that repeats them on the exported files. */
    void stability() {
        List<Map<String, Object>> points = DoubleStream.of(blueprint.slowSpeed(), blueprint.fastSpeed())
                .mapToObj(this::trimmed)
                .toList();
        files.key("stability", points);
        List<List<String>> rows = new ArrayList<>();
        List<String> labels = List.of(
                "Speed (m/s)",
                "Angle of attack (\u00b0)",
                "CL",
                "Elevator (\u00b0)",
                "Neutral point (m)",
                "Static margin",
                "Clb",
                "Cnb");
        for (int i = 0; i < labels.size(); i++) {
            int index = i;
            rows.add(Stream.concat(
                            Stream.of(labels.get(i)),
                            points.stream()
                                    .map(point -> Numbers.rounded(
                                            (Double) List.copyOf(point.values()).get(index), 4)))
                    .toList());
        }
        for (String name : List.of("short period", "phugoid", "dutch roll", "roll", "roll-spiral", "spiral")) {
            List<String> cells = DoubleStream.of(blueprint.slowSpeed(), blueprint.fastSpeed())
                    .mapToObj(speed -> describe(speed, name))
                    .toList();
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                rows.add(Stream.concat(
                                Stream.of(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)),
                                cells.stream())
                        .toList());
            }
        }
        files.page
                .section(
                        "Trim and stability",
                        "At the greatest load, with any flaps up. Repeat it with: lehr aircraft analyze"
                                + " design.avl --mass design.mass --trim elevator --speed "
                                + Numbers.rounded(blueprint.slowSpeed(), 4)
                                + ". As in AVL there is no boundary layer, so the real wing needs about "
                                + Numbers.rounded(Math.toDegrees(air.viscousLag()), 2)
                                + "\u00b0 more angle of attack near the stall.")
                .table(List.of("", "Slow", "Fast"), rows);
    }

    private Map<String, Object> trimmed(double speed) {
        Trim trim = loaded.trim(speed);
        double arm = loaded.moments.stabilityArm(trim);
        Moments.Lateral sideslip = loaded.moments.bySideslip(trim);
        double reference = configuration.area() * configuration.span();
        return Json.object(
                "speed",
                speed,
                "alpha",
                Math.toDegrees(trim.alpha()),
                "CL",
                trim.liftArea() / configuration.area(),
                "elevator",
                Math.toDegrees(trim.elevator()),
                "Xnp",
                loaded.masses.centre().x() + arm,
                "staticMargin",
                arm / configuration.chord(),
                "Clb",
                sideslip.roll() / reference,
                "Cnb",
                sideslip.yaw() / reference,
                "modes",
                modes(speed)
                        .map(mode ->
                                Json.object("name", mode.name(), "real", mode.real(), "imaginary", mode.imaginary()))
                        .toList());
    }

    private Stream<Mode> modes(double speed) {
        return loaded.modes(loaded.trim(speed), speed, blueprint.profileDragArea()).stream()
                .filter(root -> root.imaginary() >= 0)
                .map(root -> new Mode(root.name(), root.real(), root.imaginary() + 0.0));
    }

    private String describe(double speed, String name) {
        return modes(speed)
                .filter(mode -> mode.name().equals(name))
                .map(mode -> mode.imaginary() > 0
                        ? "period " + Numbers.rounded(mode.period(), 2) + " s, damping "
                                + Numbers.rounded(mode.damping(), 2)
                        : (mode.real() > 0 ? "doubles in " : "halves in ")
                                + Numbers.rounded(mode.halvingOrDoublingTime(), 2) + " s")
                .collect(Collectors.joining("; "));
    }

    private static List<String> massRow(String name, double mass, String share, Vector3 centre) {
        return List.of(
                name,
                Long.toString(Math.round(1000 * mass)),
                share,
                Long.toString(Math.round(1000 * centre.x())),
                Long.toString(Math.round(1000 * centre.z())));
    }
}
