package lehr.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final Path DECAY = Path.of(System.getProperty("lehr.root"), "examples/minimize/decay.csv");

    @TempDir
    Path folder;

    private static Fit fit(Path data, String formula, String toml) {
        return Fit.prepare(Settings.parse(Path.of("fit"), toml)
                        .override("data", "data", data)
                        .override("formula", "formula", formula))
                .get();
    }

    private Path table(double last, DoubleUnaryOperator curve, double noise) throws IOException {
        Random random = new Random(4);
        return Files.writeString(
                folder.resolve("t.csv"),
                IntStream.rangeClosed(1, 60)
                        .mapToDouble(i -> last * i / 60)
                        .mapToObj(x -> x + "," + (curve.applyAsDouble(x) + noise * random.nextGaussian()) + "\n")
                        .collect(Collectors.joining("", "x,y\n", "")));
    }

    /** From SciPy 1.17.1's curve_fit, without sigmas and with absolute ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|6.271603015|0.121612594|3.88431683",
                "sigma = 'sqrt(counts)'|6.251648630|0.178109802|3.42999560"
            })
    void agreesWithSciPy(String toml, double tau, double error, double errorOfB) {
        Fit fit = fit(DECAY, "counts = a * exp(-t / tau) + b", toml);
        assertThat(fit.parameter("tau").value()).isCloseTo(tau, within(1e-7));
        assertThat(fit.parameter("tau").standardError()).isCloseTo(error, within(1e-7));
        assertThat(fit.parameter("b").standardError()).isCloseTo(errorOfB, within(1e-6));
        assertThat(fit.warnings()).isEmpty();
    }

    /** By hand: Sxx = 5, Sxy = 7, residual squares 0.2, and Student's t for 2 degrees of freedom is 4.303. */
    @Test
    void aStraightLineHasTheTextbooksErrorsHoweverItsFileIsSaved() throws IOException {
        Path data = Files.writeString(
                folder.resolve("t.csv"),
                "Lab 3\n\nLoad (N);Name;Spring Length [mm]\n1,0;a;1\n2,0;b;2\n2,5;c;\n3,0;d;4\n4,0;e;5\n",
                StandardCharsets.UTF_16);
        Fit fit = Fit.of(data, "spring_length = k * load + c");
        assertThat(fit.parameter("k").value()).isCloseTo(1.4, within(1e-9));
        assertThat(fit.parameter("k").standardError()).isCloseTo(Math.sqrt(0.1 / 5), within(1e-9));
        assertThat(fit.parameter("k").high()).isCloseTo(1.4 + 4.303 * Math.sqrt(0.1 / 5), within(1e-3));
        assertThat(fit.rSquared()).isCloseTo(0.98, within(1e-9));
        assertThat(fit.notices()).anyMatch(notice -> notice.contains("1 of 5 rows are left out"));
    }

    /** Each estimate must lie within four standard errors of the value that the data were drawn with. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a * exp(-((x - m) / w)^2) + b|900|4e-7 620 35 1e-7|5e-9",
                "a * sin(w * x + p) + b|0.02|3 1500 0.7 10|0.1",
                "a * sin(w * x + p) + b|10|2 16.3 1 5|0.3",
                "a * if(x < 5, x, 5) + b|10|2 3|0.1",
                "top / (1 + exp(-k * (x - m)))|4000|7e5 0.004 2100|5e3",
                "a * x^n|50|2e-4 2.5|0.01",
                "v * x / (k + x)|1e-5|40 2e-6|0.3"
            })
    void needsNoStart(String model, double last, String truth, double noise) throws IOException {
        List<String> names = Formula.freeNames(model).stream()
                .filter(name -> !name.equals("x"))
                .toList();
        double[] values =
                Arrays.stream(truth.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Formula curve = Formula.parse(
                model,
                Names.declared(Stream.concat(names.stream(), Stream.of("x")).toList()));
        Fit fit = Fit.of(
                table(
                        last,
                        x -> curve.evaluate(DoubleStream.concat(Arrays.stream(values), DoubleStream.of(x))
                                .toArray()),
                        noise),
                "y = " + model);
        for (int j = 0; j < values.length; j++) {
            Fit.Parameter found = fit.parameters().get(j);
            double error = found.name().equals("p")
                    ? Math.IEEEremainder(found.value() - values[j], Math.PI)
                    : Math.abs(found.value()) - values[j];
            assertThat(error).as("%s", found).isCloseTo(0, within(4 * found.standardError()));
            assertThat(found.standardError()).isLessThan(values[j] / 5);
        }
    }

    @Test
    void errorsThatMeanNothingComeWithAWarning() throws IOException {
        Path data = table(3, x -> 1 + x * x, 0.01);
        Fit twice = Fit.of(data, "y = a * b * x^2 + c");
        assertThat(twice.warnings()).singleElement().asString().contains("do not determine a, b");
        assertThat(twice.parameter("a").standardError()).isNaN();
        assertThat(twice.parameter("c").standardError()).isLessThan(0.01);
        assertThat(fit(data, "y = a * x + b", "sigma = 0.01").warnings()).hasSize(2);
        Fit bounded = fit(data, "y = a * x^2 + c", "upper = ['c=0.999']\nlower = ['a=1.1']");
        assertThat(bounded.parameter("a").value()).isEqualTo(1.1);
        assertThat(bounded.parameter("c").value())
                .as("the mean of 1 - 0.1 x²")
                .isCloseTo(1 - 0.1 * 3.0754, within(0.005));
        assertThat(bounded.warnings().get(0)).contains("bound of a,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a * t|equals sign",
                "y = a * t|no column is named \"y\"",
                "counts = a * time + b|names no column",
                "counts = t|found 0 parameters",
                "counts = c * t^2 + d * t + e|e is the constant",
                "log(counts - 100) = a * t|has no value here",
                "counts = a * sqrt(-1 - t)|no value in some row"
            })
    void aFaultyFormulaIsRefused(String formula, String message) {
        assertThatThrownBy(() -> Fit.of(DECAY, formula))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
