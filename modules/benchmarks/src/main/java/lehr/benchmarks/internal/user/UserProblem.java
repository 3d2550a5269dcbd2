package lehr.benchmarks.internal.user;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Point;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;
import lehr.benchmarks.internal.study.Contestants;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;

/** A problem file with the flags laid over it. Every key is checked as it opens, before any program starts. */
public final class UserProblem {
    private static final long BUDGET_PER_VARIABLE = 10_000;
    private static final double USUAL_TIMEOUT = 60;

    private final Space space;
    private final Optional<Point> start;
    private final Algorithm algorithm;
    private final Stop stop;
    private final @Nullable ToDoubleFunction<Point> formula;
    private final List<FormulaConstraint> formulaConstraints;
    private final List<String> constraintNames;
    private final int answered;
    private final @Nullable Supplier<Program> program;
    private final Optional<ProgramFiles> programFiles;

    /** Hears how far a run is, and its best cost. */
    @FunctionalInterface
    public interface Listener {
        /** The cost is NaN until a point is feasible. */
        void onProgress(double shareDone, double cost);
    }

    /** Reads the problem. */
    public UserProblem(Settings root) {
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
        if (formulaText.isGiven() == command.isGiven() && formulaText.isFlag() == command.isFlag()) {
            throw new InputException(
                    "expected either a formula or a command: give --formula or --command, or that key in a"
                            + " problem file");
        }
        boolean runsProgram = command.isFlag() || (command.isGiven() && !formulaText.isFlag());
        space = Variables.read(root);
        start = Variables.start(root, space);
        Formulas formulas = new Formulas(space, !root.tables("variables").isEmpty());
        Setting constraints = root.get("constraints").or(List.of());
        formulaConstraints = constraints.texts().stream()
                .map(text -> formulas.constraint(constraints, text))
                .toList();
        formula = runsProgram ? null : formulas.cost(formulaText);
        answered = runsProgram ? root.get("command_constraints").or(0).integer(0, 1000) : 0;
        constraintNames = Stream.concat(
                        IntStream.rangeClosed(1, answered).mapToObj(i -> "the program's constraint " + i),
                        constraints.texts().stream())
                .toList();
        program = runsProgram
                ? starter(command, root.get("timeout").or(USUAL_TIMEOUT).between(0.01, 1e7), answered + 1)
                : null;
        algorithm = Contestants.read(
                root.get("algorithm").or("auto").word(Contestants.names()), Map.of(), root.table("options"));
        stop = stop(root, space);
        programFiles = runsProgram
                ? Optional.of(
                        ProgramFiles.namedBy(command.text(), Inputs.current().locate(command.folder())))
                : Optional.empty();
        addNotices(root, formulas.unused());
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

    /** The files that its command names, if it runs a program. */
    public Optional<ProgramFiles> programFiles() {
        return programFiles;
    }

    private static Supplier<Program> starter(Setting command, double timeout, int numbers) {
        String text = command.text();
        Path folder = Inputs.current().locate(command.folder());
        return () -> new Program(text, folder, numbers, timeout);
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
    public UserResult solve(long seed, int threads, Listener listener, Checkpoint root) {
        Watch watch = new Watch(listener, stop.budget().orElseThrow());
        // Release 0.1.0 searched such problems differently, so the states that it left at the root do not fit them.
        boolean apart = NestedBoxes.isWide(space) || formulaConstraints.stream().anyMatch(FormulaConstraint::isStrict);
        Checkpoint checkpoint = apart ? root.part(-2) : root;
        if (program == null) {
            return solve(
                    point -> new double[] {Objects.requireNonNull(formula).applyAsDouble(point)},
                    watch,
                    RunSettings.of(stop, seed).withThreads(threads).withCheckpoint(checkpoint.with(watch)));
        }
        try (Program running = program.get()) {
            Journal journal = new Journal(running::answer, programFiles.orElseThrow(), checkpoint);
            return solve(journal::answer, watch, RunSettings.of(journal.remaining(stop), seed));
        }
    }

    private UserResult solve(Function<Point, double[]> answers, Watch watch, RunSettings settings) {
        NestedBoxes search = new NestedBoxes(
                space, constraintNames.size(), point -> watch.see(outcome(answers.apply(point), point)), start);
        try {
            String reason = Spelling.normal(search.run(algorithm, settings).name());
            return result(search, reason, Optional.empty(), watch);
        } catch (ProgramException e) {
            if (search.best().isEmpty()) {
                throw e;
            }
            return e.interrupted
                    ? result(search, "interrupted", Optional.empty(), watch)
                    : result(search, "failed", Optional.ofNullable(e.getMessage()), watch);
        }
    }

    private UserResult result(NestedBoxes search, String stopReason, Optional<String> failure, Watch watch) {
        Found best = search.best().orElseThrow();
        List<Double> values = new ArrayList<>(best.outcome().constraints().subList(0, answered));
        formulaConstraints.forEach(constraint -> values.add(constraint.reported(best.point())));
        return new UserResult(
                new Found(best.point(), new Outcome(best.outcome().cost(), values)),
                constraintNames,
                search.evaluations(),
                stopReason,
                failure,
                search.localMinima(),
                stopReason.equals("target") ? List.of() : search.unresolved(),
                watch.history);
    }

    private Outcome outcome(double[] answer, Point point) {
        double[] constraints = new double[constraintNames.size()];
        Arrays.setAll(
                constraints,
                i -> i < answered
                        ? answer[i + 1]
                        : formulaConstraints.get(i - answered).value(point));
        return Outcome.of(answer[0], constraints);
    }

    /** Follows each evaluation, since a dear one may take longer than a reader will wait for a level. */
    private static final class Watch implements Stateful {
        private static final double MARK_SPACING = 1.03;

        private List<UserResult.Mark> history = new ArrayList<>();
        private final Listener listener;
        private final long budget;
        private long count;
        private double lowest = Double.NaN;

        Watch(Listener listener, long budget) {
            this.listener = listener;
            this.budget = budget;
        }

        @Override
        public synchronized void keep(State state) {
            history = state.keepAll(UserResult.Mark.class, history);
            count = state.keep(count);
            lowest = state.keep(lowest);
        }

        synchronized Outcome see(Outcome outcome) {
            count++;
            if (Double.isFinite(outcome.cost()) && !(outcome.cost() >= lowest) && outcome.feasible()) {
                lowest = outcome.cost();
                if (history.size() > 1
                        && count
                                < MARK_SPACING * history.get(history.size() - 2).evaluations()) {
                    history.remove(history.size() - 1);
                }
                history.add(new UserResult.Mark(count, lowest));
            }
            listener.onProgress((double) count / budget, lowest);
            return outcome;
        }
    }
}
