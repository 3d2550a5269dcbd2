package lehr.minimize;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.RunBuilder;
import lehr.anneal.Space;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;
import lehr.minimize.internal.problem.CostSource;
import lehr.minimize.internal.problem.UserProblem;
import lehr.minimize.internal.problem.UserRun;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for a user's own problem: a formula, a Java function, a program or a problem file.
 *
 * <pre>{@code
 * Minimum minimum = Minimize.formula("(x1 - 1)^2 + abs(x2)").over(Space.box(2, -5, 5)).run(1);
 * }</pre>
 *
 * <p>Each setter stands for a key of the problem file, and overrides it.
 */
public final class Minimize extends RunBuilder<Minimize> {
    private final Settings settings;
    private final CostSource source;
    private final Notices notices = new Notices();
    private @Nullable Space space;
    private @Nullable UserProblem problem;
    private Optional<Path> folder = Optional.empty();
    private boolean resumed;

    /** A shell command, and the folder that it runs in. */
    public record Program(String command, Path folder) {}

    private Minimize(Settings settings, CostSource source) {
        super(() -> source.function() == null ? CommonKeys.threads(settings) : 1);
        this.settings = settings;
        this.source = source;
    }

    /** The problem in a TOML file. */
    public static Minimize read(Path problemFile) {
        return of(Settings.read(problemFile));
    }

    /** The problem that these settings describe. */
    public static Minimize of(Settings settings) {
        return new Minimize(settings, CostSource.SETTINGS);
    }

    /** A formula in the names of the variables. */
    public static Minimize formula(String cost) {
        return of(Settings.empty()).set("formula", cost);
    }

    /** A program, started once through the shell, that answers each line of values with a line that has the cost. */
    public static Minimize command(String shellCommand) {
        return of(Settings.empty()).set("command", shellCommand);
    }

    /** A Java function. It is called from one thread, unless {@link #threads(int)} allows more. */
    public static Minimize function(ToDoubleFunction<Point> cost) {
        return new Minimize(Settings.empty(), new CostSource(cost, null));
    }

    /** Two or three formulas, whose Pareto front is wanted. */
    public static Minimize objectives(String... formulas) {
        return of(Settings.empty()).set("objectives", List.of(formulas));
    }

    /** A program that is started for each point, with each variable's value in place of its name in braces. */
    public static Minimize template(String shellCommand) {
        return of(Settings.empty()).set("run", shellCommand);
    }

    /** A problem whose points are written to a caller, who writes their costs back. docs/programs.md has the lines. */
    public static Minimize askTell(Settings settings, Writer points, BufferedReader costs) {
        return new Minimize(settings, new CostSource(null, new CostSource.Caller(points, costs)));
    }

    /** The variables and their bounds. */
    public Minimize over(Space variables) {
        space = variables;
        problem = null;
        return this;
    }

    /** All the constraints, such as {@code "x1 + x2 <= 1"} or {@code "x1 = 2 * x2"}. */
    public Minimize subjectTo(String... constraints) {
        return set("constraints", List.of(constraints));
    }

    /** Searches these variables by their logarithms. */
    public Minimize logScale(String... names) {
        return set("log", List.of(names));
    }

    /** Says that the cost differs from one evaluation to the next. */
    public Minimize noisy() {
        return set("noisy", true);
    }

    /** The points that a program is given at once, and so the most copies of it that run. The default is 1. */
    public Minimize batchSize(int points) {
        return set("batch", points);
    }

    /** Starts from the rows of an earlier history.csv. */
    public Minimize history(Path file) {
        return set("history", file);
    }

    /** Keeps a program's history.csv in this folder, in place of any that is there. */
    public Minimize folder(Path place) {
        folder = Optional.of(place);
        resumed = false;
        return this;
    }

    /** The same for a run that was cut short, whose answers are taken from that history. */
    public Minimize resumeIn(Path place) {
        folder = Optional.of(place);
        resumed = true;
        return this;
    }

    /** The first point. By default it is a random one. */
    public Minimize startingAt(double... values) {
        return set("start", Arrays.stream(values).boxed().toList());
    }

    /** An algorithm's name. The default is "auto". */
    public Minimize algorithm(String name) {
        return set("algorithm", name);
    }

    /** An option of that algorithm. */
    public Minimize option(String key, double value) {
        return set("options." + key, value);
    }

    /** Stops at this cost or below. */
    public Minimize target(double cost) {
        return set("target", cost);
    }

    /** Stops after this time. */
    public Minimize timeLimit(Duration limit) {
        return set("seconds", limit.toMillis() / 1e3);
    }

    /** The default is 10,000 for each variable, or 200 for a {@link #template}. */
    @Override
    public Minimize evaluations(long budget) {
        return set("evaluations", budget);
    }

    /**
     * Checks the whole problem now, and starts no program. {@link #run} does so too, if need be.
     *
     * @throws InputException if it is faulty
     */
    public Minimize prepare() {
        problem();
        return this;
    }

    /** The program that it runs, if it runs one. */
    public Optional<Program> program() {
        return problem().program();
    }

    /** Whether a run writes history.csv. */
    public boolean hasHistory() {
        return problem().hasHistory();
    }

    /** What was assumed or looks unintended, such as a variable that no formula names. */
    public List<String> notices() {
        return notices.texts();
    }

    /**
     * Minimises the cost. A program that stops answering ends the run, with the best point so far as the result.
     *
     * @throws InputException if the problem is faulty
     * @throws ProgramException if the program gives no cost at all
     * @throws NoFiniteCostException if no point had a finite cost
     */
    public Minimum run(long seed) {
        return new Minimum(notices.collect(() ->
                new UserRun(problem(), seed, threadCount(), listener(), takeCheckpoint()).solve(folder, resumed)));
    }

    @Override
    protected Minimize self() {
        return this;
    }

    private Minimize set(String key, Object value) {
        settings.override(key, key, value);
        problem = null;
        return this;
    }

    private UserProblem problem() {
        if (problem == null) {
            problem = notices.collect(() -> new UserProblem(settings, space, source));
        }
        return problem;
    }
}
