package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import lehr.anneal.Generators;
import lehr.batch.internal.checkpoint.CheckpointFile;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples");
    private static final String SLOW =
            "eit reconstruct --evaluations 150000 --checkpoint-seconds 0.1 " + Lehr.THREE_SLICES;

    @TempDir
    Path folder;

    /** The checkpoint on the disk at any moment is all that a kill would leave. */
    private static List<byte[]> checkpointsDuring(CompletableFuture<?> run, Path out) throws Exception {
        List<byte[]> seen = new ArrayList<>(List.of(new byte[0]));
        while (!run.isDone()) {
            try {
                byte[] bytes = Files.readAllBytes(out.resolve(CheckpointFile.NAME));
                if (!Arrays.equals(bytes, seen.get(seen.size() - 1))) {
                    seen.add(bytes);
                }
            } catch (NoSuchFileException notYet) {
                assertThat(out.resolve(CheckpointFile.NAME).toString()).isEqualTo(notYet.getFile());
            }
            Thread.sleep(5);
        }
        return seen.subList(1, seen.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eit reconstruct --evaluations 30000 @/eit/three-slices.toml",
                "minimize --evaluations 200000 @/minimize/pressure-vessel.toml",
                "bench run --function rastrigin --dimension 10 --runs 2 --algorithm auto,hsat,cma-es"
            })
    void aKilledRunEndsBitForBitWhereAWholeOneDoes(String command) throws Exception {
        Path whole = folder.resolve("whole");
        String words = command.replace("%", "src/test/resources/formats/1").replace("@", EXAMPLES.toString())
                + " --checkpoint-seconds 0.02";
        CompletableFuture<Lehr> run = CompletableFuture.supplyAsync(() -> Lehr.run(whole, words));
        List<byte[]> checkpoints = checkpointsDuring(run, whole);
        run.join().succeeded();

        assertThat(checkpoints).hasSizeGreaterThan(2);
        assertThat(whole.resolve(CheckpointFile.NAME)).doesNotExist();
        for (int at : List.of(
                Generators.seeded(command.length()).nextInt(1, checkpoints.size() - 1), checkpoints.size() - 1)) {
            Path killed = Files.createDirectory(folder.resolve("killed" + at));
            Files.write(killed.resolve(CheckpointFile.NAME), checkpoints.get(at));
            Lehr.plain("resume", killed, "--threads", 1).succeeded();
            assertThat(Results.of(killed))
                    .as("checkpoint %d of %d", at, checkpoints.size())
                    .isEqualTo(Results.of(whole));
        }
    }

    @Test
    @Tag("study")
    void soDoesASeriesOfSolids() throws Exception {
        String command = SolidImagingTest.smallCylinder(folder) + " --evaluations 800";
        Lehr.run(
                        folder.resolve("truth"),
                        "eit simulate --force --set simulate.frames=2",
                        folder.resolve("cylinder.toml"))
                .succeeded();
        aKilledRunEndsBitForBitWhereAWholeOneDoes(command);
        assertThat(Lehr.numbers(folder.resolve("whole/frames.csv"), 1).length).isEqualTo(2);
    }

    @ParameterizedTest
    @Tag("study")
    @ValueSource(
            strings = {
                "eit reconstruct --evaluations 400 --solver full @/eit/three-slices.toml",
                "eit reconstruct --evaluations 1000 --prior materials %/tank.toml --voltages %/voltages.csv",
                "eit reconstruct --evaluations 30000 --frames 1,3 @/eit/thorax.toml",
                "eit reconstruct --evaluations 6 --prior edges @/eit/thorax.toml --frames 1,2",
                "aircraft optimize --evaluations 600 --set search.chains=2 @/aircraft/aerodesign.toml",
                "aircraft optimize --evaluations 6000 --set parameters.wings=1 @/aircraft/air-cargo-challenge-2026.toml"
            })
    void soDoTheSlowerSearches(String command) throws Exception {
        aKilledRunEndsBitForBitWhereAWholeOneDoes(command);
    }

    private static void awaitProgress(Process process, Path out, long beyond) throws Exception {
        File checkpoint = out.resolve(CheckpointFile.NAME).toFile();
        while (checkpoint.length() <= beyond) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(10);
        }
    }

    @Test
    @Tag("study")
    void aRealProcessSurvivesAKillAndAnInterrupt() throws Exception {
        Path out = folder.resolve("out");
        Process first = Lehr.process("", SLOW + " --out " + out);
        awaitProgress(first, out, 2000);
        first.destroyForcibly().waitFor();
        Lehr.run(out, SLOW).wasRefusedWith("holds an unfinished run; go on with lehr resume " + out);

        Process second = Lehr.process("", "resume " + out);
        awaitProgress(second, out, Files.size(out.resolve(CheckpointFile.NAME)));
        second.toHandle().destroy();
        Lehr interrupted = Lehr.ended(second, out);
        assertThat(interrupted.status()).isEqualTo(1);
        assertThat(interrupted.err()).contains("this result is unfinished; go on with lehr resume");
        assertThat(interrupted.result().get("finished").asBoolean()).isFalse();
        assertThat(interrupted.result().get("evaluations").asInt()).isBetween(1000, 149_999);
        assertThat(out.resolve("report.html")).content().contains("Unfinished");

        Lehr.plain("resume", out).succeeded();
        assertThat(Results.of(out))
                .isEqualTo(Results.of(Lehr.run(folder.resolve("whole"), SLOW).folder()));
        assertThat(Lehr.plain("resume", out).succeeded().out()).contains("is finished");
    }

    /** The program answers once each time it is started, which ends the run with a checkpoint. */
    private Path failedRun() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("problem.toml"),
                "command = 'read x; echo 1'\ndimension = 1\nlower = -1\nupper = 2\nevaluations = 300");
        assertThat(Lehr.run(folder.resolve("out"), "minimize", problem).err()).contains("use --run", "lehr resume");
        return problem;
    }

    @Test
    void changedInputsAndDamageAreNamed() throws IOException {
        Path problem = failedRun();
        Path out = folder.resolve("out");
        byte[] checkpoint = Files.readAllBytes(out.resolve(CheckpointFile.NAME));
        Files.writeString(problem, Files.readString(problem).replace("300", "301"));
        Lehr.plain("resume", out).wasRefusedWith("problem.toml has changed");
        Files.delete(problem);
        Lehr.plain("resume", out).wasRefusedWith("problem.toml is gone");

        UniformRandomProvider random = Generators.seeded(1);
        for (int i = 0; i < 20; i++) {
            byte[] damaged =
                    Arrays.copyOf(checkpoint, i % 2 == 0 ? checkpoint.length : random.nextInt(1, checkpoint.length));
            damaged[random.nextInt(damaged.length)] ^= 4;
            Files.write(out.resolve(CheckpointFile.NAME), damaged);
            Lehr.plain("resume", out).wasRefusedWith("checkpoint.lehr: the checkpoint is damaged");
        }
        Lehr.plain("resume", folder).wasRefusedWith("found no checkpoint.lehr");
    }

    /** A limit on files' size fails a write as a full disk does, and needs no privilege. */
    @Test
    @Tag("study")
    void aFullDiskLeavesEarlierFilesWhole() throws Exception {
        String command = "eit reconstruct --force --checkpoint-seconds 0.05 --evaluations 10000 " + Lehr.THREE_SLICES;
        Map<String, String> earlier =
                Results.of(Lehr.run(folder, command + " --seed 2").folder());
        Lehr full = Lehr.ended(Lehr.process("ulimit -f 16;", command + " --out " + folder), folder);

        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err())
                .contains("checkpoint.lehr: cannot be written", "The run goes on", "nodes.csv: cannot be written")
                .doesNotContain("\tat ");
        assertThat(Results.of(folder)).containsAllEntriesOf(earlier).hasSize(earlier.size() + 1);
        Lehr.plain("resume", folder).succeeded();
        Lehr.run(folder.resolve("nodes.csv/under"), command).wasRefusedWith("cannot be written");
    }
}
