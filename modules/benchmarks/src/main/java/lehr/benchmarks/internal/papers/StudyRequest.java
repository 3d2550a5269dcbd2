package lehr.benchmarks.internal.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.anneal.Algorithm;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.functions.TestFunction;
import lehr.benchmarks.internal.study.Cell;
import lehr.benchmarks.internal.study.Study;
import lehr.benchmarks.internal.study.TargetShares;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.minimize.internal.search.AlgorithmCatalogue;

/**
 * The study that a user's flags ask for. On a paper's suite its algorithms get that paper's options, which the user's
 * own override.
 */
public final class StudyRequest {
    private static final int DEFAULT_RUNS = 10;

    private StudyRequest() {}

    /** The suite that it names. */
    public static Suite suite(Settings root) {
        return root.get("suite").choice(Suite.SHIFTED);
    }

    /** Reads and checks it. */
    public static Study read(Settings root) {
        Suite suite = suite(root);
        List<String> all = suite.functions().stream().map(TestFunction::name).toList();
        Setting functions = root.get("function").or(all);
        Setting algorithms = root.get("algorithm").or("auto");
        Setting dimensions = root.get("dimension").or(suite.dimensions());
        List<String> names =
                algorithms.texts().stream().map(Spelling::normal).distinct().toList();
        for (String name : names) {
            if (!AlgorithmCatalogue.names().contains(name)) {
                throw algorithms.error("found " + InputException.quote(name) + "; "
                        + Spelling.suggestion(name, AlgorithmCatalogue.names()));
            }
        }
        int least = suite == Suite.BBOB ? 2 : 1;
        boolean stopsWhenSolved = suite == Suite.SHIFTED || suite == Suite.BBOB;
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (String typed : functions.texts()) {
            TestFunction function = suite.function(typed)
                    .orElseThrow(() -> functions.error("the suite " + suite.key() + " has no "
                            + InputException.quote(typed) + "; " + Spelling.suggestion(typed, all)));
            for (double asked : dimensions.numbers()) {
                if (asked < least || asked > TestFunction.MOST_VARIABLES || asked != Math.rint(asked)) {
                    throw dimensions.error("found " + Numbers.brief(asked) + ", expected a whole number from " + least
                            + " to " + TestFunction.MOST_VARIABLES);
                }
                int dimension = function.fixedDimension().orElse((int) asked);
                for (long budget : budgets(root.get("evaluations"), suite, function, dimension)) {
                    for (String name : names) {
                        Algorithm algorithm =
                                AlgorithmCatalogue.read(name, Presets.of(suite, function, name), root.table("options"));
                        Cell cell = new Cell(name, seed -> algorithm, function, dimension, budget, stopsWhenSolved);
                        cells.put(cell.problem() + name, cell);
                    }
                }
            }
        }
        return new Study(
                List.copyOf(cells.values()), root.get("runs").or(DEFAULT_RUNS).integer(1, Study.MOST_RUNS));
    }

    /** An algorithm may plan by its budget, so each of BBOB's gets runs of its own. */
    private static List<Long> budgets(Setting given, Suite suite, TestFunction function, int dimension) {
        if (given.isGiven()) {
            return List.of(given.whole(1, Long.MAX_VALUE));
        }
        return suite == Suite.BBOB
                ? TargetShares.BUDGETS.stream()
                        .map(budget -> budget * dimension)
                        .toList()
                : List.of(suite.budget(function, dimension));
    }
}
