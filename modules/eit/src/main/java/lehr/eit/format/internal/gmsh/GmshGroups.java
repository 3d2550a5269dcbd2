package lehr.eit.format.internal.gmsh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The elements of one dimension, and their physical groups, which may overlap. */
final class GmshGroups {
    /** Of one element. */
    static final int MOST_GROUPS = 32;

    final List<GmshCell> cells = new ArrayList<>();
    final Map<Integer, String> names = new HashMap<>();

    private final Map<Integer, Integer> sizes = new HashMap<>();
    private final Map<List<Long>, Integer> places = new HashMap<>();

    /** Formats 1 and 2.2 list an element once for each of its groups. One repeated within a group stays repeated. */
    void add(GmshCell cell) {
        cell.groups().forEach(tag -> sizes.merge(tag, 1, Integer::sum));
        Integer place = places.putIfAbsent(cell.corners().stream().sorted().toList(), cells.size());
        if (place == null
                || cell.groups().isEmpty()
                || !Collections.disjoint(cells.get(place).groups(), cell.groups())) {
            cells.add(cell);
            return;
        }
        GmshCell first = cells.get(place);
        List<Integer> all =
                Stream.concat(first.groups().stream(), cell.groups().stream()).toList();
        if (all.size() > MOST_GROUPS) {
            throw new IllegalArgumentException(
                    "element " + first.number() + " lies in more physical groups than the limit of " + MOST_GROUPS);
        }
        cells.set(place, new GmshCell(first.number(), first.shape(), all, first.corners()));
    }

    /** Whether any element lies in a group. */
    boolean isGrouped() {
        return !sizes.isEmpty();
    }

    /** The tag of the cell's group with the fewest elements, or 0. Among equals a name wins, then the lower tag. */
    int smallest(GmshCell cell) {
        return cell.groups().stream()
                .min(Comparator.<Integer>comparingInt(this::size)
                        .thenComparing(tag -> !names.containsKey(tag))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(0);
    }

    int size(int tag) {
        return sizes.getOrDefault(tag, 0);
    }

    String name(int tag) {
        return names.getOrDefault(tag, Integer.toString(tag));
    }
}
