package lehr.aircraft.format.internal.competition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.catalogue.PropulsionCatalogue;
import lehr.aircraft.format.internal.catalogue.SparCatalogue;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.PartChoices;
import lehr.aircraft.internal.competition.Payload;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;

/** Reads the discrete parameters: the lists of a case file, or the single values of a design. */
final class ChoiceReader {
    static final List<String> KEYS = List.of(
            "wing_airfoil",
            "tail_airfoil",
            "wings",
            "tail",
            "flaps",
            "spar",
            "bay_abreast",
            "bay_layers",
            "wing_pieces",
            "motors",
            "motor",
            "propeller",
            "battery");

    private static final int MOST_OPTIONS = 200;

    private final Settings root;
    private final Catalogue catalogue;
    private final PropulsionCatalogue propulsion;
    private final SparCatalogue spars;
    private final RuleSet rules;
    private final Map<String, Map<String, Components.Option>> own;

    /** What stands in for a key that a file leaves out, given the key's name and its usual options. */
    interface Fallback {
        List<?> of(Setting missing, String name, List<?> usual);
    }

    ChoiceReader(
            Settings root,
            Catalogue catalogue,
            PropulsionCatalogue propulsion,
            SparCatalogue spars,
            RuleSet rules,
            Map<String, Map<String, Components.Option>> own) {
        this.root = root;
        this.catalogue = catalogue;
        this.propulsion = propulsion;
        this.spars = spars;
        this.rules = rules;
        this.own = own;
    }

    /** From the tables [parameters] and [missions] of a case or of a design. */
    PartChoices read(Settings file, Fallback fallback) {
        Table table = new Table(file.table("parameters"), "", fallback);
        List<Payload> counted = rules.missions().stream()
                .flatMap(mission -> mission.loads().stream())
                .map(Mission.Load::payload)
                .filter(Payload::counted)
                .toList();
        List<String> wingAirfoils = Stream.concat(
                        Stream.of("s1223", "e423", "naca6412", "naca4412", "clarky", "naca2412"),
                        root.table("airfoils").keys().stream())
                .toList();
        return new PartChoices(
                table.named("wing_airfoil", Choice.Kind.LAYOUT, wingAirfoils, in(catalogue.airfoils)),
                table.named(
                        "tail_airfoil",
                        Choice.Kind.DETAIL,
                        List.of("naca0009", "naca0012", "naca2412"),
                        in(catalogue.airfoils)),
                table.whole("wings", Choice.Kind.LAYOUT, 2, 2),
                table.named("tail", Choice.Kind.DETAIL, List.of("conventional", "t", "v"), in(tails())),
                table.choice("flaps", Choice.Kind.LAYOUT, List.of(false, true), (place, item) -> {
                    if (item instanceof Boolean flag) {
                        return flag;
                    }
                    throw place.error("expected true, false or [false, true]");
                }),
                table.named("spar", Choice.Kind.DETAIL, spars.usual(), spars::spar),
                table.whole("bay_abreast", Choice.Kind.LAYOUT, counted.isEmpty() ? 1 : 6, 30),
                table.whole("bay_layers", Choice.Kind.LAYOUT, counted.stream().anyMatch(Payload::stacks) ? 3 : 1, 30),
                table.whole("wing_pieces", Choice.Kind.CATALOGUE, rules.box().isPresent() ? 5 : 1, 12),
                table.whole("motors", Choice.Kind.STRATEGY, 2, 12),
                table.named("motor", Choice.Kind.CATALOGUE, propulsion.usualMotors(), propulsion::motor),
                byMission(file, table, "propeller", propulsion.usualPropellers(), propulsion::propeller),
                byMission(file, table, "battery", propulsion.usualBatteries(), propulsion::battery),
                own.entrySet().stream()
                        .map(one -> table.named(
                                one.getKey(),
                                Choice.Kind.STRATEGY,
                                List.copyOf(one.getValue().keySet()),
                                in(one.getValue())))
                        .toList());
    }

    /** A mission has its own if the case gives it the key. The word "any" there stands for the usual list. */
    private <T> List<Choice<T>> byMission(
            Settings file, Table shared, String key, List<String> usual, BiFunction<Setting, String, T> find) {
        List<Choice<T>> choices = new ArrayList<>();
        for (Mission mission : rules.missions()) {
            Settings inFile = file.table("missions").table(mission.name());
            boolean hasOwn = inFile.get(key).isGiven()
                    || root.table("missions").table(mission.name()).get(key).isGiven();
            Table table = hasOwn ? new Table(inFile, mission.name(), shared.fallback) : shared;
            choices.add(table.named(key, Choice.Kind.CATALOGUE, usual, find));
        }
        return choices;
    }

    private static Map<String, Components.Tail> tails() {
        Map<String, Components.Tail> tails = new LinkedHashMap<>();
        Arrays.stream(Components.Tail.values()).forEach(tail -> tails.put(Spelling.normal(tail.name()), tail));
        return tails;
    }

    private static <T> BiFunction<Setting, String, T> in(Map<String, T> entries) {
        return (place, name) -> Optional.ofNullable(entries.get(Spelling.normal(name)))
                .orElseThrow(() -> place.error(
                        "found " + InputException.quote(name) + "; " + Spelling.suggestion(name, entries.keySet())));
    }

    private record Table(Settings settings, String mission, Fallback fallback) {
        <T> Choice<T> named(String key, Choice.Kind kind, List<String> usual, BiFunction<Setting, String, T> find) {
            return choice(key, kind, usual, (place, item) -> find.apply(place, item.toString()));
        }

        /** The usual options count from 1. A list gives options, and not bounds. */
        Choice<Integer> whole(String key, Choice.Kind kind, int usual, int most) {
            return choice(key, kind, LongStream.rangeClosed(1, usual).boxed().toList(), (place, item) -> {
                if (item instanceof Number number
                        && number.doubleValue() % 1 == 0
                        && number.doubleValue() >= 1
                        && number.doubleValue() <= most) {
                    return number.intValue();
                }
                throw place.error("found " + InputException.quote(item.toString())
                        + ", expected whole numbers from 1 to " + most);
            });
        }

        <T> Choice<T> choice(String key, Choice.Kind kind, List<?> usual, BiFunction<Setting, Object, T> find) {
            Setting setting = settings.get(key);
            Object given = setting.isGiven()
                    ? setting.any()
                    : setting.or(fallback.of(setting, mission.isEmpty() ? key : mission + "." + key, usual))
                            .any();
            List<?> items = given instanceof List<?> list
                    ? list
                    : given.toString().equalsIgnoreCase("any") ? usual : List.of(given);
            if (items.isEmpty() || items.size() > MOST_OPTIONS) {
                throw setting.error("found " + items.size() + " options, expected 1 to " + MOST_OPTIONS);
            }
            Map<Object, T> options = new LinkedHashMap<>();
            for (Object item : items) {
                T option = find.apply(setting, item);
                options.put(
                        option instanceof Integer || option instanceof Boolean
                                ? option
                                : Spelling.normal(item.toString()),
                        option);
            }
            return new Choice<>(mission, key, kind, List.copyOf(options.values()), List.copyOf(options.keySet()));
        }
    }
}
