package lehr.aircraft.internal.lattice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lehr.files.InputException;

/** Finds surfaces that lie in one another. Flow tangency cannot share the load between them. */
public final class Overlaps {
    /** Strips this near, in chords, and this parallel lie in one plane. */
    private static final double SAME_PLANE = 1e-3;

    private static final double PARALLEL = 0.9999;

    /** Surfaces coincide if each has this share of its area in the other. A lesser share draws a warning. */
    private static final double COINCIDENT = 0.9;

    private static final double NOTABLE = 0.1;

    /** A surface, or its mirror image. */
    private record Side(int surface, boolean image) {
        static Side of(Strip strip) {
            return new Side(strip.surface(), strip.image());
        }
    }

    private record Pair(Side first, Side second) {
        Pair reversed() {
            return new Pair(/* first= */ second, /* second= */ first);
        }
    }

    private final Lattice lattice;

    /** The share of the first's area that lies in the second. */
    private final Map<Pair, Double> shares = new LinkedHashMap<>();

    private Overlaps(Lattice lattice) {
        this.lattice = lattice;
        Map<Side, Double> areas = new HashMap<>();
        lattice.strips.forEach(strip -> areas.merge(Side.of(strip), strip.chord() * strip.width(), Double::sum));
        List<Vector3> normals = lattice.strips.stream().map(Strip::normal).toList();
        for (int i = 0; i < normals.size(); i++) {
            Strip strip = lattice.strips.get(i);
            for (int j = 0; j < normals.size(); j++) {
                Strip other = lattice.strips.get(j);
                double length = i != j && Math.abs(normals.get(i).dot(normals.get(j))) > PARALLEL
                        ? sharedChord(strip, other, normals.get(j))
                        : 0;
                if (length > 0) {
                    shares.merge(
                            new Pair(Side.of(strip), Side.of(other)),
                            length * strip.width() / areas.getOrDefault(Side.of(strip), 1.0),
                            Double::sum);
                }
            }
        }
    }

    /**
     * A warning for each pair of surfaces that overlap in part.
     *
     * @throws IllegalArgumentException if two coincide
     */
    public static List<String> check(Lattice lattice) {
        Overlaps found = new Overlaps(lattice);
        Map<Set<Integer>, String> warnings = new LinkedHashMap<>();
        found.shares.forEach((pair, share) -> {
            if (Math.min(share, found.shares.getOrDefault(pair.reversed(), 0.0)) > COINCIDENT) {
                throw new IllegalArgumentException(found.message(pair));
            }
            if (share > NOTABLE) {
                warnings.putIfAbsent(
                        Set.copyOf(List.of(pair.first.surface, pair.second.surface)),
                        "In one plane, " + found.named(pair) + " overlap, so the loads there mean little.");
            }
        });
        return List.copyOf(warnings.values());
    }

    /** What to tell a user whose lattice cannot be solved. */
    static String singular(Lattice lattice) {
        Overlaps found = new Overlaps(lattice);
        return found.shares.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> found.message(most.getKey()))
                .orElse("the lattice's equations are singular; does a surface lie in a plane of symmetry?");
    }

    private String message(Pair pair) {
        return "the lattice is singular, since " + named(pair) + " overlap; "
                + (pair.first.surface == pair.second.surface && !pair.first.equals(pair.second)
                        ? "a surface that lies in or spans its mirror plane needs no YDUPLICATE"
                        : "remove one, or move them apart");
    }

    private String named(Pair pair) {
        String first =
                InputException.quote(lattice.surfaces().get(pair.first.surface).name());
        if (pair.first.surface == pair.second.surface) {
            return pair.first.equals(pair.second)
                    ? "two parts of surface " + first
                    : "surface " + first + " and its mirror image";
        }
        return "surfaces " + first + " and "
                + InputException.quote(
                        lattice.surfaces().get(pair.second.surface).name());
    }

    /** How much of a strip's middle chord lies in a parallel strip. */
    private static double sharedChord(Strip strip, Strip other, Vector3 normal) {
        Vector3 offset = strip.centre().minus(other.start());
        if (Math.abs(offset.dot(normal)) > SAME_PLANE * Math.min(strip.chord(), other.chord())) {
            return 0;
        }
        double share = (offset.y() * normal.z() - offset.z() * normal.y()) / other.width();
        double front =
                other.start().x() + share * (other.end().x() - other.start().x());
        double back = front + other.startChord() + share * (other.endChord() - other.startChord());
        double x = strip.centre().x();
        double length = Math.min(back, x + strip.chord()) - Math.max(front, x);
        return share >= 0 && share < 1 && length > SAME_PLANE * strip.chord() ? length : 0;
    }
}
