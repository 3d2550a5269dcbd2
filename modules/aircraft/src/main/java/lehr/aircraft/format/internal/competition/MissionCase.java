package lehr.aircraft.format.internal.competition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.format.internal.catalogue.PropulsionCatalogue;
import lehr.aircraft.format.internal.catalogue.SparCatalogue;
import lehr.aircraft.internal.assessment.Quantities;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.propulsion.StandTest;
import lehr.aircraft.internal.selection.DesignProblem;
import lehr.aircraft.internal.selection.DesignSearch;
import lehr.aircraft.rules.Rule;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;
import lehr.files.internal.Unit;

/** A case file with missions. Every key is checked when it is read. */
public final class MissionCase {
    private static final long DEFAULT_BUDGET = 60_000;
    private static final double TYPICAL_SPAN = 2.2;

    public final DesignProblem problem;
    public final Notes notes;
    public final List<StandTest> standTests;

    /** The names of the best team's figures, and for each the formula to search for, unless it is given. */
    public final Map<String, Optional<Expression>> references = new LinkedHashMap<>();

    final ChoiceReader choices;
    private final Settings root;
    private final FormulaReader formulas = new FormulaReader();

    /** What a case says of itself. */
    public record Notes(OptionalInt year, List<String> leftOut, List<String> assumed) {}

    public MissionCase(Settings root) {
        this.root = root.allow(("title year left_out assumed seed threads rules field limits construction"
                        + " payloads missions choices"
                        + " variables definitions masses constraints best parameters search"
                        + " airfoils materials tubes spars motors propellers"
                        + " batteries stand_logs")
                .split(" "));
        root.table("search").allow("evaluations");
        notes = new Notes(
                root.get("year").isGiven() ? OptionalInt.of(root.get("year").integer(1900, 2200)) : OptionalInt.empty(),
                root.get("left_out").or(List.of()).texts(),
                root.get("assumed").or(List.of()).texts());
        Terms terms = TermsReader.read(root);
        Catalogue catalogue = new Catalogue(root);
        PropulsionCatalogue propulsion = new PropulsionCatalogue(root, catalogue);
        SparCatalogue spars = new SparCatalogue(root, catalogue);
        standTests = propulsion.standTests;
        Map<String, Map<String, Components.Option>> options = options();
        root.table("parameters").allow(parameterKeys(options.keySet()));
        List<DesignVariable> variables = airframe(terms);
        FormulaReader.names(root, "variables").forEach(name -> addVariable(name, variables, options.keySet()));
        RuleSet rules = rules(terms, variables, spars);
        choices = new ChoiceReader(root, catalogue, propulsion, spars, rules, options);
        problem = new DesignProblem(
                rules,
                formulas.quantities,
                List.copyOf(variables),
                choices.read(root, (missing, name, usual) -> usual));
        refuseImpossible();
        formulas.check(FormulaReader.at(root.get("missions"), () -> DesignSearch.typical(problem)));
        Stream.of(problem.choices().wingAirfoil(), problem.choices().tailAirfoil())
                .flatMap(choice -> choice.options().stream())
                .forEach(airfoil -> airfoil.misfit().ifPresent(Notices::add));
    }

    /** Whether these settings are of such a case, and not of the paper's problem. */
    public static boolean describes(Settings root) {
        return root.keys().stream()
                .map(Spelling::normal)
                .anyMatch(List.of("missions", "mission", "payloads")::contains);
    }

    /** The budget of a search. Each figure that is searched for alone adds half as much again. */
    public long budget() {
        long searches =
                1 + references.values().stream().filter(Optional::isPresent).count();
        return root.table("search")
                .get("evaluations")
                .or(DEFAULT_BUDGET * (1 + searches) / 2)
                .whole(DesignSearch.LEAST_BUDGET * searches, 1_000_000_000);
    }

    static String[] parameterKeys(Collection<String> ownChoices) {
        return Stream.of(
                        AirframeParameter.ALL.stream().map(AirframeParameter::key),
                        ChoiceReader.KEYS.stream(),
                        ownChoices.stream())
                .flatMap(keys -> keys)
                .toArray(String[]::new);
    }

    private List<DesignVariable> airframe(Terms terms) {
        double usual =
                Math.min(TYPICAL_SPAN, Math.min(0.95 * terms.get(Rule.MAX_SPAN), 0.5 * terms.get(Rule.DIMENSION_SUM)));
        double span = variable(AirframeParameter.SPAN, usual).start();
        return AirframeParameter.ALL.stream()
                .map(parameter -> variable(parameter, span))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private DesignVariable variable(AirframeParameter parameter, double span) {
        DesignVariable widest = parameter.variable(span);
        Setting setting = root.table("parameters").get(parameter.key());
        return MissionReader.bounded(
                widest.within(widest.lower(), widest.upper(), false),
                parameter.pinnedByDefault() ? setting.or(widest.start()) : setting,
                new double[] {widest.lower(), widest.upper()});
    }

    /** One of the case's own numbers for the search to set, such as a banner's length. */
    private void addVariable(String name, List<DesignVariable> variables, Set<String> ownChoices) {
        Setting setting = root.table("variables").get(name);
        double[] bounds = setting.or(List.of()).labels().stream()
                .mapToDouble(text -> formulas.constant(setting, text))
                .toArray();
        if (bounds.length != 2
                || !(bounds[0] <= bounds[1])
                || List.of(parameterKeys(ownChoices)).contains(name)) {
            throw setting.error("expected [lower, upper], under a name that no parameter has");
        }
        int index = variables.size();
        variables.add(new DesignVariable(
                "", name, Unit.NONE, bounds[0], bounds[1], (bounds[0] + bounds[1]) / 2, false, true));
        formulas.define(setting, name, Quantities.Stage.SHAPE, a -> a.candidate.get(index));
    }

    /** Each of the case's own choices, with its options by their names. */
    private Map<String, Map<String, Components.Option>> options() {
        Map<String, Map<String, Components.Option>> all = new LinkedHashMap<>();
        Settings table = root.table("choices");
        for (String choice : FormulaReader.names(root, "choices")) {
            List<String> optionNames = table.table(choice).keys();
            if (optionNames.isEmpty() || List.of(parameterKeys(List.of())).contains(choice)) {
                throw table.get(choice)
                        .error("expected a name that no parameter has, and options such as short = { runway = 40 }");
            }
            List<String> names = FormulaReader.names(table.table(choice), optionNames.get(0));
            Map<String, Components.Option> options = new LinkedHashMap<>();
            for (String option : optionNames) {
                Settings values = table.table(choice).table(option).allow(names.toArray(String[]::new));
                options.put(
                        Spelling.normal(option),
                        new Components.Option(
                                option,
                                names.stream()
                                        .collect(Collectors.toMap(
                                                name -> name,
                                                name -> formulas.constant(
                                                        values.get(name),
                                                        String.valueOf(
                                                                values.get(name).any()))))));
            }
            int index = all.size();
            names.forEach(name -> formulas.define(
                    table.get(choice),
                    name,
                    Quantities.Stage.SHAPE,
                    a -> a.candidate.parts.options().get(index).values().getOrDefault(name, Double.NaN)));
            all.put(choice, options);
        }
        return all;
    }

    private RuleSet rules(Terms terms, List<DesignVariable> variables, SparCatalogue spars) {
        List<String> best = FormulaReader.names(root, "best");
        best.forEach(name -> {
            int index = best.indexOf(name);
            formulas.define(
                    root.table("best").get(name),
                    name,
                    Quantities.Stage.SHAPE,
                    a -> a.rules.references().get(index));
        });
        // Missions and masses may use definitions, and later definitions their results.
        List<String> late = new ArrayList<>();
        FormulaReader.names(root, "definitions").forEach(name -> {
            try {
                define(name);
            } catch (InputException notYet) {
                late.add(name);
            }
        });
        List<RuleSet.AddedMass> masses = FormulaReader.names(root, "masses").stream()
                .map(this::addedMass)
                .toList();
        List<Mission> missions = new MissionReader(root, formulas, variables, terms.get(Rule.RUNWAY)).missions;
        late.forEach(this::define);
        Settings rules = root.table("rules");
        Settings construction = root.table("construction");
        return new RuleSet(
                terms,
                missions,
                score(missions),
                FormulaReader.names(root, "constraints").stream()
                        .map(name ->
                                formulas.requirement(root.table("constraints").get(name), name))
                        .toList(),
                masses,
                box(rules.get("box")),
                rules.get("tip_test").or(false).flag(),
                spars.material(construction.get("boom_material"), "carbon", "aluminium"),
                spars.material(construction.get("gear_material"), "aluminium", "carbon"),
                best.stream().map(this::reference).toList());
    }

    private Expression score(List<Mission> missions) {
        Setting setting = root.table("rules").get("score");
        Expression score = formulas.any(
                setting.or(missions.stream().map(one -> one.name() + ".payload").collect(Collectors.joining(" + "))));
        if (score.isConstant()) {
            throw setting.error("it names nothing, so every aircraft would score the same");
        }
        return score;
    }

    private void define(String name) {
        Setting setting = root.table("definitions").get(name);
        Expression expression = formulas.any(setting);
        formulas.define(setting, name, formulas.quantities.stage(expression), a -> a.value(expression));
    }

    private RuleSet.AddedMass addedMass(String name) {
        Settings entry = root.table("masses").table(name).allow("mass", "at");
        if (!entry.get("mass").isGiven()) {
            throw entry.get("mass").error("missing; expected a mass or a formula");
        }
        Expression mass = formulas.amount(entry.get("mass"), Unit.MASS, 0, 30, Quantities.Stage.SHAPE);
        formulas.define(root.table("masses").get(name), name, Quantities.Stage.SHAPE, a -> a.value(mass));
        return new RuleSet.AddedMass(name, mass, entry.get("at").choice(RuleSet.Place.BAY));
    }

    /** One that is searched for stands as 1 until it is found. */
    private double reference(String name) {
        Expression expression = formulas.any(root.table("best").get(name));
        references.put(name, expression.isConstant() ? Optional.empty() : Optional.of(expression));
        return expression.isConstant() ? expression.evaluate(new double[0], index -> {}) : 1;
    }

    private static Optional<Vector3> box(Setting setting) {
        if (!setting.isGiven()) {
            return Optional.empty();
        }
        double[] sides = Unit.LENGTH.readAll(setting, 0.02, 10);
        if (sides.length != 3) {
            throw setting.error("found " + sides.length + " lengths, expected [length, width, height]");
        }
        return Optional.of(new Vector3(sides[0], sides[1], sides[2]));
    }

    /** Conflicts that are plain without a search. */
    @SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
    private void refuseImpossible() {
        Terms terms = problem.rules().terms();
        double span = problem.variables().get(AirframeParameter.SPAN.ordinal()).lower();
        if (span > terms.get(Rule.MAX_SPAN)) {
            throw root.table("rules")
                    .get(Rule.MAX_SPAN.key())
                    .error("no design can meet it, as parameters.span starts at " + Numbers.brief(span) + " m");
        }
        for (Mission mission : problem.rules().missions()) {
            Setting load = root.table("missions").table(mission.name()).get("load");
            double least = load(mission, DesignVariable::lower);
            double most = load(mission, DesignVariable::upper);
            if (least >= terms.get(Rule.MAX_MASS)) {
                throw load.error("its least, " + Numbers.brief(least) + " kg, conflicts with rules.max_mass = "
                        + Numbers.brief(terms.get(Rule.MAX_MASS)));
            }
            if (!mission.loads().isEmpty() && most < terms.get(Rule.MIN_PAYLOAD)) {
                throw load.error("its most, " + Numbers.brief(most) + " kg, conflicts with rules.min_payload = "
                        + Numbers.brief(terms.get(Rule.MIN_PAYLOAD)));
            }
        }
    }

    private double load(Mission mission, ToDoubleFunction<DesignVariable> bound) {
        return mission.loads().stream()
                .mapToDouble(load -> load.payload()
                        .mass(bound.applyAsDouble(problem.variables().get(load.variable()))))
                .sum();
    }
}
