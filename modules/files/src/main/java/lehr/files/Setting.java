package lehr.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * One key of a case file, or the flag that overrides it. Each reader checks the value, reports a fault under the key's
 * name, and records the value for {@link Settings#used}.
 */
public final class Setting {
    private final Settings table;
    private final String key;
    private final String place;
    private final @Nullable Object value;
    private final Path folder;

    Setting(Settings table, String key, String place, @Nullable Object value, Path folder) {
        this.table = table;
        this.key = key;
        this.place = place;
        this.value = value;
        this.folder = folder;
    }

    /** Whether the user gave it. */
    public boolean isGiven() {
        return value != null;
    }

    /** Whether the user gave it as text. */
    public boolean isText() {
        return value instanceof String;
    }

    /** Whether a flag gave it. */
    public boolean isFlag() {
        return place.startsWith("--");
    }

    /** What its file names are relative to: the case file's folder, or the working directory for a flag. */
    public Path folder() {
        return folder;
    }

    /** This setting, with a value to stand in if the user gave none. */
    public Setting or(Object fallback) {
        return isGiven() ? this : new Setting(table, key, place, fallback, folder);
    }

    /** A fault in this setting. */
    public InputException error(String message) {
        return new InputException(place + ": " + message);
    }

    /** A finite number. */
    public double number() {
        return used(number(required("a number")));
    }

    /** A number above zero. */
    public double positive() {
        return checked(number -> number > 0, "a number above 0");
    }

    /** A number that is zero or more. */
    public double nonNegative() {
        return checked(number -> number >= 0, "0 or more");
    }

    /** A number within these limits, both included. */
    public double between(double least, double most) {
        return checked(
                number -> number >= least && number <= most,
                "a number from " + Numbers.brief(least) + " to " + Numbers.brief(most));
    }

    /** A whole number within these limits, both included. */
    public long whole(long least, long most) {
        String range = least == Long.MIN_VALUE
                ? ""
                : most == Long.MAX_VALUE ? " of at least " + least : " from " + least + " to " + most;
        Object given = required("a whole number" + range);
        double number = number(given);
        long whole = given instanceof Long exact ? exact : (long) number;
        if (number != Math.rint(number) || Math.abs(number) > 0x1p63 || whole < least || whole > most) {
            throw mismatch(given, "a whole number" + range);
        }
        return used(whole);
    }

    /** As {@link #whole}, for limits that fit an int. */
    public int integer(int least, int most) {
        return (int) whole(least, most);
    }

    /** Whatever it is, as TOML has it: text, a number, true or false, a list or a table. */
    public Object any() {
        return used(required("a value"));
    }

    /** True or false. */
    public boolean flag() {
        Object given = required("true or false");
        if (given instanceof Boolean flag) {
            return used(flag);
        }
        throw mismatch(given, "true or false");
    }

    /** Text. A whole number counts as its digits. */
    public String text() {
        return used(text(required("text")));
    }

    /** One of these words, in any letter case; returned as listed. */
    public String word(Collection<String> allowed) {
        String typed = text(required("one of " + String.join(", ", allowed)));
        return used(allowed.stream()
                .filter(word -> Spelling.normal(word).equals(Spelling.normal(typed)))
                .findFirst()
                .orElseThrow(() ->
                        error("found " + InputException.quote(typed) + "; " + Spelling.suggestion(typed, allowed))));
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public <E extends Enum<E>> E choice(E fallback) {
        E[] constants = fallback.getDeclaringClass().getEnumConstants();
        List<String> words = Arrays.stream(constants)
                .map(constant -> Spelling.normal(constant.name()))
                .toList();
        return constants[words.indexOf(or(fallback.name()).word(words))];
    }

    /** A file: relative to the case file if named there, and to the working directory if by a flag. */
    public Path path() {
        Path path = resolve(text(required("a file name")));
        used(path.normalize().toString());
        return path;
    }

    /** A list of files, each as for {@link #path}. One file counts as a list of one. */
    public List<Path> paths() {
        return texts().stream().map(this::resolve).toList();
    }

    private Path resolve(String name) {
        try {
            Path path = folder.resolve(name);
            if (name.contains("\\") && !Inputs.current().exists(path)) {
                path = folder.resolve(name.replace('\\', '/'));
            }
            return path;
        } catch (InvalidPathException e) {
            throw mismatch(name, "a file name");
        }
    }

    /** A list of finite numbers. One number counts as a list of one. */
    public double[] numbers() {
        List<Double> numbers =
                used(list("a list of numbers").stream().map(this::number).toList());
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Exactly this many numbers; {@code form} shows them, as in "[x, y]". */
    public double[] numbers(int count, String form) {
        double[] numbers = or(List.of()).numbers();
        if (numbers.length != count) {
            throw error("found " + numbers.length + " numbers, expected " + form);
        }
        return numbers;
    }

    /** A list of lists of this many numbers; {@code form} says so, as in "a list of [x, y]". */
    public List<double[]> rows(int width, String form) {
        List<List<Double>> rows = list(form).stream()
                .map(row -> {
                    if (row instanceof List<?> items && items.size() == width) {
                        return items.stream().map(this::number).toList();
                    }
                    throw mismatch(row, form);
                })
                .toList();
        return used(rows).stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
    }

    /** [lower, upper], or one number for both. */
    public double[] bounds() {
        double[] numbers = numbers();
        double[] bounds = numbers.length == 1 ? new double[] {numbers[0], numbers[0]} : numbers(2, "[lower, upper]");
        if (bounds[0] > bounds[1]) {
            throw error("the lower bound " + Numbers.brief(bounds[0]) + " is above the upper bound "
                    + Numbers.brief(bounds[1]) + "; expected [lower, upper]");
        }
        return bounds;
    }

    /** A list of texts. One text counts as a list of one. */
    public List<String> texts() {
        return used(list("a list of names").stream().map(this::text).toList());
    }

    /** As {@link #texts}, where any number also counts as its digits. */
    public List<String> labels() {
        return used(list("a list of names or numbers").stream()
                .map(item -> item instanceof Double number ? Numbers.exact(number) : text(item))
                .toList());
    }

    private double checked(DoublePredicate rule, String expected) {
        double number = number(required(expected));
        if (!rule.test(number)) {
            throw mismatch(number, expected);
        }
        return used(number);
    }

    private List<?> list(String expected) {
        Object given = required(expected);
        return given instanceof List<?> list ? list : List.of(given);
    }

    private double number(Object given) {
        if (given instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw mismatch(given, "a number");
    }

    private String text(Object given) {
        if (given instanceof String || given instanceof Long || given instanceof Path) {
            return given.toString();
        }
        throw mismatch(given, "text in quotes");
    }

    private Object required(String expected) {
        if (value == null) {
            throw error("missing; expected " + expected);
        }
        return value;
    }

    private <T> T used(T read) {
        table.record(key, read);
        return read;
    }

    InputException mismatch(Object given, String expected) {
        String found;
        if (given instanceof Number number) {
            found = Numbers.brief(number.doubleValue());
        } else if (given instanceof Map || given instanceof List) {
            found = given instanceof Map ? "a table" : "a list";
        } else {
            found = InputException.quote(given.toString());
        }
        return error("found " + found + ", expected " + expected);
    }
}
