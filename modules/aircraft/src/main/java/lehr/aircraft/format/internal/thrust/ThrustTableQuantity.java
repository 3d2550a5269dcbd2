package lehr.aircraft.format.internal.thrust;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.aircraft.rules.Air;

/** What a column of a thrust table holds, as told by its heading's name and unit. Factors are NIST SP 811's. */
enum ThrustTableQuantity {
    SPEED(
            "m/s, km/h, mph, ft/s or kt",
            "air[ _]?speed|speed|velocity|velocidade|velocidad|velocita|vitesse|geschwindigkeit|snelheid|predkosc"
                    + "|\u0441\u043a\u043e\u0440\u043e\u0441\u0442\u044c|\u901f\u5ea6|(?:vel|v)(?![a-z])",
            Map.of(
                    "m/s m/sec m/seg ms1 mps meterspersecond metrespersecond meters/second \u043c/\u0441", 1.0,
                    "cm/s", 0.01,
                    "km/h km/hr kmh kmh1 kph kmph km/u \u043a\u043c/\u0447", 1 / 3.6,
                    "mph mi/h mi/hr milesperhour", 0.44704,
                    "ft/s ft/sec fts fts1 fps feetpersecond", 0.3048,
                    "ft/min fpm", 0.00508,
                    "kt kts kn knot knots knoten nos nudos noeuds", 1852 / 3600.0)),
    THRUST(
            "N, kgf, gf, lbf or oz",
            "thrust|force|empuxo|empuje|tracao|traccion|traction|trazione|poussee|schub(?:kraft)?|spinta|stuwkracht"
                    + "|forca|fuerza|kraft|ciag|\u0442\u044f\u0433\u0430|\u63a8\u529b|[tf](?![a-z])",
            Map.of(
                    "n newton newtons \u043d",
                    1.0,
                    "dan",
                    10.0,
                    "kilonewton",
                    1000.0,
                    "mn",
                    0.001,
                    "kg kgf kgs kp kilogram kilograms \u043a\u0433 \u043a\u0433\u0441",
                    Air.GRAVITY,
                    "g gf gr grf gram grams gramas gramos gramm grammes \u0433 \u0433\u0441",
                    Air.GRAVITY / 1000,
                    "lb lbs lbf lbsf pound pounds poundforce poundsforce",
                    4.4482216152605,
                    "oz ozf ounce ounces",
                    4.4482216152605 / 16));

    private static final int LONGEST_HEADING = 200;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    /** What a test stand logs beside speed and thrust, often under the same words. */
    private static final Pattern OTHER_UNIT = Pattern.compile("rpm|1/min|min1|rad/s|hz|pct|v|a|w|s|c|k|nm");
    /** A number or a prefix that would scale the unit after it. */
    private static final Pattern SCALED = Pattern.compile(".*(?:\\d|\\b(?:kilo|milli|k|m))[\\s_]*");

    /** How well a heading fits, the best first. */
    enum Fit {
        NAME_AND_UNIT,
        NAME,
        NAME_AND_UNKNOWN_UNIT,
        UNIT,
        NONE
    }

    /** A heading's fit, and the factor that converts its unit to SI. */
    record Reading(Fit fit, double factor) {}

    final String usualUnits;
    private final Pattern names;

    @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf is immutable.
    private final Map<String, Double> units;

    ThrustTableQuantity(String usualUnits, String names, Map<String, Double> spellings) {
        this.usualUnits = usualUnits;
        this.names = Pattern.compile(names);
        Map<String, Double> each = new HashMap<>();
        spellings.forEach((words, factor) -> List.of(words.split(" ")).forEach(word -> each.put(word, factor)));
        units = Map.copyOf(each);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Reading read(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return new Reading(Fit.NONE, 1);
        }
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                // Lower case would turn it into knots.
                .replaceAll("(?<!\\p{L})kN(?!\\p{L})", "kilonewton")
                .toLowerCase(Locale.ROOT)
                .strip();
        Matcher name = names.matcher(plain);
        if (!name.lookingAt()) {
            return unitIn(plain).map(factor -> new Reading(Fit.UNIT, factor)).orElse(new Reading(Fit.NONE, 1));
        }
        String rest = plain.substring(name.end());
        String bare = compact(rest).replaceFirst("^/", "");
        if (bare.isEmpty()) {
            return new Reading(plain.contains("%") ? Fit.NONE : Fit.NAME, 1);
        }
        // Without a name before it, "ms" is a time.
        Optional<Double> factor =
                Optional.ofNullable(units.get(bare.equals("ms") ? "m/s" : bare)).or(() -> unitIn(rest));
        if (factor.isPresent()) {
            return new Reading(Fit.NAME_AND_UNIT, factor.get());
        }
        boolean other = name.end() == 1 || OTHER_UNIT.matcher(bare).matches();
        return new Reading(other ? Fit.NONE : Fit.NAME_AND_UNKNOWN_UNIT, 1);
    }

    /** The unit in brackets or, if there are none, the longest ending that is one. */
    private Optional<Double> unitIn(String text) {
        List<String> bracketed =
                BRACKETED.matcher(text).results().map(match -> match.group(1)).toList();
        if (!bracketed.isEmpty()) {
            return bracketed.stream()
                    .flatMap(unit -> Optional.ofNullable(units.get(compact(unit))).stream())
                    .findFirst();
        }
        for (int start = 0; start < text.length(); start++) {
            if (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1))) {
                String ending = compact(text.substring(start).replaceFirst("(?<=m|ft)_(?=[sh]$)", "/"));
                if (units.containsKey(ending)) {
                    return SCALED.matcher(text.substring(0, start)).matches()
                            ? Optional.empty()
                            : Optional.of(units.get(ending));
                }
            }
        }
        return Optional.empty();
    }

    private static String compact(String text) {
        return text.replaceAll("[^\\p{L}\\d/]", "");
    }
}
