package lehr.aircraft.format.internal.propeller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lehr.aircraft.Examples;
import lehr.aircraft.format.internal.thrust.StandLog;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.propulsion.PropellerSweep;
import lehr.aircraft.internal.propulsion.StandCorrection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropulsionFilesTest {
    @TempDir
    Path folder;

    /** A 10 in propeller whose CT is 0.1 - 0.125 J and whose CP is 0.05 - 0.025 J, plus 0.01 at 8,000 rpm. */
    private static String apc(String title, String furtherHeadings, String furtherCells) {
        StringBuilder text = new StringBuilder(
                "   " + title + "   (p.dat)\n\n  J=V/nD (advance ratio)\n  Ct=T/(rho * n**2 * D**4)\n");
        for (int rpm : new int[] {4000, 8000}) {
            text.append(
                    "\n   PROP RPM =   " + rpm + "\n\n  V  J  Pe  Ct  Cp" + furtherHeadings + "\n (mph) (Adv Ratio)\n");
            for (int i = 0; i <= 8; i++) {
                text.append(
                        i == 5
                                ? "  9.9  0.50-NaN  -NaN  -NaN\n"
                                : String.format(
                                        Locale.ROOT,
                                        "  %.3f  %.2f  0.5  %.4f  %.4f%s\n",
                                        i / 10.0 * rpm / 60 * 0.254 / 0.44704,
                                        i / 10.0,
                                        0.1 - 0.0125 * i,
                                        0.05 - 0.0025 * i + (rpm - 4000) / 4e5,
                                        furtherCells));
            }
        }
        return text.toString();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Propeller propeller(PropellerTable table) {
        return new Propeller(
                "p",
                table.diameter(),
                table.pitch(),
                0,
                table.source(),
                table.sweeps(table.pitch() / table.diameter()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"old", "later", "commas", "decimal commas", "untitled"})
    void anApcFileIsReadByItsHeadings(String form) throws IOException {
        String text = switch (form) {
            case "later" -> apc("10x7E", "  PWR  Torque  Thrust  PWR  Mach", "  1  2  3  4  0.3");
            case "commas" -> apc("10x7E", "", "").replaceAll("(?<=\\S)  +", ",");
            case "decimal commas" -> apc("10x7E", "", "").replace('.', ',').toUpperCase(Locale.ROOT);
            case "untitled" -> apc("105x45", "", "");
            default -> apc("10x7E", "", "");
        };
        PropellerTable table = PropellerTable.read(List.of(write("p.dat", text)));

        assertThat(table.diameter()).isCloseTo(0.254, within(1e-4));
        // At 6,000 rpm and J = 0.5, between the blocks and on the row with NaN.
        assertThat(propeller(table).thrust(100, 12.7, 1))
                .isCloseTo(0.0375 * 1e4 * Math.pow(0.254, 4), withinPercentage(0.3));
        assertThat(propeller(table).torque(100, 12.7, 1))
                .isCloseTo(0.0425 * 1e4 * Math.pow(0.254, 5) / (2 * Math.PI), withinPercentage(0.3));
    }

    @Test
    void runsAtOneRpmAreJoinedAndStartAtRest() throws IOException {
        PropellerTable table = PropellerTable.read(List.of(
                write(
                        "ours_10x7_b_5020.txt",
                        "J CT CP eta\n0.5 0.06 0.04 0.7\n0.6 0.04 0.03 0.8\n0.7 0.02 0.02 0.7\n0.7 0.02 0.02 0.7\n"),
                write("ours_10x7_a_4990.txt", "J;CT;CP;eta\n0,2;0,1;0,05;0,4\n0,3;0,09;0,05;0,5\n0,4;0,08;0,045;0,7\n"),
                write("ours_10x7_static.txt", "RPM CT CP\n4020 0.11 0.05\n6020 0.13 0.05\n"),
                write("ours_10x7_geom.txt", "r/R c/R beta\n0.2 0.1 30\n0.5 0.2 20\n")));

        assertThat(table.pitch()).isCloseTo(0.1778, within(1e-9));
        assertThat(table.sweeps()).hasSize(1);
        PropellerSweep sweep = table.sweeps().get(0);
        // Past the data it falls by 0.25 in each unit of J.
        assertThat(DoubleStream.of(0, 0.1, 0.45, 0.8).map(sweep::thrust).toArray())
                .containsExactly(new double[] {0.12, 0.11, 0.07, -0.005}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p_10x7_5000.txt|J CT CP;0.5 0.06 0.04;0.6 0.04 0.03;0.7 0.02 0.02|too far from rest",
                "p_10x7_5000.txt|J CT CP;0.1 6 0.04;0.6 0.04 0.03;0.7 0.02 0.02|is a decimal mark missing",
                "p_10x7_5000.txt|V T P;1 6 4;6 4 3;7 2 2|expected columns headed J, CT and CP",
                "p.dat|PROP RPM = 1000;1 2 3 4|before the headings"
            })
    void aFaultyTableIsRefused(String name, String lines, String message) throws IOException {
        Path file = write(name, lines.replace(';', '\n') + "\n");

        assertThatThrownBy(() -> PropellerTable.read(List.of(file))).hasMessageContaining(message);
    }

    /**
     * The data's notes give APC's thrust over the tunnel's at 5,000 rpm: 1.31 for the 16x8E at J = 0.51, and 1.38 for
     * the 10x7SF at 0.46.
     */
    @ParameterizedTest
    @CsvSource({"apce_16x8, PER3_16x8E, 0.514, 1.31", "apcsf_10x7, PER3_10x7SF, 0.456, 1.38"})
    void thePublishedFilesDifferAsTheirNotesSay(String measured, String computed, double ratio, double expected)
            throws IOException {
        List<Path> runs;
        try (Stream<Path> all = Files.list(Examples.shared("propulsion/uiuc"))) {
            runs = all.filter(file -> file.getFileName().toString().startsWith(measured))
                    .sorted()
                    .toList();
        }
        Propeller tunnel = propeller(PropellerTable.read(runs));
        Propeller table =
                propeller(PropellerTable.read(List.of(Examples.shared("propulsion/apc/" + computed + ".dat"))));

        double speed = ratio * 5000 / 60 * tunnel.diameter();
        assertThat(table.thrust(5000 / 60.0, speed, 1) / tunnel.thrust(5000 / 60.0, speed, 1))
                .isCloseTo(expected, within(0.04));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Throttle (%),Thrust (N),Current (A),Voltage (V),RPM|60,9.80665,12,14.5,6000",
                "run,throttle_pct,T_mean_g,T_std_g,I_mean,V_mean,rpm_mean,rpm_std|a,60,1000,7,12,14.5,6000,50",
                "Time (s),ESC signal (us),Thrust (kgf),Voltage (V),Current (mA),"
                        + "Motor Electrical Speed (RPM),Motor Optical Speed (RPM)|3,1600,-1,14.5,12000,6000,0",
                "Acelerador;Empuxo (gf);Corrente (A);Tens\u00e3o (V);RPM|0,6;1000;12;14,5;6000"
            })
    void aStandsColumnsAreFoundByTheirHeadings(String table) throws IOException {
        String[] lines = table.split("\\|");
        StandCorrection.Reading row = new StandLog(
                        write("log.csv", lines[0] + "\n" + lines[1] + "\n" + lines[1] + "\n"))
                .readings(List.of())
                .get(0);

        assertThat(new double[] {row.throttle(), row.thrust(), row.current(), row.voltage(), row.turns()})
                .containsExactly(new double[] {0.6, 9.80665, 12, 14.5, 100}, within(1e-9));
    }

    @Test
    void aRowOfTotalsIsNoReading() throws IOException {
        Path log = write(
                "log.csv", "run,throttle,thrust (N),I (A),U (V)\na,60,5,8,15\na,90,9,20,14\nTotal,150,14,28,29\n");

        assertThat(new StandLog(log).readings(List.of()))
                .extracting(StandCorrection.Reading::throttle)
                .containsExactly(0.6, 0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"60%", "1 600"})
    void aThrottleThatIsNoPlainNumberIsRefused(String cell) throws IOException {
        Path log = write("log.csv", "throttle;thrust (N);I (A);U (V)\n" + (cell + ";5;8;15\n").repeat(3));

        assertThatThrownBy(() -> new StandLog(log)).hasMessageContaining(cell);
    }

    /** The expected figures are the file's last row. */
    @Test
    void anRcBenchmarkLogIsReadAsItComes() {
        List<StandCorrection.Reading> rows =
                new StandLog(Examples.shared("propulsion/stand/StepsTest_2020-05-23_154840.csv")).readings(List.of());

        StandCorrection.Reading last = rows.get(rows.size() - 1);
        assertThat(new double[] {last.throttle(), last.thrust(), last.current(), last.voltage(), last.turns()})
                .containsExactly(new double[] {0.8, 0.61537, 3.33588, 7.51052, 477.8}, within(1e-4));
    }
}
