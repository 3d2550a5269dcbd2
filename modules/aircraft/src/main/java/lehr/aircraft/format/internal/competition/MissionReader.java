package lehr.aircraft.format.internal.competition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.aircraft.internal.assessment.Phase;
import lehr.aircraft.internal.assessment.Quantities;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.Payload;
import lehr.aircraft.internal.competition.Segment;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Unit;

/** Reads the payloads and the missions, and gives each mission its variables. */
final class MissionReader {
    private static final int MOST_MISSIONS = 10;
    private static final int MOST_SEGMENTS = 50;
    private static final double MOST_ITEMS = 10_000;
    private static final double LONGEST = 1e6;
    private static final double TYPICAL_SPEED = 17;
    private static final double TYPICAL_BANK = 30;
    private static final double TYPICAL_LAPS = 3;
    private static final List<String> KINDS = List.of("take-off", "climb", "straight", "turn", "laps", "landing");

    final List<Mission> missions = new ArrayList<>();
    private final FormulaReader formulas;
    private final List<DesignVariable> variables;
    private final Map<String, Payload> payloads = new LinkedHashMap<>();
    private final double typicalPayload;
    private final double runway;

    /** Adds to the variables. A take-off with no limit of its own has this runway. */
    @SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
    MissionReader(Settings root, FormulaReader formulas, List<DesignVariable> variables, double runway) {
        this.formulas = formulas;
        this.variables = variables;
        this.runway = runway;
        typicalPayload =
                variables.get(AirframeParameter.DESIGN_PAYLOAD.ordinal()).start();
        FormulaReader.names(root, "payloads")
                .forEach(name ->
                        payloads.put(name, payload(name, root.table("payloads").table(name))));
        List<String> names = FormulaReader.names(root, "missions");
        if (names.isEmpty() || names.size() > MOST_MISSIONS) {
            throw root.get("missions")
                    .error("found " + names.size() + " missions, expected 1 to " + MOST_MISSIONS
                            + ", each a table such as [missions.flight]");
        }
        names.forEach(name -> missions.add(mission(name, root.table("missions").table(name))));
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            FormulaReader.at(root.table("missions").get(names.get(i)), () -> {
                formulas.quantities.addMission(missions.get(index), index, names.size() == 1);
                return index;
            });
        }
    }

    /** The least and the greatest value that a file may give one of a mission's variables, or of the case's own. */
    static double[] widest(DesignVariable variable) {
        if (variable.mission().isEmpty()) {
            return new double[] {-Double.MAX_VALUE, Double.MAX_VALUE};
        }
        return switch (variable.unit()) {
            case SPEED -> new double[] {3, 80};
            case ANGLE -> new double[] {2, 85};
            case MASS -> new double[] {0, 200};
            default -> new double[] {0, MOST_ITEMS};
        };
    }

    /** A variable within the bounds that a setting gives, if it gives any. */
    static DesignVariable bounded(DesignVariable variable, Setting setting, double[] widest) {
        if (!setting.isGiven()) {
            return variable;
        }
        double[] bounds = variable.unit().readBounds(setting, widest[0], widest[1]);
        if (variable.whole() && (bounds[0] % 1 != 0 || bounds[1] % 1 != 0)) {
            throw setting.error("expected a whole number, or [lower, upper] in whole numbers");
        }
        return variable.within(bounds[0], bounds[1], true);
    }

    private static Payload payload(String name, Settings entry) {
        boolean counted = entry.get("item_mass").isGiven();
        entry.allow("item_mass", "size", counted ? "stacks" : "density");
        double[] size = Unit.LENGTH.readAll(entry.get("size"), 0.002, 2);
        if (size.length != 3) {
            throw entry.get("size").error("found " + size.length + " lengths, expected [length, width, height]");
        }
        return new Payload(
                name,
                counted ? Unit.MASS.read(entry.get("item_mass"), 0.001, 50) : 0,
                new Vector3(size[0], size[1], size[2]),
                entry.get("density").isGiven()
                        ? Unit.DENSITY.read(entry.get("density"), 30, 25_000)
                        : Double.POSITIVE_INFINITY,
                counted && entry.get("stacks").or(true).flag());
    }

    private Mission mission(String name, Settings table) {
        table.allow(
                "load", "segments", "speed", "bank", "time_limit", "added_drag", "added_mass", "propeller", "battery");
        List<Mission.Load> loads = new ArrayList<>();
        List<String> kinds = FormulaReader.names(table, "load");
        for (String kind : kinds) {
            Setting amount = table.table("load").get(kind);
            Payload payload = payloads.get(kind);
            if (payload == null) {
                throw amount.error("no table [payloads." + kind + "] describes it"
                        + (payloads.isEmpty() ? "" : "; " + Spelling.suggestion(kind, payloads.keySet())));
            }
            double start = typicalPayload / kinds.size() / payload.mass(1);
            loads.add(new Mission.Load(
                    payload, add(amount, name, kind, payload.counted() ? Unit.NONE : Unit.MASS, start)));
        }
        List<Segment> segments = segments(name, table);
        boolean banks = segments.stream()
                .flatMap(segment -> segment instanceof Segment.Laps laps ? laps.lap().stream() : Stream.empty())
                .anyMatch(leg -> leg.turn() && leg.radius() == Expression.NONE && leg.bank() == Expression.NONE);
        if (!banks && table.get("bank").isGiven()) {
            throw table.get("bank").error("no turn of this mission would take it, as each has its own radius or bank");
        }
        return new Mission(
                name,
                loads,
                segments,
                add(table.get("speed"), name, "speed", Unit.SPEED, TYPICAL_SPEED),
                banks ? add(table.get("bank"), name, "bank", Unit.ANGLE, TYPICAL_BANK) : Segment.NO_VARIABLE,
                amount(table.get("time_limit"), Unit.TIME, 1),
                formulas.amount(table.get("added_drag").or(0), Unit.AREA, 0, 5, Quantities.Stage.SHAPE),
                formulas.amount(table.get("added_mass").or(0), Unit.MASS, 0, 30, Quantities.Stage.SHAPE));
    }

    private List<Segment> segments(String mission, Settings table) {
        List<Segment> segments = new ArrayList<>();
        List<Settings> entries = list(table, "segments");
        for (Settings entry : entries) {
            String kind = entry.get("kind").word(KINDS);
            if (kind.equals("take-off")
                    ? !segments.isEmpty()
                    : kind.equals("landing") && segments.size() + 1 < entries.size()) {
                throw entry.get("kind").error("a take-off must come first, and a landing last");
            }
            String usual = kind.replace('-', '_');
            long before = entries.stream()
                    .limit(segments.size())
                    .filter(other -> other.get("kind").word(KINDS).equals(kind))
                    .count();
            String name = FormulaReader.name(
                    entry.get("name"),
                    entry.get("name").or(usual + (before > 0 ? before + 1 : "")).text());
            if (name.equals(Phase.APPROACH)
                    || segments.stream().anyMatch(other -> other.name().equals(name))) {
                throw entry.get("name").error("another segment is named " + name);
            }
            segments.add(segment(mission, kind, name, entry));
        }
        return segments;
    }

    private static List<Settings> list(Settings table, String key) {
        List<Settings> entries = table.tables(key);
        if (entries.isEmpty() || entries.size() > MOST_SEGMENTS) {
            throw table.get(key)
                    .error("found " + entries.size() + " segments, expected a list of 1 to " + MOST_SEGMENTS
                            + " tables such as { kind = \"straight\", length = 300 }");
        }
        return entries;
    }

    private Segment segment(String mission, String kind, String name, Settings entry) {
        Expression none = Expression.NONE;
        return switch (kind) {
            case "take-off" ->
                new Segment.TakeOff(
                        name,
                        amount(
                                entry.allow("kind", "name", "within", "obstacle")
                                        .get("within")
                                        .or(runway),
                                Unit.LENGTH,
                                0.1),
                        formulas.amount(entry.get("obstacle").or(0), Unit.LENGTH, 0, 100, Quantities.Stage.MASS));
            case "climb" ->
                new Segment.Climb(
                        name,
                        required(entry.allow("kind", "name", "height", "time").get("height"), Unit.LENGTH),
                        amount(entry.get("time"), Unit.TIME, 0.1));
            case "landing" ->
                new Segment.Landing(
                        name, amount(entry.allow("kind", "name", "within").get("within"), Unit.LENGTH, 0.1));
            case "laps" -> laps(mission, name, entry);
            default ->
                new Segment.Laps(
                        name, List.of(leg(entry, "name")), Expression.of(1), Segment.NO_VARIABLE, none, none, none);
        };
    }

    private Segment laps(String mission, String name, Settings entry) {
        entry.allow("kind", "name", "lap", "count", "time", "within", "end_height");
        Setting count = entry.get("count");
        if (count.isGiven() == entry.get("time").isGiven()) {
            throw count.error("expected either count, as a number or [lower, upper], or the time to fly for");
        }
        boolean open = count.isGiven() && count.any() instanceof List;
        return new Segment.Laps(
                name,
                list(entry, "lap").stream().map(leg -> leg(leg, "kind")).toList(),
                open ? Expression.NONE : amount(count, Unit.NONE, 0.01),
                open ? add(count, mission, name, Unit.NONE, TYPICAL_LAPS) : Segment.NO_VARIABLE,
                amount(entry.get("time"), Unit.TIME, 0.1),
                amount(entry.get("within"), Unit.TIME, 0.1),
                amount(entry.get("end_height"), Unit.LENGTH, 0));
    }

    private Segment.Leg leg(Settings entry, String further) {
        if (entry.get("kind").word(List.of("straight", "turn")).equals("straight")) {
            entry.allow("kind", "length", further);
            return new Segment.Leg(false, required(entry.get("length"), Unit.LENGTH), Expression.NONE, Expression.NONE);
        }
        entry.allow("kind", "angle", "radius", "bank", further);
        if (entry.get("radius").isGiven() && entry.get("bank").isGiven()) {
            throw entry.get("bank").error("the radius sets it; give one of the two");
        }
        return new Segment.Leg(
                true,
                required(entry.get("angle"), Unit.ANGLE),
                amount(entry.get("radius"), Unit.LENGTH, 1),
                formulas.amount(entry.get("bank"), Unit.ANGLE, 2, 85, Quantities.Stage.MASS));
    }

    private Expression required(Setting setting, Unit unit) {
        if (!setting.isGiven()) {
            throw setting.error("missing; expected a number, or a quantity such as \"180 "
                    + (unit == Unit.ANGLE ? "deg" : "ft") + "\"");
        }
        return amount(setting, unit, 0.01);
    }

    private Expression amount(Setting setting, Unit unit, double least) {
        return formulas.amount(setting, unit, least, LONGEST, Quantities.Stage.MASS);
    }

    /** Returns the new variable's index. One with no unit counts things. */
    private int add(Setting bounds, String mission, String key, Unit unit, double start) {
        DesignVariable any = new DesignVariable(mission, key, unit, 0, 0, start, unit == Unit.NONE, false);
        if (variables.stream().anyMatch(other -> other.name().equals(any.name()))
                || List.of("propeller", "battery").contains(key)) {
            throw bounds.error("the name " + key + " is taken in this mission; choose another");
        }
        double[] widest = widest(any);
        variables.add(bounded(any.within(widest[0], widest[1], false), bounds, widest));
        return variables.size() - 1;
    }
}
