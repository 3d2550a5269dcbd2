package lehr.aircraft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.format.AvlReader;
import lehr.aircraft.format.internal.avl.MassFile;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.Overlaps;
import lehr.aircraft.internal.lattice.UnitSolutions;
import lehr.aircraft.internal.stability.MassProperties;
import lehr.aircraft.internal.stability.RunCase;
import lehr.aircraft.internal.stability.SteadyFlight;
import lehr.aircraft.internal.stability.Trimmer;
import lehr.anneal.Workers;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;

/**
 * An AVL geometry. Its vortex lattice is factored once for all flight conditions at one Mach number. Faulty input, and
 * a condition that cannot be reached, throw an {@link InputException}. For one thread.
 */
public final class AvlGeometry {
    /** The points of a curve against speed, and the least and most lift coefficients that it spans. */
    private static final int SPEEDS = 14;

    private static final double LEAST_LIFT = 0.15;
    private static final double MOST_LIFT = 3;

    private final Path file;
    private final Notices notices = new Notices();
    private final AvlModel model;
    private final ControlSurfaces controls;
    private final List<String> warnings = new ArrayList<>();
    private Optional<MassProperties> mass = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable UnitSolutions solved;
    private double solvedMach;

    AvlGeometry(Path file) {
        this.file = file;
        model = notices.collect(() -> AvlReader.read(file));
        controls = checked("", () -> new ControlSurfaces(model.lattice()));
        warnings.addAll(model.notes());
        warnings.addAll(checked("", () -> Overlaps.check(model.lattice())));
        IntStream.range(0, controls.variables().size())
                .filter(i -> controls.greatestGain(i) == 0)
                .forEach(i ->
                        warnings.add("Control " + controls.variables().get(i).name()
                                + " moves nothing. It needs a gain, and two neighbouring sections that both name it."));
    }

    /** Reads an AVL mass file. Moments are then taken about its centre of gravity. */
    public AvlGeometry mass(Path massFile) {
        mass = Optional.of(notices.collect(() -> MassFile.read(massFile)));
        return this;
    }

    /** The most threads to use. The results do not depend on it. */
    public AvlGeometry threads(int count) {
        threads = count;
        return this;
    }

    /** Checks that a condition names only what the geometry has. It does no long work. */
    public AvlGeometry check(FlightCondition condition) {
        return checked(condition.name(), () -> {
            Trimmer.check(controls, condition.runCase.constraints());
            double mach = mach(condition);
            if (!(mach >= 0 && mach < 1)) {
                throw new IllegalArgumentException(
                        "found Mach " + Numbers.brief(mach) + ", expected 0 or more and below 1");
            }
            return this;
        });
    }

    /** The solution at an angle of attack, with the controls at zero. */
    public Analysis analyze(double alphaDegrees) {
        return analyze(FlightCondition.neutral().alpha(alphaDegrees));
    }

    /** The solution in a flight condition. */
    public Analysis analyze(FlightCondition condition) {
        Analysis analysis = check(condition).solve(condition);
        if (!Double.isFinite(analysis.staticMargin())) {
            throw new InputException(file, "no surface lifts, so there is no neutral point; expected a wing");
        }
        return analysis;
    }

    /** The same condition at each of these angles of attack, without those at which its trim cannot be reached. */
    public List<Analysis> sweep(FlightCondition condition, double... alphaDegrees) {
        FlightCondition still = new FlightCondition(condition.runCase.with(RunCase.Parameter.SPEED, 0));
        return reachable(condition, Arrays.stream(alphaDegrees).mapToObj(still::alpha));
    }

    /**
     * Solves these conditions, and the first also at these angles of attack and over its range of speeds. Of several
     * conditions, one that cannot be reached is left out with a warning.
     */
    public Survey survey(List<FlightCondition> conditions, double... alphaDegrees) {
        conditions.forEach(this::check);
        List<String> found = new ArrayList<>(warnings);
        List<Analysis> cases = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (FlightCondition condition : conditions) {
            try {
                cases.add(analyze(condition));
                String name = conditions.size() > 1 ? "Run case " + InputException.quote(condition.name()) + ": " : "";
                cases.get(cases.size() - 1).warnings().forEach(warning -> found.add(name + warning));
            } catch (InputException e) {
                failures.add(e);
                found.add("Left out: " + e.getMessage() + ".");
            }
        }
        if (cases.isEmpty()) {
            throw failures.get(0);
        }
        FlightCondition first = cases.get(0).condition();
        List<Analysis> sweep = sweep(first, alphaDegrees);
        if (sweep.size() < alphaDegrees.length) {
            found.add("The sweep leaves out " + (alphaDegrees.length - sweep.size()) + " of its " + alphaDegrees.length
                    + " angles, at which the trim cannot be reached.");
        }
        OptionalDouble stall = stallLift(first);
        return new Survey(List.copyOf(cases), sweep, overSpeed(cases.get(0), stall), stall, List.copyOf(found));
    }

    /** In level flight from the stall up, without the speeds at which the trim cannot be reached. */
    private List<Analysis> overSpeed(Analysis analysis, OptionalDouble stallLift) {
        if (analysis.flight.mass().filter(own -> own.gravity() > 0).isEmpty()) {
            return List.of();
        }
        FlightCondition condition = analysis.condition();
        double slowest = analysis.flight.speedFor(stallLift.orElse(MOST_LIFT / 2));
        double fastest = Math.max(
                Math.max(1.5 * slowest, analysis.flight.speedFor(LEAST_LIFT)),
                analysis.speed().orElse(0));
        return reachable(
                condition,
                IntStream.range(0, SPEEDS)
                        .mapToObj(i -> condition.speed(slowest * Math.pow(fastest / slowest, i / (SPEEDS - 1.0)))));
    }

    /** The lift coefficient at which a first section stalls as it rises, in a condition that is otherwise the same. */
    public OptionalDouble stallLift(FlightCondition condition) {
        FlightCondition still = new FlightCondition(condition.runCase.with(RunCase.Parameter.SPEED, 0));
        double before = Double.NaN;
        for (double lift = LEAST_LIFT; lift <= MOST_LIFT; lift += LEAST_LIFT) {
            double share = reachable(condition, Stream.of(still.lift(lift))).stream()
                    .flatMap(analysis -> analysis.nearestStall().stream())
                    .mapToDouble(StripLoad::shareOfStall)
                    .findFirst()
                    .orElse(Double.NaN);
            if (before < 1 && share >= 1) {
                return OptionalDouble.of(lift - LEAST_LIFT * (share - 1) / (share - before));
            }
            before = share;
        }
        return OptionalDouble.empty();
    }

    /** What the geometry has that is passed over, or that may not be meant. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What the readers skipped, converted or assumed. */
    public List<String> notices() {
        return notices.texts();
    }

    private List<Analysis> reachable(FlightCondition base, Stream<FlightCondition> conditions) {
        UnitSolutions solutions = check(base).solutions(mach(base));
        return conditions
                .flatMap(condition -> {
                    try {
                        return Stream.of(analysis(solutions, condition));
                    } catch (IllegalArgumentException unreachable) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    private Analysis solve(FlightCondition condition) {
        UnitSolutions solutions = solutions(mach(condition));
        return checked(condition.name(), () -> analysis(solutions, condition));
    }

    private Analysis analysis(UnitSolutions solutions, FlightCondition condition) {
        return new Analysis(model, SteadyFlight.of(solutions, model.reference(), mass, condition.runCase));
    }

    private double mach(FlightCondition condition) {
        return condition.runCase.get(RunCase.Parameter.MACH, model.mach());
    }

    private UnitSolutions solutions(double mach) {
        if (solved == null || solvedMach != mach) {
            try (Workers workers = new Workers(threads)) {
                solved = checked("", () -> new UnitSolutions(model.lattice(), controls, mach, workers));
            }
            solvedMach = mach;
        }
        return solved;
    }

    private <T> T checked(String caseName, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file,
                    (caseName.isEmpty() ? "" : "in run case " + InputException.quote(caseName) + ", ")
                            + e.getMessage());
        }
    }
}
