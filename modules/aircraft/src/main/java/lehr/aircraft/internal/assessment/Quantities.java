package lehr.aircraft.internal.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.Segment;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.rules.Rule;

/** The names that a case's formulas may use, and how each gets its value. It grows while the case is read. */
public final class Quantities {
    private final List<String> names = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final List<ToDoubleFunction<Assessment>> values = new ArrayList<>();

    /** When a quantity becomes known. A formula may name only those that are known before it is needed. */
    public enum Stage {
        SHAPE,
        MASS,
        FLIGHT
    }

    /** Those of the airframe. */
    public Quantities() {
        AirframeParameter.ALL.forEach(parameter -> shape(parameter.key(), a -> a.candidate.get(parameter)));
        addParts();
        addDimensions();
        add("empty_mass", Stage.MASS, a -> a.heaviestEmpty().mass());
        for (Weights.Group group : Weights.Group.values()) {
            add(
                    group.name().toLowerCase(Locale.ROOT) + "_mass",
                    Stage.MASS,
                    a -> a.weights.groups.getOrDefault(group, 0.0));
        }
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** When everything that an expression names is known. */
    public Stage stage(Expression expression) {
        return expression
                .used()
                .mapToObj(stages::get)
                .max(Comparator.naturalOrder())
                .orElse(Stage.SHAPE);
    }

    /** The first of an expression's names that is known only after a stage. */
    public Optional<String> laterThan(Stage stage, Expression expression) {
        return expression
                .used()
                .filter(i -> stages.get(i).compareTo(stage) > 0)
                .mapToObj(names::get)
                .findFirst();
    }

    /**
     * Adds one. A dot in its name stands for an underscore in formulas.
     *
     * @throws IllegalArgumentException if the name is taken
     */
    public void add(String name, Stage stage, ToDoubleFunction<Assessment> value) {
        if (has(name)) {
            throw new IllegalArgumentException("the name " + name + " is taken; choose another");
        }
        names.add(name);
        stages.add(stage);
        values.add(value);
    }

    public boolean has(String name) {
        return names.stream().anyMatch(own -> own.replace('.', '_').equalsIgnoreCase(name.replace('.', '_')));
    }

    /** Adds the results of the mission with this index. Those of an only mission also go without its name. */
    public void addMission(Mission mission, int index, boolean only) {
        Map<String, ToDoubleFunction<Assessment>> own = new LinkedHashMap<>();
        Function<Assessment, MissionFlight> flight = a -> a.flights.get(index);
        own.put("payload", a -> mission.payload(a.candidate));
        own.put("empty_mass", a -> a.empty.get(index).mass());
        own.put("mass", a -> flight.apply(a).clean.masses.mass());
        own.put("speed", a -> flight.apply(a).cruiseSpeed());
        own.put("stall_speed", a -> flight.apply(a).flapped.stallSpeed);
        own.put("lift_off_speed", a -> flight.apply(a).liftOffSpeed());
        own.put("time", a -> flight.apply(a).sum(Phase::time));
        own.put("distance", a -> flight.apply(a).sum(Phase::distance));
        own.put("energy", a -> flight.apply(a).sum(Phase::energy));
        own.put("charge", a -> flight.apply(a).sum(Phase::charge));
        own.put(
                "peak_power",
                a -> flight.apply(a).greatest(phase -> phase.drive().power()));
        own.put(
                "peak_current",
                a -> flight.apply(a).greatest(phase -> phase.drive().current()));
        own.put("static_thrust", a -> flight.apply(a).drive.full(0, 0).thrust());
        batteryFigures()
                .forEach((name, figure) -> own.put(
                        name, a -> figure.applyAsDouble(flight.apply(a).drive.battery())));
        own.put("propeller_diameter", a -> flight.apply(a).drive.propeller().diameter());
        for (Mission.Load load : mission.loads()) {
            if (own.put(load.payload().name(), a -> a.candidate.get(load.variable())) != null) {
                throw new IllegalArgumentException(
                        "a payload cannot be named " + load.payload().name() + ", as a result is");
            }
        }
        for (int i = 0; i < mission.segments().size(); i++) {
            Segment segment = mission.segments().get(i);
            int phase = segment instanceof Segment.Landing ? i + 1 : i;
            own.put(segment.name() + ".elapsed", a -> flight.apply(a).elapsed(phase));
            phaseFigures()
                    .forEach((name, figure) -> own.put(
                            segment.name() + "." + name,
                            a -> figure.applyAsDouble(flight.apply(a).phases.get(phase))));
        }
        own.forEach((name, value) -> {
            add(mission.name() + "." + name, Stage.FLIGHT, value);
            if (only && !has(name)) {
                add(name, Stage.FLIGHT, value);
            }
        });
    }

    double value(int index, Assessment assessment) {
        return values.get(index).applyAsDouble(assessment);
    }

    private static Map<String, ToDoubleFunction<Phase>> phaseFigures() {
        Map<String, ToDoubleFunction<Phase>> figures = new LinkedHashMap<>();
        figures.put("time", Phase::time);
        figures.put("distance", Phase::distance);
        figures.put("energy", Phase::energy);
        figures.put("height", Phase::height);
        figures.put("speed", Phase::speed);
        figures.put("count", Phase::laps);
        figures.put("power", phase -> phase.drive().power());
        figures.put("current", phase -> phase.drive().current());
        return figures;
    }

    private static Map<String, ToDoubleFunction<Battery>> batteryFigures() {
        Map<String, ToDoubleFunction<Battery>> figures = new LinkedHashMap<>();
        figures.put("battery_cells", Battery::cells);
        figures.put("battery_capacity", Battery::capacity);
        figures.put("battery_energy", Battery::energy);
        figures.put("battery_mass", Battery::mass);
        return figures;
    }

    private void addParts() {
        shape("wings", a -> a.candidate.parts.wings());
        shape("pitch_surfaces", a -> a.candidate.parts.wings() + 1);
        shape("flaps", a -> a.candidate.parts.flaps() ? 1 : 0);
        shape("wing_pieces", a -> a.candidate.parts.wingPieces());
        shape("bay_abreast", a -> a.candidate.parts.abreast());
        shape("bay_layers", a -> a.candidate.parts.layers());
        shape("motors", a -> a.candidate.parts.motors());
        shape("motor_kv", a -> a.candidate.parts.motor().kv());
        shape("motor_mass", a -> a.candidate.parts.motor().mass());
        shape("propeller_diameter", a -> a.candidate.parts.ofPropellers(Propeller::diameter));
        shape("propeller_pitch", a -> a.candidate.parts.ofPropellers(Propeller::pitch));
        batteryFigures().forEach((name, figure) -> shape(name, a -> a.candidate.parts.ofBatteries(figure)));
        shape("air_density", a -> a.rules.terms().air().density());
        shape("density_altitude", a -> a.rules.terms().get(Rule.DENSITY_ALTITUDE));
    }

    private void addDimensions() {
        // The legs' diameter is not yet known, and changes none of these.
        Function<Assessment, Layout> layout = a -> a.geometry.layout(0);
        shape("length", a -> layout.apply(a).length());
        shape("width", a -> layout.apply(a).width());
        shape("height", a -> layout.apply(a).height());
        shape("track", a -> layout.apply(a).gear().track());
        shape(
                "motor_span",
                a -> a.geometry.nacelles.stream()
                        .mapToDouble(nacelle -> 2 * nacelle.hub().y() + nacelle.propellerDiameter())
                        .max()
                        .orElseThrow());
        shape("boom_length", a -> a.geometry.boom.length());
        shape("bay_width", a -> a.geometry.bay.width);
        shape("bay_height", a -> a.geometry.bay.height);
        shape(
                "bay_volume",
                a -> a.geometry.bay.width
                        * a.geometry.bay.height
                        * layout.apply(a).bay().x());
        ofConfiguration("aspect_ratio", c -> c.wings().size() * c.span() * c.span() / c.area());
        ofConfiguration("mean_chord", Configuration::chord);
        ofConfiguration("root_chord", c -> c.wing().planform().root().chord());
        ofConfiguration("tip_chord", c -> c.wing().planform().tip().chord());
        ofConfiguration("tail_span", c -> c.tail().span());
        ofConfiguration("tail_chord", c -> c.tail().planform().root().chord());
        ofConfiguration("fin_height", c -> c.vertical().extent().z());
        ofConfiguration("fuselage_length", c -> c.fuselage().length());
        ofConfiguration("fuselage_width", c -> c.fuselage().width());
        ofConfiguration("fuselage_depth", c -> c.fuselage().depth());
    }

    private void ofConfiguration(String name, ToDoubleFunction<Configuration> value) {
        shape(name, a -> value.applyAsDouble(a.geometry.configuration));
    }

    private void shape(String name, ToDoubleFunction<Assessment> value) {
        add(name, Stage.SHAPE, value);
    }
}
