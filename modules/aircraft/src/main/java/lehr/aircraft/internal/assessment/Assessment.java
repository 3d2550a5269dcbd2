package lehr.aircraft.internal.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.LatticeSolution;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.internal.competition.Segment;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.performance.Rotation;
import lehr.aircraft.internal.propulsion.Powertrain;
import lehr.aircraft.internal.structure.MassBreakdown;
import lehr.aircraft.internal.structure.MassItem;
import lehr.aircraft.rules.Rule;

/**
 * One candidate, laid out, weighed and flown through every mission. Not thread-safe, since it keeps what it is asked.
 */
public final class Assessment {
    /** What a strict inequality must hold by, as a share of its scale. */
    private static final double STRICT = 1e-8;

    public final RuleSet rules;
    public final Candidate candidate;
    public final Layout layout;
    public final Aerodynamics freeAir;

    /** Ready to fly each mission, without cargo. */
    public final List<MassBreakdown> empty = new ArrayList<>();

    /** At the mass that the structure is sized for. */
    public final LoadedAircraft designCase;

    public final List<MissionFlight> flights = new ArrayList<>();

    /** In an order that only the layout of the parts changes. */
    public final List<Constraint> constraints = new ArrayList<>();

    public final double mainWheels;
    public final double score;
    final Aerodynamics onRunway;
    final Geometry geometry;
    final Weights weights;
    private final Quantities quantities;
    private final double[] known;
    private final BitSet filled = new BitSet();

    /**
     * Assesses it.
     *
     * @param lattices gives a configuration's solved lattice
     * @throws IllegalArgumentException if the lattice or the modes cannot be solved
     */
    public Assessment(
            RuleSet rules,
            Quantities quantities,
            Candidate candidate,
            Function<Configuration, LatticeSolution> lattices) {
        this.rules = rules;
        this.quantities = quantities;
        this.candidate = candidate;
        known = new double[quantities.names().size()];
        Terms terms = rules.terms();
        geometry = new Geometry(rules, candidate);
        WingStructure structure = new WingStructure(terms, candidate, geometry.configuration.wing());
        weights = new Weights(rules, candidate, geometry, structure, this::value);
        layout = geometry.layout(weights.legDiameter);
        freeAir = new Aerodynamics(
                layout, lattices.apply(geometry.configuration), terms.air(), terms.get(Rule.LIFT_FACTOR));
        onRunway = freeAir.onRunway();
        List<MassBreakdown> loaded = new ArrayList<>();
        for (int i = 0; i < rules.missions().size(); i++) {
            empty.add(readyFor(i));
            loaded.add(withCargo(empty.get(i), rules.missions().get(i).payload(candidate)));
        }
        mainWheels = Stream.concat(empty.stream(), loaded.stream())
                .mapToDouble(masses -> Rotation.mainWheels(masses.centre()))
                .max()
                .orElseThrow();
        designCase = new LoadedAircraft(
                freeAir, withCargo(heaviestEmpty(), candidate.get(AirframeParameter.DESIGN_PAYLOAD)), 0);
        AirframeChecks checks = new AirframeChecks(rules, candidate, layout, constraints);
        checks.sizes();
        checks.clearances();
        checks.strength(designCase, structure, weights.boomTube());
        checkEmpty();
        for (int i = 0; i < loaded.size(); i++) {
            flights.add(new MissionFlight(this, rules.missions().get(i), loaded.get(i), powertrain(i)));
            checkLoads(flights.get(i));
            checkHandling(flights.get(i));
        }
        rules.requirements().forEach(this::check);
        score = value(rules.score());
    }

    /** A formula's value. It may name only what is known by then, which the case's reader has checked. */
    public double value(Expression expression) {
        return expression.evaluate(known, this::fill);
    }

    /** Every named quantity. */
    public Map<String, Double> quantities() {
        Map<String, Double> all = new LinkedHashMap<>();
        for (int i = 0; i < known.length; i++) {
            fill(i);
            all.put(quantities.names().get(i), known[i]);
        }
        return all;
    }

    public boolean feasible() {
        return constraints.stream().allMatch(Constraint::holds);
    }

    /** Without cargo, and with the heaviest battery and propellers. */
    public MassBreakdown heaviestEmpty() {
        return Collections.max(empty, Comparator.comparingDouble(MassBreakdown::mass));
    }

    /** The flight with the greatest take-off mass. */
    public MissionFlight heaviest() {
        return Collections.max(flights, Comparator.comparingDouble(flight -> flight.clean.weight()));
    }

    /** The load factor that a gust adds to level flight, by Pratt's formula (NACA Report 1206). */
    public double gustLoad(LoadedAircraft aircraft, double speed) {
        double slope = aircraft.liftSlope();
        double density = freeAir.air.density();
        double massRatio =
                2 * aircraft.masses.mass() / (density * layout.configuration().chord() * slope);
        return 0.88
                * massRatio
                / (5.3 + massRatio)
                * density
                * speed
                * rules.terms().get(MissionRule.GUST_SPEED)
                * slope
                / (2 * aircraft.weight());
    }

    /** A mission's name before those of its constraints, if there are several. */
    String place(Mission mission) {
        return rules.missions().size() > 1 ? mission.name() : "";
    }

    void add(Limit limit, String place, double value, double bound) {
        constraints.add(new Constraint(limit, place, value, bound));
    }

    void add(List<Margin> margins, String place) {
        margins.forEach(margin -> constraints.add(Constraint.of(margin, place)));
    }

    private void fill(int index) {
        if (!filled.get(index)) {
            known[index] = quantities.value(index, this);
            filled.set(index);
        }
    }

    private MassBreakdown readyFor(int mission) {
        Components parts = candidate.parts;
        List<MassItem> items = new ArrayList<>(weights.items);
        double added = value(rules.missions().get(mission).addedMass());
        if (added > 0) {
            items.add(new MassItem(
                    "The mission's equipment", added, layout.fuselage().cargoCentre()));
        }
        return new MassBreakdown(items)
                .plus(
                        weights.atNacelles(
                                "Propellers",
                                parts.motors() * parts.propellers().get(mission).mass(),
                                0),
                        new MassItem(
                                "Battery",
                                parts.batteries().get(mission).mass(),
                                new Vector3(
                                        candidate.get(AirframeParameter.BATTERY_POSITION),
                                        0,
                                        layout.fuselage().axis())));
    }

    private MassBreakdown withCargo(MassBreakdown masses, double payload) {
        return masses.plus(new MassItem("Payload", payload, layout.fuselage().cargoCentre(), layout.bay()));
    }

    private Powertrain powertrain(int mission) {
        Components parts = candidate.parts;
        return new Powertrain(
                parts.motor(),
                parts.propellers().get(mission),
                parts.batteries().get(mission),
                parts.motors(),
                rules.terms().get(MissionRule.MAX_POWER),
                rules.terms().get(MissionRule.MAX_CURRENT),
                freeAir.air.density());
    }

    /** A first flight is made without cargo, so it must trim and be stable. */
    private void checkEmpty() {
        if (rules.missions().stream().noneMatch(mission -> mission.loads().isEmpty())) {
            checkStatics(new LoadedAircraft(freeAir, empty.get(0), 0), Check.STATIC_MARGIN_EMPTY, "");
        }
        add(List.of(new HandlingChecks(designCase, rules.terms()::get).tipStall()), "");
    }

    private void checkLoads(MissionFlight flight) {
        Terms terms = rules.terms();
        Mission mission = flight.mission;
        String place = place(mission);
        add(Limit.TAKE_OFF_MASS, place, flight.clean.masses.mass(), terms.get(Rule.MAX_MASS));
        if (!mission.loads().isEmpty()) {
            double payload = mission.payload(candidate);
            add(Limit.PAYLOAD, place, payload, terms.get(Rule.MIN_PAYLOAD));
            add(Limit.DESIGN_PAYLOAD, place, payload, candidate.get(AirframeParameter.DESIGN_PAYLOAD));
            add(
                    Limit.BAY_LENGTH,
                    place,
                    geometry.bay.length(mission, candidate),
                    layout.bay().x());
        }
        // The structure's load factor is that of the design mass, so a lighter flight may exceed it.
        double share = flight.clean.weight() / designCase.weight();
        double speed = flight.cruiseSpeed();
        double limit = candidate.get(AirframeParameter.LOAD_FACTOR);
        add(
                Limit.TURN_LOAD,
                place,
                share * terms.get(MissionRule.TURN_LOAD_RATIO) * flight.greatest(Phase::loadFactor),
                limit);
        add(
                Limit.GUST_LOAD,
                place,
                share * Math.min(1 + gustLoad(flight.clean, speed), Math.pow(speed / flight.clean.stallSpeed, 2)),
                limit);
        add(
                Limit.CRUISE_SPEED,
                place,
                speed,
                candidate.get(AirframeParameter.DIVE_SPEED) / terms.get(MissionRule.DIVE_SPEED_RATIO));
        add(
                Limit.CHARGE_USED,
                place,
                flight.sum(Phase::charge) / flight.drive.battery().capacity(),
                1 - terms.get(MissionRule.BATTERY_RESERVE));
        boolean lands = mission.segments().get(mission.segments().size() - 1) instanceof Segment.Landing;
        add(Limit.TIME, place, flight.elapsed(flight.phases.size() - (lands ? 3 : 1)), value(mission.timeLimit()));
    }

    private void checkHandling(MissionFlight flight) {
        LoadedAircraft aircraft = flight.clean;
        String place = place(flight.mission);
        boolean bare = flight.mission.loads().isEmpty();
        checkStatics(aircraft, bare ? Check.STATIC_MARGIN_EMPTY : Check.STATIC_MARGIN_LOADED, place);
        HandlingChecks checks = new HandlingChecks(aircraft, rules.terms()::get);
        double slow = slowSpeed(aircraft);
        add(checks.controls(slow), place);
        add(checks.modes(slow, candidate.get(AirframeParameter.DIVE_SPEED)), place);
    }

    /** The slowest at which it flies with its flaps up. */
    public double slowSpeed(LoadedAircraft aircraft) {
        return rules.terms().get(Rule.LIFT_OFF_SPEED_RATIO) * aircraft.stallSpeed;
    }

    private void checkStatics(LoadedAircraft aircraft, Check least, String place) {
        HandlingChecks checks = new HandlingChecks(aircraft, rules.terms()::get);
        double pressure = 1;
        for (LiftingSurface wing : layout.configuration().wings()) {
            pressure *= freeAir.wake(wing, aircraft.stall).pressureAtTail();
        }
        double dive = candidate.get(AirframeParameter.DIVE_SPEED);
        add(checks.statics(least, aircraft.stall, aircraft.stallSpeed, pressure), place);
        add(checks.statics(least, aircraft.trim(dive), dive, 1), place);
    }

    /** The side that is a constant is the limit; failing that, the larger one. */
    private void check(RuleSet.Requirement requirement) {
        boolean atLeast = requirement.smaller().isConstant();
        Expression limit = atLeast ? requirement.smaller() : requirement.larger();
        double value = value(atLeast ? requirement.larger() : requirement.smaller());
        double bound = value(limit);
        double size = limit.isConstant() ? Math.abs(bound) : Math.max(Math.abs(bound), Math.abs(value));
        double scale = size > 0 ? size : 1;
        constraints.add(new Constraint(
                new Limit(requirement.name(), requirement.text(), "", atLeast, 0, Limit.Group.CAPACITY),
                "constraints",
                value,
                bound + (requirement.strict() ? (atLeast ? STRICT : -STRICT) * scale : 0),
                scale));
    }

    /** The aircraft in its heaviest flight. */
    public Blueprint blueprint() {
        MissionFlight flight = heaviest();
        return new Blueprint(
                flight.clean,
                empty.get(flights.indexOf(flight)),
                mainWheels,
                slowSpeed(flight.clean),
                candidate.get(AirframeParameter.DIVE_SPEED));
    }
}
