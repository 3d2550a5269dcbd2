package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.rules.Engine;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import lehr.aircraft.rules.Score;
import lehr.aircraft.search.Choices;
import lehr.aircraft.search.DesignSpace;
import lehr.aircraft.search.Optimizer;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Notices;

/** A case file: rules, catalogue, bounds and budget. Every key is checked when it is read. */
public final class AircraftCase {
    private static final String DEFAULT_SCORE = "payload";
    private static final long DEFAULT_BUDGET = 100_000;

    private final Catalogue catalogue;
    private final Rules rules;
    private final Settings root;

    /** Reads the rules and the catalogue. */
    public AircraftCase(Settings root) {
        if (MissionCase.describes(root)) {
            throw root.get("missions").error("a case with missions is read by Competition, and not by Aircraft");
        }
        this.root = root.allow(
                "title",
                "seed",
                "threads",
                "rules",
                "field",
                "limits",
                "construction",
                "parameters",
                "search",
                "airfoils",
                "engines",
                "materials",
                "tubes");
        allowRules("rules", "score");
        allowRules("field");
        allowRules("limits");
        allowRules("construction", "boom", "tail_spar", "gear");
        root.table("parameters").allow(DesignFile.keys());
        root.table("search").allow("evaluations", "chains", "fill_dimension_sum");
        catalogue = new Catalogue(root);
        Settings construction = root.table("construction");
        rules = new Rules(
                rule -> rule.readFrom(root),
                score(),
                new Rules.Tubes(
                        Catalogue.named(construction.get("boom").or("carbon-30"), catalogue.tubes),
                        Catalogue.named(construction.get("tail_spar").or("carbon-12"), catalogue.tubes),
                        Catalogue.named(construction.get("gear").or("aluminium-16"), catalogue.tubes)));
        requireBelow(Rule.MIN_STATIC_MARGIN, Rule.MAX_STATIC_MARGIN);
        requireBelow(Rule.LIFT_OFF_SPEED_RATIO, Rule.FAST_SPEED_RATIO);
        requireBelow(Rule.MIN_PAYLOAD, Rule.MAX_MASS);
        requireBelow(Rule.CARGO_LENGTH, Rule.MAX_LENGTH);
        requireBelow(Rule.CARGO_HEIGHT, Rule.MAX_HEIGHT);
        requireBelow(Rule.CARGO_WIDTH, Rule.MAX_SPAN);
    }

    /** Its rules. */
    public Rules rules() {
        return rules;
    }

    /** The design in a file, with parts from this case's catalogue. The case's bounds do not apply. */
    public Design design(Path file) {
        return DesignFile.read(Settings.read(file), catalogue);
    }

    /** The search that it describes. */
    public Optimizer optimizer() {
        Settings search = root.table("search");
        Settings parameters = root.table("parameters");
        Choices choices = new Choices(
                Catalogue.listed(
                        parameters.get("wing_airfoil").or(defaults("airfoils", "s1223", "e423", "ch10", "fx74")),
                        catalogue.airfoils),
                Catalogue.listed(
                        parameters.get("tail_airfoil").or(List.of("naca0009", "naca0012", "naca4412", "clarky")),
                        catalogue.airfoils),
                Catalogue.listed(
                        parameters
                                .get("engine")
                                .or(defaults("engines", "os61-12x3.75", "magnum61-13x4", "magnum61-12x3.75")),
                        catalogue.engines),
                Catalogue.listed(parameters.get("spar").or(List.copyOf(catalogue.tubes.keySet())), catalogue.tubes));
        DesignSpace space = new DesignSpace(
                rules,
                this::bounds,
                choices,
                search.get("fill_dimension_sum").or(true).flag());
        refuseImpossible(space, choices);
        // Warn before the search, since a wrong polar may be the reason why a section loses.
        Stream.concat(choices.wingAirfoils().stream(), choices.tailAirfoils().stream())
                .forEach(airfoil -> airfoil.misfit().ifPresent(Notices::add));
        return new Optimizer(
                space,
                search.get("evaluations").or(DEFAULT_BUDGET).whole(Optimizer.LEAST_BUDGET, 1_000_000_000),
                search.get("chains").or(4).integer(1, 64));
    }

    /** Conflicts that are plain without a search. */
    private void refuseImpossible(DesignSpace space, Choices choices) {
        double lightest =
                choices.engines().stream().mapToDouble(Engine::mass).min().orElseThrow()
                        + rules.get(Rule.SYSTEMS_MASS)
                        + rules.get(Rule.MIN_PAYLOAD);
        if (lightest > rules.get(Rule.MAX_MASS)) {
            throw setting(Rule.MAX_MASS)
                    .error("no design can meet it: the lightest engine, the systems and the least payload already make "
                            + Numbers.brief(lightest) + " kg");
        }
        double least = space.lower(Parameter.SPAN) + rules.get(Rule.CARGO_LENGTH) + rules.get(Rule.CARGO_HEIGHT);
        if (least > rules.get(Rule.DIMENSION_SUM)) {
            throw setting(Rule.DIMENSION_SUM)
                    .error("no design can meet " + Numbers.brief(rules.get(Rule.DIMENSION_SUM)) + " m: the least span, "
                            + Numbers.brief(space.lower(Parameter.SPAN))
                            + " m, and the cargo bay's length and height already make " + Numbers.brief(least) + " m");
        }
        if (space.lower(Parameter.SPAN) > rules.get(Rule.MAX_SPAN)) {
            throw setting(Rule.MAX_SPAN)
                    .error("no design can meet it, as parameters.span starts at "
                            + Numbers.brief(space.lower(Parameter.SPAN)) + " m");
        }
    }

    /** Built-in entries, and any that the case adds. */
    private List<String> defaults(String kind, String... builtIn) {
        return Stream.concat(Arrays.stream(builtIn), root.table(kind).keys().stream())
                .toList();
    }

    private double[] bounds(Parameter parameter) {
        double[] defaults = parameter.usualBounds();
        Setting setting = DesignFile.setting(root.table("parameters"), parameter);
        double[] bounds = setting.or(List.of(defaults[0], defaults[1])).bounds();
        double[] widest = parameter.widestBounds();
        if (bounds[0] < widest[0] || bounds[1] > widest[1]) {
            throw setting.error("found " + Numbers.brief(bounds[0] < widest[0] ? bounds[0] : bounds[1])
                    + ", expected values from " + Numbers.brief(widest[0]) + " to " + Numbers.brief(widest[1]));
        }
        if (parameter == Parameter.SPAN) {
            bounds[1] = Math.max(bounds[0], Math.min(bounds[1], rules.get(Rule.MAX_SPAN)));
        }
        return bounds;
    }

    private Score score() {
        Setting formula = root.table("rules").get("score");
        try {
            return new Score(
                    formula.or(DEFAULT_SCORE).text(),
                    Rule.PREDICTION_ERROR.readFrom(root),
                    Rule.MAX_MASS.readFrom(root));
        } catch (IllegalArgumentException e) {
            throw formula.error(String.valueOf(e.getMessage()));
        }
    }

    private void allowRules(String table, String... others) {
        Stream<String> keys = Arrays.stream(Rule.values())
                .filter(rule -> rule.table().equals(table))
                .map(Rule::key);
        root.table(table).allow(Stream.concat(keys, Arrays.stream(others)).toArray(String[]::new));
    }

    private void requireBelow(Rule lower, Rule upper) {
        if (rules.get(lower) >= rules.get(upper)) {
            throw setting(lower)
                    .error("found " + Numbers.brief(rules.get(lower)) + ", expected less than " + upper.key() + " = "
                            + Numbers.brief(rules.get(upper)));
        }
    }

    private Setting setting(Rule rule) {
        return root.table(rule.table()).get(rule.key());
    }
}
