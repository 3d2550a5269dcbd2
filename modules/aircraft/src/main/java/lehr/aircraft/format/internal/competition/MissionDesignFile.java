package lehr.aircraft.format.internal.competition;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.PartChoices;
import lehr.aircraft.internal.selection.DesignProblem;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Json;

/** The design.toml of a case with missions: a value for each parameter, and each mission's load and speed. */
public final class MissionDesignFile {
    /** Format 1 is the paper's 23 parameters. */
    public static final int FORMAT = 2;

    private MissionDesignFile() {}

    /** The file's text. */
    public static String text(MissionCase rules, Outcome design) {
        Map<String, StringBuilder> tables = new LinkedHashMap<>();
        design.parameters().forEach((name, value) -> {
            int dot = name.indexOf('.');
            append(
                    tables,
                    dot < 0 ? "parameters" : "missions." + key(name.substring(0, dot)),
                    name.substring(dot + 1),
                    value);
        });
        List<String> names = List.copyOf(rules.references.keySet());
        for (int i = 0; i < names.size(); i++) {
            if (rules.references.getOrDefault(names.get(i), Optional.empty()).isPresent()) {
                append(
                        tables,
                        "best",
                        names.get(i),
                        design.problem().rules().references().get(i));
            }
        }
        return "# SI units and degrees. Evaluate finds any load, speed or laps that is left out.\nformat = " + FORMAT
                + "\n" + String.join("", tables.values());
    }

    /** The case's problem, with what a design gives pinned. The case's bounds do not apply to that. */
    public static DesignProblem read(MissionCase rules, Path path) {
        Settings file = Settings.read(path);
        Setting format = file.get("format");
        if (format.or(FORMAT).integer(1, Integer.MAX_VALUE) != FORMAT) {
            throw format.error(
                    format.number() < FORMAT
                            ? "is a design for the paper's 23 parameters; evaluate it under a case without missions"
                            : "written by a later version of Lehr; this one reads format " + FORMAT);
        }
        DesignProblem open = rules.problem;
        allowKeys(file, rules);
        PartChoices choices = rules.choices.read(file, (missing, name, usual) -> {
            List<Object> labels = open.choices().all().stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .labels();
            if (labels.size() > 1) {
                throw missing.error("missing; expected one value, such as " + labels.get(0));
            }
            return labels;
        });
        for (Choice<?> choice : choices.all()) {
            if (choice.options().size() > 1) {
                throw setting(file, choice.mission(), choice.key()).error("found several options, expected one");
            }
        }
        List<Double> references = new ArrayList<>(open.rules().references());
        List<String> names = List.copyOf(rules.references.keySet());
        for (int i = 0; i < names.size(); i++) {
            if (rules.references.getOrDefault(names.get(i), Optional.empty()).isPresent()) {
                references.set(i, file.table("best").get(names.get(i)).number());
            }
        }
        return new DesignProblem(
                open.rules().scoring(open.rules().score(), references),
                open.quantities(),
                variables(file, open, choices),
                choices);
    }

    private static void allowKeys(Settings file, MissionCase rules) {
        DesignProblem open = rules.problem;
        file.allow("format", "title", "parameters", "missions", "best");
        file.table("best").allow(rules.references.keySet().toArray(String[]::new));
        Stream<String> numbers =
                open.variables().stream().filter(one -> one.mission().isEmpty()).map(DesignVariable::key);
        file.table("parameters")
                .allow(MissionCase.parameterKeys(
                        Stream.concat(numbers, open.choices().options().stream().map(Choice::key))
                                .toList()));
        file.table("missions")
                .allow(open.rules().missions().stream().map(Mission::name).toArray(String[]::new));
        for (Mission mission : open.rules().missions()) {
            Stream<String> own = open.variables().stream()
                    .filter(one -> one.mission().equals(mission.name()))
                    .map(DesignVariable::key);
            file.table("missions")
                    .table(mission.name())
                    .allow(Stream.concat(own, Stream.of("propeller", "battery")).toArray(String[]::new));
        }
    }

    private static List<DesignVariable> variables(Settings file, DesignProblem open, PartChoices choices) {
        Components parts = choices.pick(Collections.nCopies(choices.all().size(), 0));
        List<DesignVariable> variables = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (DesignVariable variable : open.variables()) {
            int index = variables.size();
            Setting setting = setting(file, variable.mission(), variable.key());
            Optional<AirframeParameter> parameter =
                    AirframeParameter.ALL.stream().skip(index).findFirst();
            DesignVariable read = MissionReader.bounded(
                    variable,
                    setting,
                    parameter
                            .map(one -> one.variable(1))
                            .map(one -> new double[] {one.lower(), one.upper()})
                            .orElse(MissionReader.widest(variable)));
            if (read.lower() < read.upper() && setting.isGiven()) {
                throw setting.error("found bounds, expected one value");
            }
            if (read.lower() < read.upper()
                    && parameter
                            .filter(one -> one.appliesTo(parts) && !one.isDesignLoad())
                            .isPresent()) {
                missing.add(variable.key());
            }
            variables.add(read);
        }
        if (!missing.isEmpty()) {
            throw file.get("parameters")
                    .error("lacks " + String.join(", ", missing)
                            + ". To have those chosen, pin the others in the case's [parameters] and optimize");
        }
        return variables;
    }

    private static Setting setting(Settings file, String mission, String key) {
        return (mission.isEmpty()
                        ? file.table("parameters")
                        : file.table("missions").table(mission))
                .get(key);
    }

    private static void append(Map<String, StringBuilder> tables, String table, String key, Object value) {
        tables.computeIfAbsent(table, name -> new StringBuilder("\n[" + name + "]\n"))
                .append(key(key))
                .append(" = ")
                .append(
                        value instanceof Double number
                                ? BigDecimal.valueOf(number).toPlainString()
                                : value instanceof String text ? Json.quoted(text) : value)
                .append('\n');
    }

    private static String key(String name) {
        return name.matches("\\w+") ? name : Json.quoted(name);
    }
}
