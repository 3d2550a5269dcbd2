package lehr.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 * a + b ^ 2|13",
                "MAX(a, b) - min(a, b)|1",
                "-a ^ 2|-4",
                "a ** b + ln(1)|8",
                "a ^ -1 * b|1.5",
                "a ^ b ^ 2|512",
                "sqrt(b * 3)|3",
                "1 / (a - 2)|NaN"
            })
    void followsTheUsualArithmetic(String text, double expected) {
        assertThat(Double.valueOf(new Formula(text, List.of("a", "b")).evaluate(2, 3)))
                .isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a +", "c * 2", "(a", "a b", "1,5 * a", "System.exit(1)"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> new Formula(text, List.of("a", "b")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("expected arithmetic in a, b");
    }
}
