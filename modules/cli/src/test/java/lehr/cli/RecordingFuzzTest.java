package lehr.cli;

import static lehr.cli.SmallTank.EIDORS;
import static lehr.cli.SmallTank.ROD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.EitCase;
import lehr.eit.format.LabelFile;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.Drives;
import lehr.eit.forward.Protocol;
import lehr.eit.inverse.Recording;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text files of EIT: voltages, currents, channels, outlines, labels and cases. */
class RecordingFuzzTest {
    private static final String CURRENTS = "1,2,0.002\n2,3,0.002\n3,4,0.002\n4,1,0.002\n";
    private static final String CHANNELS = "e1,e2,e3,e4\n1,-1,0,0\n0,1,-1,0\n0,0,1,-1\n";
    private static final String OUTLINE = "x,y\n0.1,0.08\n-0.1,0.08\n-0.1,-0.08\n0.1,-0.08\n";
    private static final String CASE = """
            title = "Four electrodes"
            seed = 3
            [geometry]
            outline = "outline.csv"
            electrodes = 4
            electrode_width = 0.05
            element_size = 0.05
            first_electrode_angle = 90
            regions = [{name = "core", centre = [0.01, 0], radius = 0.03}]
            [mesh]
            height = 0.5
            [data]
            currents = "currents.csv"
            channels = "channels.csv"
            voltages = "voltages.csv"
            frames = [1, 2]
            reference_frame = 1
            [protocol]
            driven_neighbours = 0
            dead_electrodes = []
            sign = 1
            [conductivity]
            bounds = [0.01, 5]
            tied = ["core"]
            [prior]
            strength = 2
            [anneal]
            evaluations = 1000
            [simulate]
            conductivity = {background = 0.5, core = 0.4}
            contact_impedance = 0.002
            frames = 2
            noise = 0.001
            objects = [{centre = [0.04, 0.02], radius = 0.02, conductivity = 0.1, shift = [0.01, 0]}]
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** All that comes before a search. */
    private static void prepare(Path caseFile) {
        EitCase eitCase = new EitCase(Settings.read(caseFile));
        Recording recording = eitCase.recording();
        DataCheck check = DataCheck.of(recording);
        eitCase.recipe(recording);
        eitCase.imaging(recording, check);
        eitCase.reconstructor(eitCase.inverseProblem(check));
        eitCase.simulation();
    }

    @ParameterizedTest
    @ValueSource(strings = {"case.toml", "voltages.csv", "currents.csv", "channels.csv", "outline.csv"})
    void aCaseAndItsFiles(String name) throws IOException {
        file("currents.csv", CURRENTS);
        file("channels.csv", CHANNELS);
        file("outline.csv", OUTLINE);
        Path caseFile = file("case.toml", CASE);
        Lehr.run(folder, "eit simulate", caseFile).succeeded();
        Fuzzer.file(folder.resolve(name), name.endsWith("toml") ? 200 : 60, damaged -> prepare(caseFile));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (s),a (mV),b (mV),c,d\n0.0,1.5,2.5,-3.5,4.5\n0.1,1.6,2.6,-3.6,4.6\n",
                "magnitudes : 0.12 0.10 0.3 0.4\nmagnitudes : 0.13 0.11 0.3 0.4\n",
                "[12:00:01.250] V = [0.12, 0.10, 0.3, 0.4]\n[12:00:01.500] V = [0.12, 0.10, 0.3, 0.4]\n",
                "1-2:3-4,2-3:4-1,3-4:1-2,4-1:2-3\n0.1,0.2,0.3,0.4\n",
                "Run 5\n1;1;0,12\n2;1;0,10\n3;1;0,3\n4;1;0,4\n"
            })
    void layoutsOfVoltages(String sample) throws IOException {
        Protocol protocol = new Protocol(
                Drives.skipping(4, 0, 1), Protocol.differentialChannels(4, 0, 1), Protocol.Driven.OMITTED, false);
        Fuzzer.file(file("voltages.txt", sample), 65, damaged -> PatternFiles.voltages(damaged, protocol));
    }

    @ParameterizedTest
    @ValueSource(strings = {EIDORS + "/drive = 'opposite'/patterns = 3", "drive = 'adjacent'/patterns = 3"})
    void magnitudes(String protocol) throws IOException {
        SmallTank tank = new SmallTank(folder, protocol);
        Path voltages = tank.table(
                "voltages.csv",
                Arrays.stream(tank.simulated(ROD, 1)).map(Math::abs).toArray());
        Settings settings = Settings.read(tank.caseFile("")).override("data.voltages", "--voltages", voltages);
        Fuzzer.file(voltages, 10, damaged -> DataCheck.of(new EitCase(settings).recording()));
    }

    @Test
    void tablesOfCurrents() throws IOException {
        Consumer<Path> reader = damaged -> PatternFiles.currents(damaged, 6);
        Fuzzer.file(file("currents.csv", PatternFiles.csv(Drives.trigonometric(6, 0.002))), 65, reader);
    }

    @Test
    void labels() throws IOException {
        String row = IntStream.range(0, 256).mapToObj(i -> "" + i % 3).collect(Collectors.joining(",", "", "\n"));
        Fuzzer.file(file("labels.csv", row.repeat(256)), 10, LabelFile::read);
    }
}
