package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Each strip's lift coefficients at stall. They are its polar's or, without one, a rough estimate from its camber. A
 * deflected flap counts as camber in both.
 */
public final class SectionStall {
    /** The estimate: that of a symmetric section, plus this share of the camber's lift by thin-airfoil theory. */
    private static final double SYMMETRIC = 1.1;

    private static final double CAMBER_SHARE = 0.7;

    /** The limits of one strip, and whether its polar gave them. */
    public record Limits(double least, double most, boolean given) {}

    private SectionStall() {}

    /** Strip by strip, at these values of the controls. */
    public static List<Limits> of(Lattice lattice, ControlSurfaces controls, double[] values) {
        double[] flaps = new double[lattice.strips.size()];
        int[] first = lattice.firstPanels();
        for (ControlSurfaces.Turn turn : controls.turns()) {
            if (turn.from() > 0) {
                Spacing chordwise =
                        lattice.surface(lattice.strips.get(turn.strip())).chordwise();
                flaps[turn.strip()] += values[turn.variable()]
                        * controls.normalChange(turn).x()
                        * liftPerRadian(chordwise, turn.panel() - first[turn.strip()]);
            }
        }
        return IntStream.range(0, flaps.length)
                .mapToObj(i -> {
                    Strip strip = lattice.strips.get(i);
                    DragPolar polar = lattice.polar(strip);
                    double shift = CAMBER_SHARE * (flaps[i] + (polar.isGiven() ? 0 : camberLift(lattice, strip)));
                    return polar.isGiven()
                            ? new Limits(polar.leastLift() + shift, polar.mostLift() + shift, true)
                            : new Limits(shift - SYMMETRIC, shift + SYMMETRIC, false);
                })
                .toList();
    }

    private static double camberLift(Lattice lattice, Strip strip) {
        List<Surface.Station> stations = lattice.surface(strip).stations();
        Spacing steps = new Spacing(24, 1);
        double lift = 0;
        for (int i = 0; i < steps.count(); i++) {
            double x = (steps.panelEdge(i) + steps.panelEdge(i + 1)) / 2;
            lift -= liftPerRadian(steps, i)
                    * ((1 - strip.share())
                                    * stations.get(strip.station()).meanLine().slope(x)
                            + strip.share()
                                    * stations.get(strip.station() + 1)
                                            .meanLine()
                                            .slope(x));
        }
        return lift;
    }

    /** What tilting one panel adds to a section's lift, by thin-airfoil theory (Glauert, 1927). */
    private static double liftPerRadian(Spacing chordwise, int panel) {
        double front = Math.acos(1 - 2 * chordwise.panelEdge(panel));
        double back = Math.acos(1 - 2 * chordwise.panelEdge(panel + 1));
        return 2 * (back - Math.sin(back) - front + Math.sin(front));
    }
}
