package lehr.eit.format.internal.gmsh;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.files.internal.Notices;

/** Tells which boundary groups of a Gmsh file are electrodes. */
final class GmshElectrodes {
    private static final Pattern NAME = Pattern.compile("(?i)(?:e|el|elec|electrode)[-_ ]?(\\d{1,6})");

    private GmshElectrodes() {}

    /** Each electrode group's key, by its tag: the number in its name or, if no group has such a name, the tag. */
    static Map<Integer, Integer> keys(Path file, GmshGroups boundary) {
        Map<Integer, Integer> numbers = named(boundary);
        if (numbers.isEmpty()) {
            return unnamed(file, boundary);
        }
        Set<Integer> found = new HashSet<>();
        numbers.forEach((tag, number) -> {
            if (boundary.size(tag) > 0) {
                found.add(number);
            }
        });
        int last = Collections.max(numbers.values());
        for (int number = found.contains(0) ? 0 : 1; number <= last; number++) {
            if (!found.contains(number)) {
                throw new IllegalArgumentException(
                        "electrode " + number + " has no elements; expected electrodes numbered without gaps");
            }
        }
        return numbers;
    }

    /** The numbers of the groups that are named as electrodes, by tag. */
    static Map<Integer, Integer> named(GmshGroups groups) {
        Map<Integer, Integer> numbers = new HashMap<>();
        groups.names.forEach((tag, name) -> {
            Matcher matcher = NAME.matcher(name);
            if (matcher.matches()) {
                numbers.put(tag, Integer.valueOf(matcher.group(1)));
            }
        });
        return numbers;
    }

    /** A group that holds two others whole, such as the entire wall, is no electrode. */
    private static Map<Integer, Integer> unnamed(Path file, GmshGroups boundary) {
        Map<Integer, Integer> keys = new HashMap<>();
        Map<List<Integer>, Integer> shared = new HashMap<>();
        for (GmshCell cell : boundary.cells) {
            int inner = boundary.smallest(cell);
            for (int tag : cell.groups()) {
                if (!boundary.names.containsKey(tag)) {
                    keys.put(tag, tag);
                    if (tag != inner && !boundary.names.containsKey(inner)) {
                        shared.merge(List.of(tag, inner), 1, Integer::sum);
                    }
                }
            }
        }
        Set<Integer> holdOne = new HashSet<>();
        Set<Integer> holdTwo = new TreeSet<>();
        shared.forEach((pair, count) -> {
            if (count == boundary.size(pair.get(1)) && !holdOne.add(pair.get(0))) {
                holdTwo.add(pair.get(0));
            }
        });
        for (int tag : holdTwo) {
            keys.remove(tag);
            Notices.add(file, "boundary group " + tag + " holds other groups, so it is not taken as an electrode");
        }
        return keys;
    }
}
