package lehr.anneal.algorithms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An algorithm's numeric options by name. Reading one checks its range and declares it as known. */
final class Options {
    private final Map<String, Double> given;
    private final Map<String, Double> read = new LinkedHashMap<>();

    Options(Map<String, Double> given) {
        this.given = given;
    }

    double number(String key, double defaultValue, double min, double max) {
        double value = given.getOrDefault(key, defaultValue);
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    "the option " + key + " must lie from " + min + " to " + max + ", found " + value);
        }
        read.put(key, value);
        return value;
    }

    double positive(String key, double defaultValue) {
        return number(key, defaultValue, 1e-300, 1e300);
    }

    int whole(String key, int defaultValue, int min, int max) {
        double value = number(key, defaultValue, min, max);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException("the option " + key + " must be a whole number, found " + value);
        }
        return (int) value;
    }

    /** The values that were read, defaults included. */
    Map<String, Double> used() {
        for (String key : given.keySet()) {
            if (!read.containsKey(key)) {
                throw new IllegalArgumentException("unknown option " + key + "; this algorithm takes "
                        + (read.isEmpty() ? "none" : String.join(", ", read.keySet())));
            }
        }
        return Collections.unmodifiableMap(read);
    }
}
