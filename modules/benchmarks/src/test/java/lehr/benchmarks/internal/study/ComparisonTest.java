package lehr.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.benchmarks.internal.papers.StudyRequest;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** scipy.stats.mannwhitneyu(a, b, method="asymptotic") of SciPy 1.10. */
    @Test
    void theRankSumTestAllowsForTies() {
        assertThat(Comparison.rankSum(new double[] {1, 1, 1, 1, 2, 3, 5, 8}, new double[] {1, 3, 4, 6, 7, 9, 9, 10}))
                .isCloseTo(0.04251101783279331, within(1e-9));
        assertThat(Comparison.rankSum(new double[] {1, 1}, new double[] {1, 1})).isEqualTo(1);
    }

    /** By hand: 4 x 0.005, 3 x 0.01, 2 x 0.03, and 0.04 raised to the one before it. */
    @Test
    void holmsCorrectionStepsDown() {
        assertThat(Comparison.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    @Test
    void aStudyRanksTheStrongerFirstOnAnyThreads() {
        Study study = StudyRequest.read(Settings.parse(
                Path.of("s"), "function = 'rot_ellipsoid'\nalgorithm = ['corana', 'auto']\ndimension = 5\nruns = 8"));
        List<CellResult> cells = study.run(1, 2, share -> {}, Checkpoint.none());
        assertThat(Comparison.of(cells).standings())
                .containsExactly(
                        new Comparison.Standing("auto", 1, 1, 1, 1, 0),
                        new Comparison.Standing("corana", 2, 0, 1, 0, 1));
        assertThat(study.run(1, 1, share -> {}, Checkpoint.none()).get(0).costs())
                .isEqualTo(cells.get(0).costs());
    }
}
