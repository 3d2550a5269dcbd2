package lehr.minimize.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.anneal.Point;

/** The feasible points so far that no other dominates. Where they grow too many, the most crowded are dropped. */
final class ParetoArchive {
    /** The size that it is thinned to, and the size at which. */
    static final int SIZE = 200;

    private static final int THINNED_AT = 260;

    private static final double TRADE_OFF = 0.002;

    private static final double POINT_SHARE = 1e-3;

    /** Points within this share of the front's ranges count as one. */
    private static final double SAME = 1e-4;

    /** One of its points. */
    record Member(Point point, Values values) {
        double objective(int i) {
            return values.objectives()[i];
        }
    }

    private final int objectives;
    private final List<Member> members = new ArrayList<>();
    private final double[] ideal;
    private final double[] range;

    ParetoArchive(int objectives) {
        this.objectives = objectives;
        ideal = new double[objectives];
        range = new double[objectives];
    }

    List<Member> members() {
        return members;
    }

    void offer(Point point, Values values) {
        double[] own = values.objectives();
        if (!values.outcome().feasible()
                || !Arrays.stream(own).allMatch(Double::isFinite)
                || members.stream().anyMatch(member -> noWorse(member.values().objectives(), own))) {
            return;
        }
        members.removeIf(member -> noWorse(own, member.values().objectives()));
        Member added = new Member(point.copy(), values);
        // The points of a difference quotient all but coincide, and one of them serves.
        boolean isNewEnd = IntStream.range(0, objectives).anyMatch(i -> own[i] < ideal[i]);
        Predicate<Member> same = member -> squaredDistance(member, added) < SAME * SAME;
        if (isNewEnd) {
            members.removeIf(same);
        }
        if (members.stream().noneMatch(same)) {
            members.add(added);
        }
        for (int i = 0; i < objectives; i++) {
            int objective = i;
            DoubleSummaryStatistics all = members.stream()
                    .mapToDouble(member -> member.objective(objective))
                    .summaryStatistics();
            ideal[i] = all.getMin();
            range[i] = all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
        }
        if (members.size() >= THINNED_AT) {
            thin();
        }
    }

    /**
     * Among three objectives, a point far from the front can survive by a minute lead in one. So a slight loss counts
     * as none beside a far greater gain in another (alpha-dominance).
     */
    private boolean noWorse(double[] a, double[] b) {
        double total = 0;
        for (int i = 0; i < a.length && objectives > 2; i++) {
            total += (a[i] - b[i]) / range[i];
        }
        for (int i = 0; i < a.length; i++) {
            if (a[i] - b[i] + TRADE_OFF * total * range[i] > 0) {
                return false;
            }
        }
        return true;
    }

    /** Drops the point with the nearest neighbours, again and again. The least of each objective stays. */
    void thin() {
        if (members.size() <= SIZE) {
            return;
        }
        double[] crowding = members.stream()
                .mapToDouble(one -> members.stream()
                        .mapToDouble(other -> nearness(one, other))
                        .sum())
                .toArray();
        List<Member> all = List.copyOf(members);
        BitSet dropped = new BitSet();
        Set<Member> ends = IntStream.range(0, objectives).mapToObj(this::least).collect(Collectors.toSet());
        for (int left = all.size(); left > SIZE; left--) {
            int worst = IntStream.range(0, all.size())
                    .filter(k -> !dropped.get(k) && !ends.contains(all.get(k)))
                    .boxed()
                    .max(Comparator.comparingDouble(k -> crowding[k]))
                    .orElseThrow();
            dropped.set(worst);
            Arrays.setAll(crowding, k -> crowding[k] - nearness(all.get(k), all.get(worst)));
        }
        members.clear();
        IntStream.range(0, all.size())
                .filter(k -> !dropped.get(k))
                .mapToObj(all::get)
                .forEach(members::add);
    }

    /** A term of the Riesz energy, softened so that subtracting it again leaves no rounding error to speak of. */
    private double nearness(Member a, Member b) {
        double squared = squaredDistance(a, b) + 1e-7;
        return 1 / (squared * Math.sqrt(squared));
    }

    /** With each objective as a share of its range on the front. */
    double squaredDistance(Member a, Member b) {
        double sum = 0;
        for (int i = 0; i < objectives; i++) {
            double apart = (a.objective(i) - b.objective(i)) / range[i];
            sum += apart * apart;
        }
        return sum;
    }

    /** The member with the least of one objective. There must be one. */
    Member least(int objective) {
        return Collections.min(members, Comparator.comparingDouble(member -> member.objective(objective)));
    }

    /** Whether it is as yet no more than a point, beside these spreads of the objectives. */
    boolean isPoint(double[] spreads) {
        return members.size() < 2 || IntStream.range(0, objectives).allMatch(i -> range[i] < POINT_SHARE * spreads[i]);
    }

    /** The nearest member that is worse in one objective, or the member itself if there is none. */
    Member next(Member from, int objective) {
        Member nearest = from;
        double least = Double.POSITIVE_INFINITY;
        for (Member other : members) {
            double distance =
                    other.objective(objective) > from.objective(objective) ? squaredDistance(from, other) : least;
            if (distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    /** The member nearest to the ideal point, which has the least of each objective. */
    Optional<Member> compromise() {
        return members.stream()
                .min(Comparator.comparingDouble(member -> IntStream.range(0, objectives)
                        .mapToDouble(i -> Math.pow((member.objective(i) - ideal[i]) / range[i], 2))
                        .sum()));
    }
}
