package lehr.minimize.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import lehr.files.Numbers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "step 3 of 7: cost=-1.5e-3|-0.0015",
                "The drag is 12.|12",
                "mass 4.5 kg/m^3 in run_2 of v1.2.3|4.5",
                "area: 7 m2|7",
                "0.5,1.25|1.25",
                "1,2,3|3",
                "Kosten: -3,25|-3.25",
                "F = 0.1250D+02|12.5",
                "0.1234-101|0.1234e-101",
                "[1] 2.5|2.5",
                "{\"cost\": .5}|0.5",
                "3.5s|3.5",
                "7 m s^-1|7",
                "F \u001b[32m8\u001b[0m|8",
                "\u22126|-6",
                "np.float64(2.5)|2.5",
                "information 4|4"
            })
    void theLastNumberIsTheCost(String printed, double cost) {
        assertThat(PrintedNumbers.lastIn("Solver 2.1\n" + printed + "\ndone\n", 1)
                        .numbers())
                .containsExactly(cost);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iteration 5: NaN|NAN",
                "3 -inf|NAN",
                "1e999|NAN",
                "step 2, F = ********|NAN",
                "total 1,234.5|NO_NUMBER",
                "1,234|NO_NUMBER",
                "x1 done|NO_NUMBER"
            })
    void anEarlierNumberDoesNotStandInForOneThatIsBad(String printed, Answer.Status status) {
        assertThat(PrintedNumbers.lastIn(printed, 1).status()).isEqualTo(status);
    }

    @Property(tries = 300, seed = "3")
    void severalNumbersComeBackExactly(
            @ForAll @Size(min = 2, max = 4) List<@DoubleRange(min = -1e9, max = 1e9) @Scale(9) Double> numbers,
            @ForAll boolean whole) {
        double[] values = numbers.stream()
                .mapToDouble(value -> whole ? (long) (double) value : value / 3 + 0.0)
                .toArray();
        for (String separator : List.of(" ", ",", ";", "\n", ", g = ")) {
            String printed = Arrays.stream(values)
                    .mapToObj(Numbers::exact)
                    .collect(Collectors.joining(separator, "run 7\n", "\n"));
            assertThat(PrintedNumbers.lastIn(printed, values.length).numbers())
                    .as(printed)
                    .containsExactly(values);
        }
    }
}
