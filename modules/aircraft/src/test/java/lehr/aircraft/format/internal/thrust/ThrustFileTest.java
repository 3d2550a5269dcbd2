package lehr.aircraft.format.internal.thrust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.files.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrustFileTest {
    @TempDir
    Path folder;

    private Curve read(String text) throws IOException {
        return ThrustFile.read(Files.writeString(folder.resolve("t.csv"), text.replace("\\n", "\n")), List.of());
    }

    /** Each unit's size in m/s and in N is from NIST SP 811, appendix B. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "speed (m/s),thrust (lbs)|1|4.448222",
                "Airspeed [mph],Thrust [oz]|0.44704|0.2780139",
                "V_kts,T_lbf|0.5144444|4.448222",
                "speed in ft/s,thrust in ounces|0.3048|0.2780139",
                "Velocidade (m/s),Empuxo (N)|1|1",
                "Velocidade (km/h),Tra\u00e7\u00e3o (kgf)|0.2777778|9.80665",
                "Vitesse / m s\u207b\u00b9,Pouss\u00e9e / daN|1|10",
                "Fahrt (kn),Zug (kN)|0.5144444|1000",
                "Nopeus km/h,Ty\u00f6nt\u00f6voima gf|0.2777778|0.00980665",
                "\u98ce\u901f\uff08m/s\uff09,\u62c9\u529b\uff08g\uff09|1|0.00980665",
                "V (\u043a\u043c/\u0447),P (\u043a\u0433\u0441)|0.2777778|9.80665",
                "Geschwindigkeit,Schub|1|1",
                "speed,thrust\\nmph,oz|0.44704|0.2780139",
                "# speed (km/h), thrust (kgf)|0.2777778|9.80665",
                "# thrust against speed|1|1"
            })
    void unitsAreConverted(String headings, double speed, double thrust) throws IOException {
        assertThat(read(headings + "\n0.0,0.9\n40.0,0.5\n").at(10 * speed))
                .isCloseTo(0.8 * thrust, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Zug (N);Fahrt (m/s)\\n40;0\\n30;10",
                "speed (km/h) thrust (N)\\n0 40\\n36 30",
                "Time (ms),Motor speed (RPM),AccX (g),Wind (m/s),Thrust (N)\\n5,9000,1,0,40\\n9,9100,1,10,30",
                "V (V),T (C),Fahrt (m/s),Zug (N)\\n12,20,0,40\\n11,21,10,30"
            })
    void unitsSayWhichColumnIsWhich(String text) throws IOException {
        assertThat(read(text).at(5)).isCloseTo(35, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fahrt (m/s),Zug (N),Widerstand (N)\\n0,40,9\\n10,30,8|\"Zug (N)\", \"Widerstand (N)\" may each be",
                "speed,thrust (stone),drag (N)\\n0,40,9\\n10,30,8|\"thrust (stone)\" has an unknown unit",
                "Nopeus,Voima\\n0,40\\n10,30|add the unit in brackets",
                "time (ms),thrust (N)\\n0,40\\n10,30|add the unit in brackets",
                "speed (rpm),thrust (N)\\n0,40\\n10,30|add the unit in brackets",
                "# measured in lbf on the old stand\\n0 9.0\\n10 7.0|names a unit",
                "speed,thrust\\n0,40.0\\n5,365\\n10,30.0|decimal mark"
            })
    void anAmbiguousTableIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
