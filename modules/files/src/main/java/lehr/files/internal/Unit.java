package lehr.files.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;

/**
 * A kind of quantity, with the units that a case file may write it in, as in "96 in". A bare number is in the first of
 * them. Factors are NIST SP 811's.
 */
public enum Unit {
    NONE(""),
    LENGTH("m=1 cm=0.01 mm=0.001 km=1000 in=0.0254 ft=0.3048 yd=0.9144 mi=1609.344"),
    AREA("m2=1 dm2=0.01 cm2=1e-4 mm2=1e-6 in2=6.4516e-4 ft2=0.09290304"),
    VOLUME("m3=1 L=0.001 cm3=1e-6 in3=1.6387064e-5 ft3=0.028316846592"),
    MASS("kg=1 g=0.001 lb=0.45359237 lbs=0.45359237 oz=0.028349523125"),
    TIME("s=1 min=60 h=3600"),
    SPEED("m/s=1 km/h=0.2777777777777778 ft/s=0.3048 mph=0.44704 kt=0.5144444444444445"),
    ANGLE("deg=1 \u00b0=1 rad=57.29577951308232"),
    FORCE("N=1 kgf=9.80665 gf=0.00980665 lbf=4.4482216152605"),
    STRESS("Pa=1 kPa=1e3 MPa=1e6 GPa=1e9 psi=6894.757293168 ksi=6894757.293168"),
    DENSITY("kg/m3=1 g/cm3=1000 lb/ft3=16.01846337396 lb/in3=27679.9047102 slug/ft3=515.3788183932"),
    AREAL_DENSITY("kg/m2=1 g/m2=0.001 oz/ft2=0.30515172727 oz/yd2=0.03390574747"),
    POWER("W=1 kW=1000 hp=745.69987158"),
    CURRENT("A=1 mA=0.001"),
    VOLTAGE("V=1"),
    RESISTANCE("ohm=1 ohms=1 \u03a9=1 mohm=0.001 m\u03a9=0.001"),
    CHARGE("Ah=1 mAh=0.001"),
    ENERGY("Wh=1 J=2.777777777777778e-4 kJ=0.2777777777777778");

    private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
    private static final String WORD = "[\\p{L}\u00b0]++(?:/\\p{L}++)?+(?:\\^?[23]|[\u00b2\u00b3])?+";
    private static final Pattern QUANTITY = Pattern.compile("\\h*+([-+]?" + NUMBER + ")\\h*+(" + WORD + ")?+\\h*+");

    /** A number that no name ends in, its unit without any slash, and what may be a divisor of that unit. */
    private static final Pattern IN_FORMULA = Pattern.compile("(?<![\\p{L}\\d_.])(" + NUMBER
            + ")\\h*+([\\p{L}\u00b0]++)(/\\p{L}++)?(\\^?[23]|[\u00b2\u00b3])?(?![\\p{L}\\d_.])");

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
    private final Map<String, Double> factors = new LinkedHashMap<>();

    Unit(String spellings) {
        Arrays.stream(spellings.split(" "))
                .filter(entry -> !entry.isEmpty())
                .forEach(entry -> factors.put(
                        entry.substring(0, entry.indexOf('=')),
                        Double.valueOf(entry.substring(entry.indexOf('=') + 1))));
    }

    /** That of a bare number. */
    public String symbol() {
        return this == ANGLE
                ? "\u00b0"
                : factors.keySet().stream()
                        .findFirst()
                        .orElse("")
                        .replace('2', '\u00b2')
                        .replace('3', '\u00b3');
    }

    /** Whether a text is one number, with or without a word after it. */
    public static boolean isQuantity(String text) {
        return QUANTITY.matcher(text).matches();
    }

    /** A setting's number or quantity, within these limits. */
    public double read(Setting setting, double least, double most) {
        return within(setting, setting.isText() ? setting.any() : (Object) setting.number(), least, most);
    }

    /** A list of such values. One value counts as a list of one. */
    public double[] readAll(Setting setting, double least, double most) {
        Object given = setting.any();
        return (given instanceof List<?> list ? list : List.of(given))
                .stream()
                        .mapToDouble(item -> within(setting, item, least, most))
                        .toArray();
    }

    /** [lower, upper], or one value for both. */
    public double[] readBounds(Setting setting, double least, double most) {
        double[] values = readAll(setting, least, most);
        if (values.length < 1 || values.length > 2) {
            throw setting.error("found " + values.length + " numbers, expected [lower, upper]");
        }
        double upper = values[values.length - 1];
        if (values[0] > upper) {
            throw setting.error("the lower bound " + Numbers.brief(values[0]) + " is above the upper bound "
                    + Numbers.brief(upper) + "; expected [lower, upper]");
        }
        return new double[] {values[0], upper};
    }

    /**
     * A formula with each quantity replaced by its bare number.
     *
     * @param isName which words are the formula's variables
     * @throws IllegalArgumentException if a word after a number may be either
     */
    public static String resolve(String formula, Predicate<String> isName) {
        return IN_FORMULA.matcher(formula).replaceAll(match -> {
            String word = match.group(2);
            String rest = formula.substring(match.end(2), match.end());
            // In "3 m/span" the unit ends before the slash.
            String unit = anyFactor(word + rest).isPresent() || match.group(3) == null ? word + rest : word;
            Optional<Double> factor = anyFactor(unit);
            if (factor.isPresent() && isName.test(word)) {
                throw new IllegalArgumentException("in " + InputException.quote(match.group()) + ", " + word
                        + " may be the unit or your name; write * before the name, or choose another");
            }
            return Matcher.quoteReplacement(factor.map(value ->
                            Numbers.exact(value * Double.parseDouble(match.group(1))) + (unit.equals(word) ? rest : ""))
                    .orElse(match.group()));
        });
    }

    private static Optional<Double> anyFactor(String word) {
        return Arrays.stream(values())
                .flatMap(unit -> unit.factor(word).stream())
                .findFirst();
    }

    /** Any letter case will do but for a prefix's, since mW is not MW. */
    private Optional<Double> factor(String word) {
        String plain = Normalizer.normalize(word, Normalizer.Form.NFKC).replace("^", "");
        return factors.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(plain))
                .filter(entry -> (this != STRESS && this != RESISTANCE && this != CURRENT)
                        || !plain.matches("[mM].+")
                        || plain.charAt(0) == entry.getKey().charAt(0))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private double within(Setting setting, Object given, double least, double most) {
        String shown = given instanceof Number number
                ? Numbers.brief(number.doubleValue())
                : InputException.quote(given.toString());
        double value = given instanceof Number number ? number.doubleValue() : Double.NaN;
        Matcher match = QUANTITY.matcher(given instanceof String text ? text : "");
        if (match.matches()) {
            value = Double.parseDouble(match.group(1))
                    * (match.group(2) == null ? 1 : factor(match.group(2)).orElse(Double.NaN));
        }
        if (Double.isNaN(value)) {
            throw setting.error("found " + shown + ", expected a number"
                    + (shown.matches(".*\\d,\\d.*") ? " with a decimal point and no thousands mark" : "")
                    + (this == NONE ? "" : ", bare or with one of the units " + String.join(", ", asciiUnits())));
        }
        if (!(value >= least && value <= most)) {
            throw setting.error(
                    "found " + shown + ", expected a number from " + Numbers.brief(least) + " to " + Numbers.brief(most)
                            + (this == NONE ? "" : " " + asciiUnits().get(0)));
        }
        return value;
    }

    private List<String> asciiUnits() {
        return factors.keySet().stream()
                .filter(unit -> unit.matches("\\p{ASCII}+"))
                .toList();
    }
}
