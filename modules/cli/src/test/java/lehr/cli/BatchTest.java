package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static final String FORMULA =
            "[[job]]\nrun = 'minimize'\nformula = 'x1^2'\ndimension = 1\nlower = -1\nupper = 1\nevaluations = 50\n";

    @TempDir
    Path folder;

    private Lehr batch(String text, Object... more) throws IOException {
        Files.writeString(folder.resolve("jobs.toml"), text);
        return Lehr.run(folder.resolve("out"), "batch " + folder.resolve("jobs.toml"), more);
    }

    @Test
    @Tag("study")
    void theThreadsMakeNoDifferenceAndAJobIsItsCommand() throws IOException {
        // The shipped example with a tenth of its budgets. The manual's check runs it whole.
        Path example = Files.writeString(
                folder.resolve("batch.toml"),
                Files.readString(Lehr.ROOT.resolve("examples/batch.toml"))
                        .replace("case = \"", "case = \"" + Lehr.ROOT.resolve("examples") + "/")
                        .replace("000\n", "00\n"));
        Lehr one = Lehr.run(folder.resolve("one"), "batch --threads 1", example).succeeded();
        Lehr two = Lehr.run(folder.resolve("two"), "batch --threads 2", example).succeeded();

        assertThat(Results.of(two.folder())).isEqualTo(Results.of(one.folder()));
        Lehr alone =
                Lehr.run(folder.resolve("alone"), "eit reconstruct --evaluations 3000 --seed 2", Lehr.THREE_SLICES);
        assertThat(one.folder().resolve("jobs/slices-seed-2/nodes.csv"))
                .hasSameTextualContentAs(alone.folder().resolve("nodes.csv"));
        assertThat(Files.readAllLines(one.folder().resolve("summary.csv")))
                .hasSize(7)
                .element(2)
                .asString()
                .startsWith("slices-seed-2,eit reconstruct,done,2,")
                .contains(alone.result().get("cost").asText());
        assertThat(one.folder().resolve("jobs/cargo-runway-40/result.json"))
                .content()
                .contains("\"runway\" : 40");
    }

    @Test
    void itGoesPastAFailureAndThenDoesOnlyWhatIsLeft() throws IOException {
        String problem = "formula = 'x1^2'\ndimension = 1\nlower = -1\nupper = 1\nevaluations = 50\n";
        Files.writeString(folder.resolve("a.case"), problem + "typo = 1");
        Files.writeString(folder.resolve("b.case"), problem);
        String jobs = "[[job]]\nname = 'p'\nrun = 'minimize'\neach.case = '*.case'";
        Lehr first = batch(jobs);
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains("p-case-a.case failed: a.case: typo: unknown key", "1 of 2 jobs failed");
        assertThat(first.folder().resolve("summary.csv"))
                .content()
                .contains("a.case,minimize,failed", "b.case,minimize,done");

        Path page = Files.writeString(first.folder().resolve("jobs/p-case-b.case/report.html"), "not written again");
        Files.writeString(folder.resolve("a.case"), problem);
        assertThat(batch(jobs).succeeded().out()).contains("2 of 2 jobs done, 1 of them earlier");
        assertThat(page).hasContent("not written again");

        Files.writeString(folder.resolve("b.case"), problem + "seed = 2");
        assertThat(batch(jobs).err())
                .contains("p-case-b.case failed: its folder holds a result of other settings or inputs");
        assertThat(page).hasContent("not written again");
        assertThat(batch(jobs, "--force").succeeded().out()).contains("1 of them earlier");
        assertThat(page).content().contains("seed 2");
    }

    @Test
    @Tag("study")
    void anInterruptedBatchGoesOnWithinItsJobs() throws Exception {
        Path jobs = Files.writeString(
                folder.resolve("jobs.toml"),
                "[[job]]\nrun = 'bench run'\nfunction = 'rastrigin'\ndimension = 30\n"
                        + "runs = 2\nevaluations = 200000\nalgorithm = 'hsat'\neach.seed = [1, 20, 40]");
        Path out = folder.resolve("out");
        Invocation invocation = Lehr.invocation(
                List.of("batch", jobs.toString(), "--threads=1", "--checkpoint-seconds=0.02", "--out=" + out),
                Path.of(""));
        CompletableFuture<ExitStatus> run = CompletableFuture.supplyAsync(invocation::runQuietly);
        while (!Files.exists(out.resolve("jobs/job1-seed-1/checkpoint.lehr")) && !run.isDone()) {
            Thread.sleep(2);
        }
        invocation.interruption.request();

        assertThat(run.join().message()).contains("interrupted");
        assertThat(out.resolve("summary.csv")).content().contains("job1-seed-40,bench run,unfinished");
        assertThat(Lehr.plain("resume", out).succeeded().err()).doesNotContain("afresh");
        assertThat(Results.of(out))
                .isEqualTo(Results.of(
                        Lehr.run(folder.resolve("whole"), "batch", jobs).folder()));
    }

    @Test
    void usersTextStaysTextAndInItsFolder() throws IOException {
        Lehr run = batch(FORMULA
                        + "name = '../=1+1'\neach.title = ['=cmd()',"
                        + " '<script>']\neach.option.first_step = 0.1\nalgorithm = 'quench'")
                .succeeded();

        assertThat(run.folder().resolve("summary.csv"))
                .content()
                .contains(",'=cmd(),0.1,")
                .doesNotContain(",=", "\n=");
        assertThat(run.folder().resolve("jobs").toFile().list()).hasSize(2);
        assertThat(run.folder().resolve("report.html"))
                .content()
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "title = 'x' | expected at least one [[job]]",
                "[[job]]/run = 'eit reconstrut' | did you mean eit reconstruct?",
                "[[job]]/run = 'bench run'/algoritm = 'auto' | did you mean algorithm?",
                "[[job]]/run = 'bench run'/out = 'x' | the batch sets this",
                "[[job]]/run = 'bench run'/each.seed = [] | found an empty list",
                "[[job]]/run = 'bench run'/each.seed = [1, 1] | is listed twice",
                "[[job]]/run = 'bench run'/seed = 1/each.seed = [1, 2] | also given outside each",
                "[[job]]/run = 'eit check'/each.voltages = '*.none' | no file fits"
            })
    void aFaultInTheFileStopsItBeforeAnyWork(String text, String message) throws IOException {
        batch(text.replace('/', '\n')).wasRefusedWith(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void limitsAndAnothersFolderAreRespected() throws IOException {
        String many = IntStream.range(0, 400).boxed().toList().toString();
        batch(FORMULA + "each.seed = " + many + "\neach.target = " + many).wasRefusedWith("limit of 100000 jobs");
        batch(FORMULA, "--spark", "local").wasRefusedWith("Spark is not loaded");
        Lehr.run(folder.resolve("out"), "eit check", Lehr.THREE_SLICES).succeeded();
        batch(FORMULA).wasRefusedWith("already holds result.json");
    }

    @Test
    void aKeySetByAFlagIsCheckedAsTheFilesAre() throws IOException {
        Path file = Lehr.ROOT.resolve("meshes/disk-32.toml");
        Lehr.run(folder, "eit mesh --set geometry.radious=1", file).wasRefusedWith("did you mean radius?");
        Lehr.run(folder, "eit mesh --set geometry..x=1", file).wasRefusedWith("--set: found the key");
        assertThat(Lehr.run(folder, "eit mesh --set Geometry.ELECTRODES=8", file)
                        .succeeded()
                        .out())
                .contains(" 8 electrodes");
    }
}
