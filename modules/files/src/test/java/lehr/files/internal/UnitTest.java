package lehr.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Names;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factors are those of NIST SP 811, appendix B. */
class UnitTest {
    private static Setting setting(String toml) {
        return Settings.parse(Path.of("case.toml"), "key = " + toml).get("key");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "LENGTH|'96 in'|2.4384",
                "LENGTH|'100FT'|30.48",
                "LENGTH|2|2",
                "MASS|'55 lb'|24.94758035",
                "MASS|'350g'|0.35",
                "CHARGE|'2200 mAh'|2.2",
                "ENERGY|'360 kJ'|100",
                "DENSITY|'1.1 kg/m\u00b3'|1.1",
                "AREA|'100 in^2'|0.064516",
                "RESISTANCE|'65 mohm'|0.065",
                "TIME|'5 min'|300",
                "STRESS|'70 GPa'|7e10",
                "SPEED|'36 km/h'|10"
            })
    void aQuantityIsConverted(Unit unit, String toml, double expected) {
        assertThat(unit.read(setting(toml), 0, 1e12)).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "LENGTH|'55 lb'|one of the units m, cm", "LENGTH|'2,5 m'|decimal point",
                        "LENGTH|'9 km'|from 0 to 100 m",
                "STRESS|'5 mPa'|one of the units", "MASS|true|expected a number", "NONE|'3 m'|expected a number"
            })
    void anotherKindOrSizeIsRefused(Unit unit, String toml, String message) {
        assertThatThrownBy(() -> unit.read(setting(toml), 0, 100)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x / 2 ft|3.2808398950131",
                "2 ft^2 * x|0.37161216",
                "3 m/x|1.5",
                "36 km/h + x2|15",
                "x2 * 1e3 mm|5",
                "if(x > 6 ft, 20, 0)|20",
                "if(x2 == 5, 1, 2) + if(x >= 3, 10, if(x != 2, 20, 30))|31"
            })
    void quantitiesAndConditionsStandInFormulas(String text, double expected) {
        Formula formula = Formula.parse(Unit.resolve(text, name -> false), Names.builtIn(List.of("x", "x2")));

        assertThat(formula.evaluate(2, 5)).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.775 N|may be the unit or your name",
                "if(N, 1, 2)|expected a comparison first",
                "if(1 < N < 3, 1, 2)|a second comparison",
                "if(N > 1, 2)|takes 3 values",
                "2 furlongs|expected an operator"
            })
    void whatIsAmbiguousIsRefused(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(Unit.resolve(text, "N"::equals), Names.builtIn(List.of("N"))))
                .hasMessageContaining(message);
    }
}
