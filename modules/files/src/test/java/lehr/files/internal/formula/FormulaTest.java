package lehr.files.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand, or by Java's own arithmetic. */
class FormulaTest {
    private static final Names AB = Names.declared(List.of("a", "b"));

    /**
     * An expression as it is written with the fewest brackets, its value at a = 2 and b = 3, and how tightly it binds.
     */
    record Tree(String text, double value, int binding) {
        String atLeast(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 * a + b ^ 2|13",
                "MAX(a, b) - min(a, b, 1)|2",
                "-a ^ 2|-4",
                "a ** b + ln(1)|8",
                "a ^ -1 * b|1.5",
                "a ^ b ^ 2|512",
                "a / b / 2 * 3|1",
                "sin a + 1|1.9092974268",
                "sin(a)^2 + cos(a)^2|1",
                "[a + {b}] * 2|10",
                "a\u00b2 \u2212 b \u00d7 2|-2",
                "A + b|5",
                "mod(-a, b) + 7 % b|2",
                "1e-1 * pi|0.3141592654"
            })
    void followsTheUsualArithmetic(String text, double expected) {
        assertThat(Formula.parse(text, AB).evaluate(2, 3)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a b +|3|expected an operator between \"a\" and \"b\"",
                "2a|2|such as * for a product",
                "a +|4|a value is missing after \"+\"",
                "max(a)|1|max takes 2 or more values, found 1",
                "sin(a, b)|1|sin takes 1 value, found 2",
                "sin a * 2|1|put its value in brackets",
                "sin^2(a)|4|as in sin(x)^2",
                "(a|1|never closed",
                "(a]|3|cannot close",
                "1,5 * a|2|decimal point",
                "max(a, 1,5)|9|decimal comma",
                "a - A|5|letter case",
                "c * 2|1|expected arithmetic in a, b",
                "sqr(a)|1|did you mean sqrt?",
                "a = b|3|no equation",
                "a * 5% + 1|6|percentage",
                "b!|2|cannot contain",
                "1e999|1|too large",
                "System.exit(1)|7|cannot contain"
            })
    void refusesAnythingElseWithItsColumn(String text, int column, String reason) {
        assertThatThrownBy(() -> Formula.parse(text, AB))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("column " + column + " ")
                .hasMessageContaining(reason);
    }

    @Test
    void letterCaseTellsNamesApart() {
        Names names = Names.declared(List.of("E", "PI", "R", "r"));
        assertThat(Formula.parse("E + e", names).evaluate(5, 1, 7, 3)).isEqualTo(5 + Math.E);
        assertThat(Formula.parse("PI * pi", names).evaluate(5, 2, 7, 3)).isEqualTo(2 * Math.PI);
        assertThat(Formula.parse("R - r", names).evaluate(5, 1, 7, 3)).isEqualTo(4);
        assertThatThrownBy(() -> Formula.parse("2 * e", names)).hasMessageContaining("the constant or the variable E");
    }

    @Test
    void bracketsMayNestAsDeepAsTheLengthAllows() {
        assertThat(Formula.parse("(".repeat(40_000) + "a" + ")".repeat(40_000), AB)
                        .evaluate(2, 3))
                .isEqualTo(2);
        assertThatThrownBy(() -> Formula.parse("a+".repeat(50_000) + "a", AB)).hasMessageContaining("limit of 100000");
    }

    @Property(seed = "1", tries = 2000)
    void aWrittenTreeReadsBackAsItsValue(@ForAll("trees") Tree tree) {
        for (String text : List.of(tree.text(), tree.text().replace(" ", ""))) {
            assertThat(Double.valueOf(Formula.parse(text, AB).evaluate(2, 3))).isEqualTo(Double.valueOf(tree.value()));
            assertThat(Double.valueOf(Formula.parse(text, AB).evaluateAll(new double[][] {{7, 2}, {5, 3}}, 2)[1]))
                    .isEqualTo(Double.valueOf(tree.value()));
        }
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Arbitraries.integers().between(0, 5).flatMap(FormulaTest::tree);
    }

    private static Arbitrary<Tree> tree(int depth) {
        Arbitrary<Tree> leaf = Arbitraries.of(
                new Tree("a", 2, 5),
                new Tree("b", 3, 5),
                new Tree("pi", Math.PI, 5),
                new Tree(".5", 0.5, 5),
                new Tree("12e-1", 1.2, 5));
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<Tree> part = Arbitraries.oneOf(leaf, tree(depth - 1));
        return Combinators.combine(Arbitraries.integers().between(0, 8), part, part)
                .as(FormulaTest::node);
    }

    private static Tree node(int kind, Tree left, Tree right) {
        double x = left.value();
        double y = right.value();
        return switch (kind) {
            case 0 -> new Tree(left.atLeast(1) + " + " + right.atLeast(2), x + y, 1);
            case 1 -> new Tree(left.atLeast(1) + " - " + right.atLeast(2), x - y, 1);
            case 2 -> new Tree(left.atLeast(2) + " * " + right.atLeast(3), x * y, 2);
            case 3 -> new Tree(left.atLeast(2) + " / " + right.atLeast(3), y == 0 ? Double.NaN : x / y, 2);
            case 4 -> new Tree(left.atLeast(5) + " ^ " + right.atLeast(3), Double.isNaN(x) ? x : Math.pow(x, y), 4);
            case 5 -> new Tree("-" + left.atLeast(3), -x, 3);
            case 6 -> new Tree("cos(" + left.text() + ")", Math.cos(x), 5);
            case 7 -> new Tree("sqrt(" + left.text() + ")", Math.sqrt(x), 5);
            default -> new Tree("max(" + left.text() + ", " + right.text() + ")", Math.max(x, y), 5);
        };
    }
}
