package lehr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.eit.format.EitCase;
import lehr.files.Settings;

/** A coarse tank of 0.5 S/m and 16 electrodes, with the lines under [protocol] parted by slashes. */
record SmallTank(Path folder, String protocol) {
    static final String EIDORS = "convention = 'eidors'";
    static final String ROD = "{centre = [0.04, 0.02], radius = 0.025, conductivity = 0.05}";

    /** Its case file, with these lines under [simulate]. */
    Path caseFile(String simulate) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), """
                geometry = {radius = 0.1, electrodes = 16, electrode_width = 0.02, element_size = 0.02}
                [protocol]
                amplitude = 0.002
                %s
                [simulate]
                conductivity = {background = 0.5}
                contact_impedance = 0.002
                %s
                """.formatted(protocol.replace('/', '\n'), simulate));
    }

    /** One frame with these objects, and noise of 0.03%. */
    double[] simulated(String objects, int seed) throws IOException {
        return Arrays.stream(Lehr.run(
                                folder.resolve("simulated"),
                                "eit simulate --force --seed " + seed,
                                caseFile("noise = 0.0003\nobjects = [" + objects + "]"))
                        .succeeded()
                        .csv("voltages.csv", 1))
                .flatMapToDouble(row -> Arrays.stream(row).skip(1))
                .toArray();
    }

    static String line(double[] frame, String separator) {
        return Arrays.stream(frame).mapToObj(Double::toString).collect(Collectors.joining(separator));
    }

    /** A table with one row a frame. */
    Path table(String name, double[]... frames) throws IOException {
        return Files.write(
                folder.resolve(name),
                Arrays.stream(frames).map(frame -> line(frame, ",")).toList());
    }

    /** The frames that the commands get from a file. */
    List<double[]> read(Path voltages) throws IOException {
        return new EitCase(Settings.read(caseFile("")).override("data.voltages", "--voltages", voltages))
                .recording()
                .frames();
    }

    Lehr run(String command, Path voltages, Object... more) throws IOException {
        return Lehr.run(
                folder.resolve("out"),
                "eit " + command + " --force --threads 1",
                Stream.concat(Stream.of(caseFile(""), "--voltages", voltages), Arrays.stream(more))
                        .toArray());
    }
}
