package lehr.minimize.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Search;
import lehr.anneal.algorithms.Algorithms;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.Spelling;

/** Our algorithms and the third-party CMA-ES, by name. */
public final class AlgorithmCatalogue {
    private static final String PEER = "cma-es";

    private AlgorithmCatalogue() {}

    /** All names. */
    public static List<String> names() {
        return Stream.concat(Algorithms.names().stream(), Stream.of(PEER)).toList();
    }

    /** Whether it proposes several points at a time. */
    public static boolean takesBatches(String name) {
        return name.matches("auto|multistart|coupled-.*|hsat|cauchy-team|lattice-agents|cobweb");
    }

    /** An algorithm's options, with their defaults. */
    public static Map<String, Double> defaults(String name) {
        return name.equals(PEER) ? Map.of() : Algorithms.defaults(name);
    }

    /** The algorithm of this name, with these options. */
    public static Algorithm named(String name, Map<String, Double> options) {
        return name.equals(PEER) ? Search.by(CmaEsPeer::new) : Algorithms.named(name, options);
    }

    /** The same, where a user's options override the preset ones. */
    public static Algorithm read(String name, Map<String, Double> preset, Settings given) {
        Map<String, Double> options = new LinkedHashMap<>(preset);
        for (String typed : given.keys()) {
            String key = Spelling.normal(typed).replace('-', '_');
            if (!defaults(name).containsKey(key)) {
                throw given.get(typed)
                        .error(name
                                + (defaults(name).isEmpty()
                                        ? " takes no options"
                                        : " has no option " + InputException.quote(typed) + "; "
                                                + Spelling.suggestion(
                                                        key, defaults(name).keySet())));
            }
            options.put(key, given.get(typed).number());
        }
        try {
            return named(name, options);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
    }
}
