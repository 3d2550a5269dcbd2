package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aStudyWritesOneRowForEachRun() throws IOException {
        Lehr.run(
                        folder,
                        "bench run --suite coupled --function f3,Sphere --algorithm hsat,cma-es --dimension 2,3"
                                + " --runs 2 --evaluations 70 --seed 11")
                .succeeded();
        List<String> rows = Files.readAllLines(folder.resolve("runs.csv"));
        assertThat(rows).hasSize(17).startsWith("algorithm,function,dimension,seed,evaluations,cost");
        assertThat(rows.get(2)).startsWith("hsat,ackley,2,12,70,");
    }

    @Test
    void aPapersFiguresStandBesideOurs() throws IOException {
        Lehr run = Lehr.run(folder, "bench paper cobweb --runs 3").succeeded();
        assertThat(run.out()).containsPattern("CSA +hartman6 +6 +2000 +mean +-3.29 +-3\\.\\d");
        assertThat(run.result().get("figures")).hasSize(45);
    }

    @Test
    void theListNamesEveryAlgorithm() {
        assertThat(Lehr.run(folder, "bench list").succeeded().out())
                .contains(AlgorithmCatalogue.names())
                .contains("rot_ellipsoid", "lattice-agents");
    }
}
