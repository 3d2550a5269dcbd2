package lehr.minimize.internal.problem;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.Notices;
import lehr.minimize.Minimize;
import lehr.minimize.internal.history.HistoryFormat;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import lehr.minimize.internal.search.Values;
import org.jspecify.annotations.Nullable;

/** A problem file, overridden by the flags. Every key is checked when it is read, before any program starts. */
public final class UserProblem {
    private static final long BUDGET_PER_VARIABLE = 10_000;

    /** The same for a program that is started for each point. */
    private static final long RUNS_PER_VARIABLE = 200;

    private static final int MOST_OBJECTIVES = 3;
    private static final List<String> SOURCES = List.of("formula", "objectives", "command", "run");
    private static final List<String> OF_PROGRAMS =
            List.of("history", "batch", "command_objectives", "command_equalities");
    private static final List<String> OF_RUN = List.of("files", "templates", "keep_folders");
    private static final String OTHER_KEYS =
            "title seed threads timeout command_constraints constraints equality_tolerance"
                    + " variables dimension lower upper log start noisy algorithm options evaluations seconds target";

    final Space space;
    final LogScale scale;
    final Optional<Point> start;
    final Constraints constraints;
    final List<String> objectives;
    final boolean noisy;

    /** Whether the settings say if it is noisy. */
    final boolean statesNoise;

    final Algorithm algorithm;
    final Stop stop;

    /** The objectives, unless a program gives them. */
    final List<ToDoubleFunction<Point>> formulas;

    final Optional<ProgramKeys> program;

    /** Reads the problem. Variables or costs that are given here replace those of the settings. */
    public UserProblem(Settings root, @Nullable Space given, CostSource source) {
        root.allow(Stream.of(SOURCES, OF_PROGRAMS, OF_RUN, List.of(OTHER_KEYS.split(" ", -1)))
                .flatMap(List::stream)
                .toArray(String[]::new));
        String kind = kind(root, source);
        boolean printed = Set.of("command", "run", "caller").contains(kind);
        refuseUnless(printed, root, OF_PROGRAMS, "is only for a program");
        refuseUnless(
                kind.equals("run"), root, OF_RUN, "is only for a program that is started for each point, with --run");
        space = given == null ? Variables.read(root) : given;
        boolean hasTables = given == null && !root.tables("variables").isEmpty();
        scale = new LogScale(root, space, hasTables);
        start = Variables.start(root, space);
        Formulas parser = new Formulas(space, given != null || hasTables);
        constraints = new Constraints(root, parser, printed);
        objectives = objectives(root, kind, printed);
        formulas = source.function() != null
                ? List.of(source.function())
                : printed
                        ? List.of()
                        : objectives.stream()
                                .map(text -> parser.cost(root.get(kind), text))
                                .toList();
        HistoryFormat format =
                HistoryFormat.of(space, objectives.size(), constraints.inequalities, constraints.equalities);
        program = printed
                ? Optional.of(new ProgramKeys(root, root.get(kind), kind.equals("run"), source.caller(), format))
                : Optional.empty();
        statesNoise = root.get("noisy").isGiven();
        noisy = root.get("noisy").or(false).flag();
        algorithm = algorithm(root);
        stop = stop(root, kind.equals("run") ? RUNS_PER_VARIABLE : BUDGET_PER_VARIABLE);
        refuseUnless(!noisy && objectives.size() == 1, root, List.of("target"), "needs one cost, without noise");
        if (noisy && objectives.size() > 1) {
            throw root.get("noisy").error("needs one cost; a Pareto front of noisy objectives is not supported");
        }
        if (!printed && source.function() == null) {
            noticeUnused(parser.unused());
        }
    }

    private static void noticeUnused(List<String> unused) {
        if (!unused.isEmpty()) {
            Notices.add("no formula names " + Variables.listed(unused) + ", so the value found for "
                    + (unused.size() == 1 ? "it" : "each") + " is arbitrary");
        }
    }

    /** A flag overrides whichever key the file has. */
    private static String kind(Settings root, CostSource source) {
        if (!source.equals(CostSource.SETTINGS)) {
            return source.function() != null ? "function" : "caller";
        }
        List<String> flagged =
                SOURCES.stream().filter(key -> root.get(key).isFlag()).toList();
        List<String> given = flagged.isEmpty()
                ? SOURCES.stream().filter(key -> root.get(key).isGiven()).toList()
                : flagged;
        if (given.size() != 1) {
            throw new InputException(
                    "expected either a formula or a command: give one of --formula, --objective, --run and"
                            + " --command, or that key in a problem file");
        }
        return given.get(0);
    }

    private static void refuseUnless(boolean allowed, Settings root, List<String> keys, String reason) {
        for (String key : keys) {
            if (!allowed && root.get(key).isGiven()) {
                throw root.get(key).error(reason);
            }
        }
    }

    private static List<String> objectives(Settings root, String kind, boolean printed) {
        if (printed) {
            return IntStream.rangeClosed(1, root.get("command_objectives").or(1).integer(1, MOST_OBJECTIVES))
                    .mapToObj(i -> "cost " + i)
                    .toList();
        }
        List<String> texts = switch (kind) {
            case "objectives" -> root.get(kind).texts();
            case "formula" -> List.of(root.get(kind).text());
            default -> List.of("cost");
        };
        if (texts.isEmpty() || texts.size() > MOST_OBJECTIVES) {
            throw root.get(kind).error("found " + texts.size() + " formulas, expected 1 to " + MOST_OBJECTIVES);
        }
        return texts;
    }

    private Algorithm algorithm(Settings root) {
        String name = root.get("algorithm").or("auto").word(AlgorithmCatalogue.names());
        if (program.filter(keys -> keys.batchSize > 1).isPresent() && !AlgorithmCatalogue.takesBatches(name)) {
            Notices.add(name + " proposes one point at a time, so more threads make it no faster");
        }
        return AlgorithmCatalogue.read(
                name, noisy && name.equals("auto") ? Map.of("noisy", 1.0) : Map.of(), root.table("options"));
    }

    private Stop stop(Settings root, long perVariable) {
        long slots = space.variables().stream()
                .mapToLong(variable -> variable instanceof Variable.Permutation permutation ? permutation.size() : 1)
                .sum();
        Stop limit =
                Stop.evaluations(root.get("evaluations").or(perVariable * slots).whole(1, Long.MAX_VALUE));
        if (root.get("seconds").isGiven()) {
            limit = limit.or(Stop.time(
                    Duration.ofMillis((long) (1000 * root.get("seconds").between(0.001, 1e9)))));
        }
        return root.get("target").isGiven()
                ? limit.or(Stop.target(root.get("target").number()))
                : limit;
    }

    /** The shell command that it runs, if it runs one. */
    public Optional<Minimize.Program> program() {
        return program.flatMap(ProgramKeys::program);
    }

    /** Whether a run writes history.csv. */
    public boolean hasHistory() {
        return program.isPresent();
    }

    Values values(Point point, double[] numbers) {
        return constraints.values(point, numbers, objectives.size());
    }
}
