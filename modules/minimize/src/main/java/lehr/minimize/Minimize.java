package lehr.minimize;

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
import lehr.minimize.internal.problem.UserProblem;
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
    private final @Nullable ToDoubleFunction<Point> function;
    private final Notices notices = new Notices();
    private @Nullable Space space;
    private @Nullable UserProblem problem;

    /** A shell command, and the folder that it runs in. */
    public record Program(String command, Path folder) {}

    private Minimize(Settings settings, @Nullable ToDoubleFunction<Point> function) {
        super(() -> function == null ? CommonKeys.threads(settings) : 1);
        this.settings = settings;
        this.function = function;
    }

    /** The problem in a TOML file. */
    public static Minimize read(Path problemFile) {
        return of(Settings.read(problemFile));
    }

    /** The problem that these settings describe. */
    public static Minimize of(Settings settings) {
        return new Minimize(settings, null);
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
        return new Minimize(Settings.empty(), cost);
    }

    /** The variables and their bounds. */
    public Minimize over(Space variables) {
        space = variables;
        problem = null;
        return this;
    }

    /** All the constraints, as inequalities such as {@code "x1 + x2 <= 1"}. */
    public Minimize subjectTo(String... inequalities) {
        return set("constraints", List.of(inequalities));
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

    /** The default is 10,000 for each variable. */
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

    /** What was assumed or looks unintended, such as a variable that no formula names. */
    public List<String> notices() {
        return notices.texts();
    }

    /**
     * Minimises the cost. A program that fails ends the run, with the best point so far as the result.
     *
     * @throws InputException if the problem is faulty
     * @throws ProgramException if the program fails before its first answer
     * @throws NoFiniteCostException if no point had a finite cost
     */
    public Minimum run(long seed) {
        return new Minimum(notices.collect(() -> problem().solve(seed, threadCount(), listener(), takeCheckpoint())));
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
            problem = notices.collect(() -> new UserProblem(settings, space, function));
        }
        return problem;
    }
}
