package lehr.files.internal.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The operators and functions of a formula. An undefined result, such as a division by zero, is NaN. */
final class Functions {
    private static final String CONDITIONAL = "if";
    private static final Map<String, Function> BY_NAME = new TreeMap<>();

    /** A function of from {@code least} to {@code most} values. Past two, its step is applied repeatedly. */
    record Function(int least, int most, Step step) {
        String takes() {
            return most == 1 ? "1 value" : least + (most > least ? " or more" : "") + " values";
        }
    }

    static {
        unary(Math::abs, "abs");
        unary(Math::signum, "sign", "signum");
        unary(Math::floor, "floor");
        unary(Math::ceil, "ceil");
        unary(Math::sqrt, "sqrt");
        unary(Math::cbrt, "cbrt");
        unary(Math::exp, "exp");
        unary(Math::expm1, "expm1");
        unary(Math::log, "ln", "log");
        unary(Math::log1p, "log1p");
        unary(Math::log10, "log10");
        unary(x -> Math.log(x) / Math.log(2), "log2");
        unary(Math::sin, "sin");
        unary(Math::cos, "cos");
        unary(Math::tan, "tan");
        unary(x -> divide(1, Math.tan(x)), "cot");
        unary(Math::asin, "asin", "arcsin");
        unary(Math::acos, "acos", "arccos");
        unary(Math::atan, "atan", "arctan");
        unary(Math::sinh, "sinh");
        unary(Math::cosh, "cosh");
        unary(Math::tanh, "tanh");
        binary(Functions::power, "pow", 2);
        binary(Math::atan2, "atan2", 2);
        binary((a, b) -> a % b + (a % b * b < 0 ? b : 0), "mod", 2);
        binary(Math::min, "min", Integer.MAX_VALUE);
        binary(Math::max, "max", Integer.MAX_VALUE);
        BY_NAME.put(CONDITIONAL, new Function(3, 3, new Step.Conditional()));
    }

    private Functions() {}

    /** The function of this name, in any letter case. */
    static @Nullable Function named(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    static Step operator(String sign) {
        return new Step.Arithmetic(List.of("+", "-", "*", "/", "%").contains(sign) ? sign.charAt(0) : '^');
    }

    static boolean isConditional(String name) {
        return name.equalsIgnoreCase(CONDITIONAL);
    }

    /** 1 if it holds, and 0 if not. */
    static Step comparison(String sign) {
        boolean unequal = sign.equals("!=") || sign.equals("\u2260");
        boolean ifLess = unequal || sign.startsWith("<");
        boolean ifEqual = !unequal && sign.endsWith("=");
        boolean ifGreater = unequal || sign.startsWith(">");
        return new Step.Binary((a, b) -> Double.isNaN(a) || Double.isNaN(b)
                ? Double.NaN
                : (a < b ? ifLess : a > b ? ifGreater : ifEqual) ? 1 : 0);
    }

    static double divide(double a, double b) {
        return b == 0 ? Double.NaN : a / b;
    }

    /** {@link Math#pow} alone would turn an undefined base into 1. */
    static double power(double base, double exponent) {
        return Double.isNaN(base) ? base : Math.pow(base, exponent);
    }

    private static void unary(DoubleUnaryOperator function, String... names) {
        for (String name : names) {
            BY_NAME.put(name, new Function(1, 1, new Step.Unary(function)));
        }
    }

    private static void binary(DoubleBinaryOperator function, String name, int most) {
        BY_NAME.put(name, new Function(2, most, new Step.Binary(function)));
    }
}
