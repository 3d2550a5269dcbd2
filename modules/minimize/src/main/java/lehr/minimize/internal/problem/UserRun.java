package lehr.minimize.internal.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.RunBuilder.Listener;
import lehr.anneal.RunSettings;
import lehr.anneal.Solution;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;
import lehr.files.Spelling;
import lehr.files.internal.OutputException;
import lehr.minimize.Minimum;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.Outcomes;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;
import lehr.minimize.internal.program.ProgramRun;
import lehr.minimize.internal.program.RecordedProgram;
import lehr.minimize.internal.program.RunFolders;
import lehr.minimize.internal.search.CostHistory;
import lehr.minimize.internal.search.NestedBoxes;
import lehr.minimize.internal.search.NoisySearch;
import lehr.minimize.internal.search.ParetoSearch;
import lehr.minimize.internal.search.PointFunction;
import lehr.minimize.internal.search.SearchResult;
import lehr.minimize.internal.search.Strategy;
import lehr.minimize.internal.search.Values;

/** One run of a {@link UserProblem}. */
public final class UserRun {
    private final UserProblem problem;
    private final long seed;
    private final int threads;
    private final CostHistory history;
    private final CostChecks checks;
    private final Checkpoint checkpoint;
    private final List<Evaluation> earlier;

    /** Answers that the search may not have seen, as those of a batch that was cut short. */
    private List<Evaluation> unseen = List.of();

    public UserRun(UserProblem problem, long seed, int threads, Listener listener, Checkpoint root) {
        this.problem = problem;
        this.threads = threads;
        earlier = problem.program.map(keys -> keys.earlier).orElse(List.of());
        // With the same seed, a run that starts from another would draw that run's points again.
        this.seed = seed + 1_000_003L * earlier.size();
        history = new CostHistory(listener, problem.stop.budget().orElseThrow());
        checks = new CostChecks(problem.scale.searched);
        // Release 0.1.0 searched such problems differently, so the states that it left at the root do not fit them.
        boolean separate = NestedBoxes.isWide(problem.space) || problem.constraints.hasStrictOnes();
        checkpoint = separate ? root.part(-2) : root;
    }

    /**
     * Minimises it. A program that stops answering ends the run, with the best point so far as the result.
     *
     * @param folder for a program's history; a temporary one if there is none
     * @param resumed whether the history there is this run's own
     * @throws ProgramException if the program gives no value at all
     * @throws NoFiniteCostException if no point had a finite cost
     */
    public SearchResult solve(Optional<Path> folder, boolean resumed) {
        if (problem.program.isEmpty()) {
            PointFunction<Values> function = PointFunction.of(point -> {
                Values values = problem.values(
                        point,
                        problem.formulas.stream()
                                .mapToDouble(formula -> formula.applyAsDouble(point))
                                .toArray());
                history.record(values.outcome());
                return values;
            });
            Strategy search = strategy(function);
            RunSettings settings =
                    RunSettings.of(problem.stop, seed).withThreads(threads).withCheckpoint(checkpoint.with(history));
            String reason =
                    Spelling.normal(search.run(problem.algorithm, settings).name());
            return result(search, new SearchResult.Ending(search.evaluations(), 0, reason, Optional.empty()), "");
        }
        Path place = folder.orElseGet(UserRun::temporaryFolder);
        try {
            return solve(problem.program.get(), place, resumed);
        } finally {
            if (folder.isEmpty()) {
                RunFolders.remove(place);
            }
        }
    }

    private SearchResult solve(ProgramKeys keys, Path folder, boolean resumed) {
        HistoryFile file = new HistoryFile(keys.format, folder);
        try (ProgramRun run = new ProgramRun(keys.open(folder, resumed, threads), file, checkpoint)) {
            RecordedProgram recorded = run.begin(
                    earlier,
                    resumed,
                    keys.files(),
                    new RecordedProgram.Plan(
                            keys.batchSize, problem.stop.budget().orElseThrow(), problem.noisy),
                    this::hear);
            PointFunction<double[]> answers = checkpoint.isOfFirstFormat()
                    ? PointFunction.of(run.inFirstFormat(recorded))
                    : PointFunction.ofBatches(recorded);
            Strategy search = strategy(answers.map(problem::values));
            String reason;
            Optional<String> failure = Optional.empty();
            try {
                RunSettings settings =
                        RunSettings.of(run.remaining(problem.stop), seed).withCheckpoint(checkpoint.unsaved());
                reason = Spelling.normal(search.run(problem.algorithm, settings).name());
                unseen = recorded.candidates();
            } catch (ProgramException | NoFiniteCostException e) {
                boolean interrupted =
                        checkpoint.interrupted() || (e instanceof ProgramException stopped && stopped.interrupted());
                unseen = recorded.candidates();
                if (best(search).isEmpty()) {
                    throw withoutResult(e, recorded, file, interrupted);
                }
                failure = Optional.ofNullable(e.getMessage())
                        .filter(message -> !interrupted && e instanceof ProgramException);
                reason = interrupted ? "interrupted" : failure.isPresent() ? "failed" : "budget";
            }
            return result(
                    search,
                    new SearchResult.Ending(recorded.answers(), recorded.failures(), reason, failure),
                    recorded.firstFailure());
        }
    }

    private Outcome hear(Point point, double[] numbers) {
        Outcome outcome = history.record(problem.values(point, numbers).outcome());
        if (outcome.feasible() && problem.objectives.size() == 1) {
            checks.see(problem.scale.searched(point), outcome.cost());
        }
        return outcome;
    }

    private RuntimeException withoutResult(
            RuntimeException cause, RecordedProgram recorded, HistoryFile file, boolean interrupted) {
        if (!interrupted && recorded.failures() == recorded.answers()) {
            file.discard();
        }
        return cause instanceof NoFiniteCostException
                        && !recorded.firstFailure().isEmpty()
                ? new ProgramException(
                        recorded.firstFailure() + ". It gave a cost at none of " + recorded.answers() + " points",
                        false)
                : cause;
    }

    private Strategy strategy(PointFunction<Values> shown) {
        LogScale scale = problem.scale;
        PointFunction<Values> function = shown.compose(scale::shown);
        Optional<Point> start =
                problem.start.or(() -> bestEarlier().map(Found::point)).map(scale::searched);
        int constraints = problem.constraints.count();
        boolean equalities = problem.constraints.hasEqualities();
        if (problem.objectives.size() > 1) {
            ParetoSearch search = new ParetoSearch(
                    scale.searched, problem.objectives.size(), constraints, equalities, function, start);
            earlier.forEach(row -> search.offer(
                    scale.searched(row.point()),
                    problem.values(row.point(), row.answer().numbers())));
            return search;
        }
        PointFunction<Outcome> outcomes = function.map((point, values) -> values.outcome());
        return problem.noisy
                ? new NoisySearch(scale.searched, constraints, equalities, outcomes, start)
                : new NestedBoxes(scale.searched, constraints, outcomes, start);
    }

    private Optional<Found> bestEarlier() {
        return Stream.concat(earlier.stream(), unseen.stream())
                .map(row -> new Found(
                        row.point(),
                        problem.values(row.point(), row.answer().numbers()).outcome()))
                .filter(found -> Outcomes.isFinite(found.outcome()))
                .min(Outcomes.BETTER_FOUND_FIRST);
    }

    /** An earlier run's point may still be the best. */
    private Optional<Found> best(Strategy search) {
        Optional<Found> own =
                search.best().map(found -> new Found(problem.scale.shown(found.point()), found.outcome()));
        boolean comparable = own.isEmpty() || (!problem.noisy && problem.objectives.size() == 1);
        return Stream.concat(own.stream(), bestEarlier().filter(found -> comparable).stream())
                .min(Outcomes.BETTER_FOUND_FIRST);
    }

    private SearchResult result(Strategy search, SearchResult.Ending ending, String firstFailure) {
        Found best = best(search).orElseThrow();
        List<String> warnings = new ArrayList<>();
        if (!ending.reason().equals("target") && !search.unresolved().isEmpty()) {
            warnings.add("This may not be a minimum: the bounds of " + Variables.listed(search.unresolved())
                    + " are too wide for the search. Give tighter bounds, or a start of the right size.");
        }
        if (!firstFailure.isEmpty() && ending.failure().isEmpty()) {
            warnings.add(ending.failures() + " of " + ending.evaluations() + " points had no cost. The first time, "
                    + firstFailure + "."
                    + problem.program.map(ProgramKeys::whereFailuresAre).orElse(""));
        }
        // With constraints, any feasible point may be all that is wanted.
        checks.constant()
                .filter(warning -> problem.constraints.count() == 0)
                .or(() -> checks.noise().filter(warning -> !problem.statesNoise))
                .ifPresent(warning -> warnings.add(
                        warning + problem.program.map(ProgramKeys::whereCostIs).orElse("")));
        if (problem.noisy && search.measurement().isEmpty()) {
            warnings.add("The best point was not measured again, so its cost is the luckiest one seen.");
        }
        return new SearchResult(
                best.point(),
                best.outcome().cost(),
                problem.constraints.reported(best.point(), best.outcome()),
                ending,
                search.localMinima().stream()
                        .map(one -> new Solution(problem.scale.shown(one.point()), one.cost()))
                        .toList(),
                warnings,
                history.improvements(),
                search.measurement(),
                problem.objectives.size() > 1 ? problem.objectives : List.of(),
                search.front().stream()
                        .map(one -> new Minimum.ParetoPoint(problem.scale.shown(one.point()), one.costs()))
                        .toList());
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("lehr");
        } catch (IOException e) {
            throw new OutputException(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
