package lehr.minimize.internal.problem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Point;
import lehr.anneal.RunBuilder.Listener;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;
import lehr.files.internal.ProgramFiles;
import lehr.minimize.Minimize;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.program.AnswerJournal;
import lehr.minimize.internal.program.RunningProgram;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import lehr.minimize.internal.search.CostHistory;
import lehr.minimize.internal.search.NestedBoxes;
import lehr.minimize.internal.search.SearchResult;
import org.jspecify.annotations.Nullable;

/** A problem file, overridden by the flags. Every key is checked when it is read, before any program starts. */
public final class UserProblem {
    private static final long BUDGET_PER_VARIABLE = 10_000;
    private static final double DEFAULT_TIMEOUT = 60;

    private final Space space;
    private final Optional<Point> start;
    private final Algorithm algorithm;
    private final Stop stop;
    private final @Nullable ToDoubleFunction<Point> formula;
    private final List<FormulaConstraint> formulaConstraints;
    private final List<String> constraintNames;
    private final int programConstraints;
    private final Minimize.@Nullable Program program;
    private final double timeout;

    /** Reads the problem. Variables or a cost function that are given here replace those of the settings. */
    public UserProblem(Settings root, @Nullable Space given, @Nullable ToDoubleFunction<Point> function) {
        root.allow(
                "title",
                "seed",
                "threads",
                "formula",
                "command",
                "timeout",
                "command_constraints",
                "constraints",
                "variables",
                "dimension",
                "lower",
                "upper",
                "start",
                "algorithm",
                "options",
                "evaluations",
                "seconds",
                "target");
        Setting formulaText = root.get("formula");
        Setting command = root.get("command");
        boolean runsProgram = function == null && runsProgram(formulaText, command);
        space = given == null ? Variables.read(root) : given;
        start = Variables.start(root, space);
        Formulas formulas =
                new Formulas(space, given != null || !root.tables("variables").isEmpty());
        Setting constraints = root.get("constraints").or(List.of());
        formulaConstraints = constraints.texts().stream()
                .map(text -> formulas.constraint(constraints, text))
                .toList();
        formula = runsProgram || function != null ? function : formulas.cost(formulaText);
        programConstraints = runsProgram ? root.get("command_constraints").or(0).integer(0, 1000) : 0;
        constraintNames = Stream.concat(
                        IntStream.rangeClosed(1, programConstraints).mapToObj(i -> "the program's constraint " + i),
                        constraints.texts().stream())
                .toList();
        timeout = runsProgram ? root.get("timeout").or(DEFAULT_TIMEOUT).between(0.01, 1e7) : 0;
        program = runsProgram
                ? new Minimize.Program(command.text(), Inputs.current().locate(command.folder()))
                : null;
        algorithm = AlgorithmCatalogue.read(
                root.get("algorithm").or("auto").word(AlgorithmCatalogue.names()), Map.of(), root.table("options"));
        stop = stop(root, space);
        addNotices(root, function == null ? formulas.unused() : List.of());
    }

    private static boolean runsProgram(Setting formula, Setting command) {
        if (formula.isGiven() == command.isGiven() && formula.isFlag() == command.isFlag()) {
            throw new InputException(
                    "expected either a formula or a command: give --formula or --command, or that key in a"
                            + " problem file");
        }
        return command.isFlag() || (command.isGiven() && !formula.isFlag());
    }

    private void addNotices(Settings root, List<String> unused) {
        if (program == null && !unused.isEmpty()) {
            Notices.add("no formula names " + Variables.listed(unused) + ", so the value found for "
                    + (unused.size() == 1 ? "it" : "each") + " is arbitrary");
        }
        if (program != null
                && root.get("threads").isGiven()
                && root.get("threads").number() > 1) {
            Notices.add("a program gets one candidate at a time, so more threads make it no faster");
        }
    }

    public Optional<Minimize.Program> program() {
        return Optional.ofNullable(program);
    }

    private static Stop stop(Settings root, Space space) {
        long slots = space.variables().stream()
                .mapToLong(variable -> variable instanceof Variable.Permutation permutation ? permutation.size() : 1)
                .sum();
        Stop stop = Stop.evaluations(
                root.get("evaluations").or(BUDGET_PER_VARIABLE * slots).whole(1, Long.MAX_VALUE));
        if (root.get("seconds").isGiven()) {
            stop = stop.or(Stop.time(
                    Duration.ofMillis((long) (1000 * root.get("seconds").between(0.001, 1e9)))));
        }
        return root.get("target").isGiven()
                ? stop.or(Stop.target(root.get("target").number()))
                : stop;
    }

    /**
     * Minimises it. A program gets one candidate at a time, whatever the threads. One that fails ends the run, with the
     * best point so far as the result.
     *
     * @throws ProgramException if it fails before there is any
     * @throws NoFiniteCostException if no point had a finite cost
     */
    public SearchResult solve(long seed, int threads, Listener listener, Checkpoint root) {
        CostHistory history = new CostHistory(listener, stop.budget().orElseThrow());
        // Release 0.1.0 searched such problems differently, so the states that it left at the root do not fit them.
        boolean separateCheckpoint =
                NestedBoxes.isWide(space) || formulaConstraints.stream().anyMatch(FormulaConstraint::isStrict);
        Checkpoint checkpoint = separateCheckpoint ? root.part(-2) : root;
        if (program == null) {
            return solve(
                    point -> new double[] {Objects.requireNonNull(formula).applyAsDouble(point)},
                    history,
                    RunSettings.of(stop, seed).withThreads(threads).withCheckpoint(checkpoint.with(history)));
        }
        ProgramFiles files = ProgramFiles.namedBy(program.command(), program.folder());
        try (RunningProgram running =
                new RunningProgram(program.command(), program.folder(), programConstraints + 1, timeout)) {
            AnswerJournal journal = new AnswerJournal(running::answer, files, checkpoint);
            return solve(journal::answer, history, RunSettings.of(journal.remaining(stop), seed));
        }
    }

    private SearchResult solve(Function<Point, double[]> answers, CostHistory history, RunSettings settings) {
        NestedBoxes search = new NestedBoxes(
                space, constraintNames.size(), point -> history.record(outcome(answers.apply(point), point)), start);
        try {
            String reason = Spelling.normal(search.run(algorithm, settings).name());
            return result(search, reason, Optional.empty(), history);
        } catch (ProgramException e) {
            if (search.best().isEmpty()) {
                throw e;
            }
            return e.interrupted()
                    ? result(search, "interrupted", Optional.empty(), history)
                    : result(search, "failed", Optional.ofNullable(e.getMessage()), history);
        }
    }

    private SearchResult result(NestedBoxes search, String stopReason, Optional<String> failure, CostHistory history) {
        Found best = search.best().orElseThrow();
        List<Double> values = new ArrayList<>(best.outcome().constraints().subList(0, programConstraints));
        formulaConstraints.forEach(constraint -> values.add(constraint.reported(best.point())));
        return new SearchResult(
                new Found(best.point(), new Outcome(best.outcome().cost(), values)),
                constraintNames,
                search.evaluations(),
                stopReason,
                failure,
                search.localMinima(),
                stopReason.equals("target") ? List.of() : search.unresolved(),
                history.improvements());
    }

    private Outcome outcome(double[] answer, Point point) {
        double[] constraints = new double[constraintNames.size()];
        Arrays.setAll(
                constraints,
                i -> i < programConstraints
                        ? answer[i + 1]
                        : formulaConstraints.get(i - programConstraints).value(point));
        return Outcome.of(answer[0], constraints);
    }
}
