package lehr.aircraft.internal.airfoil;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import lehr.files.Numbers;

/** An airfoil's attached-flow polar at one Reynolds number: the part where lift rises with angle. Immutable. */
public final class Polar {
    private static final double WIDEST_GAP_DEGREES = 2.5;
    private static final double PEAK_WIDTH_DEGREES = 2;
    private static final int FEWEST_POINTS = 8;
    private static final double NARROWEST_DEGREES = 7;
    /** Attached flow has far less drag than this, at any Reynolds number of a model aircraft. */
    private static final double SEPARATED_DRAG = 0.05;

    /** One computed or measured point. */
    public record Sample(double alphaDegrees, double lift, double drag, double moment) {}

    final double reynolds;
    final Curve drag;

    private final List<Sample> branch;
    private final Curve alpha;
    private final Curve moment;

    /**
     * Keeps the longest run of samples without a gap, up to its first peak of lift. Later peaks are spikes or separated
     * flow.
     *
     * @throws IllegalArgumentException if too little is left
     */
    public Polar(double reynolds, List<Sample> samples) {
        this.reynolds = reynolds;
        if (samples.stream()
                .anyMatch(sample ->
                        !(sample.drag() > 0 && Math.abs(sample.lift()) < 6 && Math.abs(sample.moment()) < 2))) {
            throw new IllegalArgumentException("expected CD above 0, CL within 6 and CM within 2 in every row");
        }
        branch = risingPart(longestRun(samples));
        double span = branch.isEmpty()
                ? 0
                : branch.get(branch.size() - 1).alphaDegrees() - branch.get(0).alphaDegrees();
        if (branch.size() < FEWEST_POINTS || span < NARROWEST_DEGREES) {
            throw new IllegalArgumentException(
                    "only " + branch.size() + " of " + samples.size() + " points, over " + Numbers.brief(span)
                            + " degrees, rise to the stall without a gap; expected at least 8 points over 7 degrees");
        }
        if (branch.stream().allMatch(sample -> sample.drag() > SEPARATED_DRAG)) {
            throw new IllegalArgumentException("CD is above 0.05 throughout, so the flow never attaches");
        }
        drag = byLift(Sample::drag);
        alpha = byLift(sample -> Math.toRadians(sample.alphaDegrees()));
        moment = byLift(Sample::moment);
    }

    private static List<Sample> longestRun(List<Sample> samples) {
        NavigableMap<Double, Sample> byAlpha = new TreeMap<>();
        // Of two samples at one angle, the one with more drag is the conservative choice.
        samples.forEach(
                sample -> byAlpha.merge(sample.alphaDegrees() + 0.0, sample, (a, b) -> a.drag() > b.drag() ? a : b));
        List<Sample> longest = List.of();
        List<Sample> run = new ArrayList<>();
        for (Sample sample : byAlpha.values()) {
            if (!run.isEmpty()
                    && sample.alphaDegrees() - run.get(run.size() - 1).alphaDegrees() > WIDEST_GAP_DEGREES) {
                run = new ArrayList<>();
            }
            run.add(sample);
            longest = run.size() > longest.size() ? run : longest;
        }
        return longest;
    }

    private static List<Sample> risingPart(List<Sample> run) {
        int peak = 0;
        for (int i = 1; i < run.size(); i++) {
            if (run.get(peak).alphaDegrees() > 4
                    && run.get(i).alphaDegrees() > run.get(peak).alphaDegrees() + PEAK_WIDTH_DEGREES + 0.5) {
                break;
            }
            peak = run.get(i).lift() > run.get(peak).lift() ? i : peak;
        }
        Deque<Sample> rising = new ArrayDeque<>();
        for (int i = Math.min(peak, run.size() - 1); i >= 0; i--) {
            if (rising.isEmpty() || run.get(i).lift() < rising.getFirst().lift()) {
                rising.addFirst(run.get(i));
            }
        }
        return List.copyOf(rising);
    }

    private Curve byLift(ToDoubleFunction<Sample> value) {
        return new Curve(
                branch.stream().mapToDouble(Sample::lift).toArray(),
                branch.stream().mapToDouble(value).toArray());
    }

    /** Its Reynolds number. */
    public double reynolds() {
        return reynolds;
    }

    /** The samples that were kept, by rising angle. */
    public List<Sample> samples() {
        return branch;
    }

    /** The lift coefficient at the stall, or at the last sample if it has none. */
    public double maximumLift() {
        return drag.last();
    }

    /** The zero-lift angle, in radians, of the line with a slope of 2 pi through the polar at this lift coefficient. */
    public double zeroLiftAngle(double lift) {
        double within = Math.max(drag.first(), Math.min(drag.last(), lift));
        return alpha.at(within) - within / (2 * Math.PI);
    }

    /** The moment coefficient at a lift coefficient. */
    public double momentAt(double lift) {
        return moment.at(lift);
    }

    /** Beyond the data, drag rises steeply. */
    double dragAt(double lift) {
        double beyond = Math.max(0, Math.max(lift - drag.last(), drag.first() - lift));
        return drag.at(lift) + 0.2 * beyond;
    }
}
