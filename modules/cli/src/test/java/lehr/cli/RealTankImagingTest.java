package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default prior on three laboratories' tanks, at small budgets. {@code lehr eit study} is the long form. */
class RealTankImagingTest {
    @TempDir
    Path folder;

    private static double score(Path truth, Path segmentation) {
        return Double.parseDouble(Lehr.plain("eit", "score", "--truth", truth, segmentation)
                .succeeded()
                .out());
    }

    /** The figures are from the organisers' scoring function. */
    @Test
    void theScoreIsTheChallenges() throws IOException {
        Path water = Files.writeString(folder.resolve("water.csv"), ("0,".repeat(255) + "0\n").repeat(256));
        assertThat(score(Lehr.shared("ktc2023/true1.mat"), Lehr.shared("ktc2023/true2.mat")))
                .isCloseTo(-0.040458, within(2e-6));
        assertThat(score(Lehr.shared("ktc2023/true3.mat"), water)).isCloseTo(0.500324, within(2e-6));
    }

    @Test
    @Tag("study")
    void aTrainingTargetOfKtc2023() {
        Lehr.run(
                        folder,
                        "eit reconstruct --evaluations 600",
                        Lehr.ROOT.resolve("examples/eit/ktc2023.toml"),
                        "--voltages",
                        Lehr.shared("ktc2023/data1.mat"),
                        "--reference",
                        Lehr.shared("ktc2023/ref.mat"))
                .succeeded();
        assertThat(score(Lehr.shared("ktc2023/true1.mat"), folder.resolve("segmentation.csv")))
                .isGreaterThan(0.9);
    }

    /** The places are model-labelled from the archive's photographs, to about 0.02 m. */
    @ParameterizedTest
    @CsvSource({
        "1_0,''",
        "1_1,resistive -0.005 0.07",
        "1_2,conductive -0.005 0.04",
        "2_1,resistive -0.06 -0.03 resistive 0.055 0.025",
        "4_4,resistive 0.02 -0.07 conductive 0.065 -0.01"
    })
    @Tag("study")
    void kit4ShowsItsObjectsAndNoOthers(String name, String objects) throws IOException {
        JsonNode result = Lehr.run(
                        folder,
                        "eit reconstruct --evaluations 400",
                        Lehr.ROOT.resolve("examples/eit/kit4.toml"),
                        "--voltages",
                        Lehr.shared("kit4/datamat_" + name + ".mat"),
                        "--reference",
                        Lehr.shared("kit4/datamat_1_0.mat"))
                .succeeded()
                .result();
        String[] words = objects.split(" ");
        assertThat(result.get("objects")).hasSize(words.length / 3);
        for (int i = 0; i + 2 < words.length; i += 3) {
            ImagingTest.assertObject(
                    result, words[i], Double.parseDouble(words[i + 1]), Double.parseDouble(words[i + 2]), 0.025);
        }
    }

    /** The places are read from the authors' images. */
    @ParameterizedTest
    @CsvSource({"lin01a,-0.105,0.03,0,0.035,0.105,0.03", "tri02b,-0.075,0.03,0.075,0.03,0,0.12"})
    @Tag("study")
    void thePapersTankShowsThreeSlicesWithoutAReference(
            String frame, double x1, double y1, double x2, double y2, double x3, double y3) throws IOException {
        Path tank = Lehr.shared("usp-tank");
        JsonNode result = Lehr.run(
                        folder,
                        "eit reconstruct --evaluations 1000",
                        "--mesh",
                        tank.resolve("circular_A_2D.msh"),
                        "--currents",
                        tank.resolve("cuba_190ma_cp.txt"),
                        "--voltages",
                        tank.resolve(frame + ".ampl_calibrado.txt"))
                .succeeded()
                .result();
        assertThat(result.get("objects")).hasSize(3);
        ImagingTest.assertObject(result, "resistive", x1, y1, 0.03);
        ImagingTest.assertObject(result, "resistive", x2, y2, 0.03);
        ImagingTest.assertObject(result, "resistive", x3, y3, 0.03);
    }
}
