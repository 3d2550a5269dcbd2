package lehr.aircraft.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.internal.structure.Masses;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * The staged evaluation of one design. Each stage adds margins and may lower the upper bound on the take-off mass, so
 * the upper bound on the score never rises. After the last stage the bound is the result. Not thread-safe.
 */
public final class Evaluation {
    private final Airframe airframe;
    private final Rules rules;
    private final Fidelity fidelity;
    private final Masses masses;
    private final List<Margin> margins = new ArrayList<>();
    private int stagesDone;
    private double mass;
    private @Nullable Aircraft aircraft;
    private @Nullable Flight flightAtMassBound;
    private @Nullable StructureChecks structure;
    private @Nullable TakeOff takeOff;

    /** Lays the design out and weighs it, and runs no stage yet. */
    public Evaluation(Design design, Rules rules, Fidelity fidelity) {
        this.rules = rules;
        this.fidelity = fidelity;
        airframe = Airframe.of(design, rules);
        masses = new Masses(airframe, rules);
        mass = rules.get(Rule.MAX_MASS);
    }

    /**
     * All stages, on the fine lattice.
     *
     * @throws IllegalArgumentException if the lattice cannot be solved, as when surfaces coincide
     */
    public static Evaluation fine(Design design, Rules rules) {
        return new Evaluation(design, rules, Fidelity.FINE).finish();
    }

    /** Runs the next stage. Returns false, having done nothing, if none is left. */
    public boolean advance() {
        if (stagesDone == Stage.ALL.size()) {
            return false;
        }
        margins.addAll(
                switch (Stage.ALL.get(stagesDone)) {
                    case DIMENSIONS -> LayoutChecks.dimensions(airframe, rules);
                    case AERODYNAMICS -> solveLattice();
                    case STABILITY -> FlightChecks.stability(aircraft(), Objects.requireNonNull(flightAtMassBound));
                    case MOTOR -> LayoutChecks.motor(airframe, rules);
                    case STRUCTURE -> loadStructure();
                    case TAKE_OFF -> findPayload();
                });
        stagesDone++;
        return true;
    }

    /** Runs the stages that are left. */
    public Evaluation finish() {
        boolean open = true;
        while (open) {
            open = advance();
        }
        return this;
    }

    private List<Margin> solveLattice() {
        Aircraft solved = new Aircraft(airframe, rules, masses, Aerodynamics.of(airframe, rules, fidelity));
        mass = solved.liftableAtBest(mass);
        aircraft = solved;
        flightAtMassBound = solved.at(Math.max(mass, masses.empty()));
        return FlightChecks.stall(solved, flightAtMassBound);
    }

    /** The structural margins are added in the last stage, once the payload is known. */
    private List<Margin> loadStructure() {
        structure = new StructureChecks(aircraft(), Objects.requireNonNull(flightAtMassBound));
        mass = Math.min(mass, structure.maximumMass());
        return List.of();
    }

    private List<Margin> findPayload() {
        Aerodynamics onRunway = aircraft().freeAir().onRunway();
        mass = aircraft().liftable(mass, onRunway);
        takeOff = TakeOff.of(aircraft(), onRunway, aircraft().at(Math.max(mass, masses.empty())));
        return loadedMargins(takeOff, onRunway, mass - masses.empty());
    }

    private List<Margin> loadedMargins(TakeOff run, Aerodynamics onRunway, double payload) {
        List<Margin> found = new ArrayList<>(
                Objects.requireNonNull(structure).at(run.flight().mass()));
        found.add(new Margin(Check.PAYLOAD, payload, rules.get(Rule.MIN_PAYLOAD)));
        found.addAll(run.margins(aircraft(), onRunway));
        found.addAll(FlightChecks.dynamics(aircraft(), run.flight()));
        return found;
    }

    /** After the last stage: the margins, in the same order, if it carried this payload in place of its greatest. */
    public List<Margin> marginsWith(double payload) {
        Aerodynamics onRunway = aircraft().freeAir().onRunway();
        List<Margin> loaded = loadedMargins(
                TakeOff.of(aircraft(), onRunway, aircraft().at(masses.empty() + payload)), onRunway, payload);
        return Stream.concat(margins.stream().limit(margins.size() - loaded.size()), loaded.stream())
                .toList();
    }

    /** How many stages have run. */
    public int stagesDone() {
        return stagesDone;
    }

    /** The margins so far. */
    public List<Margin> margins() {
        return Collections.unmodifiableList(margins);
    }

    /** Whether all of them hold. */
    public boolean feasible() {
        return margins.stream().allMatch(Margin::holds);
    }

    /** An upper bound on the payload, exact after the last stage. */
    public double payload() {
        return Math.max(0, mass - masses.empty());
    }

    /**
     * The payload that the structure and the rules allow, ignoring take-off and climb. Available from the structure
     * stage on.
     */
    public double strongestPayload() {
        return Math.max(
                0,
                Math.min(
                                rules.get(Rule.MAX_MASS),
                                Objects.requireNonNull(structure).maximumMass())
                        - masses.empty());
    }

    /**
     * An upper bound on the score, exact after the last stage. A payload below the rules' minimum is scored as that
     * minimum, since formulas may divide by it.
     */
    public double score() {
        return rules.score()
                .of(Math.max(payload(), rules.get(Rule.MIN_PAYLOAD)), masses.empty(), airframe.span(), airframe.area());
    }

    /** The design's shape. */
    public Airframe airframe() {
        return airframe;
    }

    /** Its mass and balance. */
    public Masses masses() {
        return masses;
    }

    /** The rules that it is judged by. */
    public Rules rules() {
        return rules;
    }

    /** The solved aircraft, from the second stage on. */
    public Aircraft aircraft() {
        return Objects.requireNonNull(aircraft, "the aerodynamics stage has not run");
    }

    /** The take-off, after the last stage. */
    public TakeOff takeOff() {
        return Objects.requireNonNull(takeOff, "the take-off stage has not run");
    }
}
