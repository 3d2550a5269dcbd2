package lehr.eit.format.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.eit.forward.internal.fem.Complex;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;

/** Reads settings that are numbers, or complex numbers as text, and remembers whether any was complex. */
final class ComplexValues {
    private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern COMPLEX =
            Pattern.compile("\\(? *(?:([-+]?" + NUMBER + ") *(?=[-+]))?([-+]?) *(" + NUMBER + ")\\*?[ijIJ] *\\)?");

    private boolean anyComplex;

    boolean anyComplex() {
        return anyComplex;
    }

    /** One value, whose real part is above 0. */
    Complex one(Setting setting) {
        return setting.isText() ? parse(setting, setting.text()) : new Complex(setting.positive(), 0);
    }

    /** A list of them. One counts as a list of one. */
    List<Complex> all(Setting setting) {
        List<?> items = setting.any() instanceof List<?> list ? list : List.of(setting.any());
        if (items.stream().anyMatch(String.class::isInstance)) {
            return items.stream()
                    .map(item -> item instanceof Number number
                            ? real(setting, number.doubleValue())
                            : parse(setting, item.toString()))
                    .toList();
        }
        return Arrays.stream(setting.numbers())
                .mapToObj(value -> real(setting, value))
                .toList();
    }

    private static Complex real(Setting setting, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw setting.error("found " + Numbers.brief(value) + ", expected numbers above 0");
        }
        return new Complex(value, 0);
    }

    private Complex parse(Setting setting, String text) {
        Matcher parts = COMPLEX.matcher(text.strip());
        if (!parts.matches()) {
            throw setting.error("found " + InputException.quote(text)
                    + ", expected a number above 0, or a complex number such as \"0.5+0.02j\"");
        }
        Complex value = new Complex(
                parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1)),
                Double.parseDouble(parts.group(2) + parts.group(3)));
        if (!(value.re() > 0 && Double.isFinite(value.abs()))) {
            throw setting.error(
                    "found " + InputException.quote(text) + ", expected finite parts, the real one above 0");
        }
        anyComplex = true;
        return value;
    }
}
