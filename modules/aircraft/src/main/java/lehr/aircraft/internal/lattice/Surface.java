package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import lehr.aircraft.internal.airfoil.MeanLine;

/**
 * A lifting surface, lofted straight between its stations.
 *
 * @param name its name
 * @param component surfaces that touch should share one; between components, vortices have a finite core
 * @param chordwise panels along the chord
 * @param spanwise strips over the whole span; if empty, each station gives those up to the next
 * @param mirror the y of the plane that it has a mirror image in, if any
 * @param stations two or more, along the span
 * @param exemptions what it lacks of an ordinary surface
 */
public record Surface(
        String name,
        int component,
        Spacing chordwise,
        Optional<Spacing> spanwise,
        OptionalDouble mirror,
        List<Station> stations,
        Set<Exemption> exemptions) {
    /** AVL's keywords for surfaces that stand for something else, such as a fuselage or a wind tunnel's floor. */
    public enum Exemption {
        /** It sheds no wake: each strip's circulations sum to zero. */
        NOWAKE,

        /** It feels neither the free stream nor the rotation, only induced flow. */
        NOALBE,

        /** Its loads are left out of the totals. */
        NOLOAD
    }

    /**
     * One section. As in AVL, incidence and camber tilt the panels' normals and leave the panels flat.
     *
     * @param leadingEdge where it starts
     * @param chord its length along x
     * @param incidence nose up
     * @param meanLine its camber
     * @param liftSlope its lift slope over 2 pi
     * @param strips those up to the next station
     * @param controls its controls and design variables
     * @param polar its profile drag
     */
    public record Station(
            Vector3 leadingEdge,
            double chord,
            double incidence,
            MeanLine meanLine,
            double liftSlope,
            Optional<Spacing> strips,
            List<SectionControl> controls,
            DragPolar polar) {
        /** One with no control and no profile drag. */
        public Station(
                Vector3 leadingEdge,
                double chord,
                double incidence,
                MeanLine meanLine,
                double liftSlope,
                Optional<Spacing> strips) {
            this(leadingEdge, chord, incidence, meanLine, liftSlope, strips, List.of(), DragPolar.NONE);
        }
    }

    /** Checks that it can be divided into panels. */
    public Surface {
        stations = List.copyOf(stations);
        if (stations.size() < 2) {
            throw new IllegalArgumentException(
                    "surface " + name + " has " + stations.size() + " sections, expected 2 or more");
        }
        boolean anyArea = false;
        boolean anyStrips = spanwise.isPresent();
        for (int i = 1; i < stations.size(); i++) {
            boolean area = haveArea(stations.get(i - 1), stations.get(i));
            anyArea |= area;
            anyStrips |= area && stations.get(i - 1).strips().isPresent();
        }
        if (!anyArea || !anyStrips) {
            throw new IllegalArgumentException("surface " + name
                    + (anyArea ? " has no Nspan and Sspace, nor have its sections" : " has no area between sections"));
        }
    }

    /** An ordinary surface. */
    public Surface(
            String name,
            int component,
            Spacing chordwise,
            Optional<Spacing> spanwise,
            OptionalDouble mirror,
            List<Station> stations) {
        this(name, component, chordwise, spanwise, mirror, stations, Set.of());
    }

    /** Whether the area after a station has no strips. */
    public boolean hasGapAfter(int station) {
        return spanwise.isEmpty()
                && stations.get(station).strips().isEmpty()
                && haveArea(stations.get(station), stations.get(station + 1));
    }

    /** The edges and control points of the strips after a station, alternating, as shares of the way to the next. */
    double[] division(int station) {
        if (!haveArea(stations.get(station), stations.get(station + 1)) || hasGapAfter(station)) {
            return new double[0];
        }
        if (spanwise.isEmpty()) {
            Spacing own = stations.get(station).strips().orElseThrow();
            return IntStream.rangeClosed(0, 2 * own.count())
                    .mapToDouble(i -> own.alongSpan(i / 2.0))
                    .toArray();
        }
        Spacing whole = spanwise.get();
        int first = nearestEdge(whole, station);
        int last = nearestEdge(whole, station + 1);
        if (last == first) {
            throw new IllegalArgumentException(
                    "surface " + name + " has too few strips to put an edge on section " + (station + 2));
        }
        double start = whole.alongSpan(first);
        return IntStream.rangeClosed(2 * first, 2 * last)
                .mapToDouble(i -> (whole.alongSpan(i / 2.0) - start) / (whole.alongSpan(last) - start))
                .toArray();
    }

    /** Two stations at one place along the span make a step in the chord, the camber or the controls. */
    private static boolean haveArea(Station before, Station after) {
        return after.leadingEdge().minus(before.leadingEdge()).acrossStream() > 0 && before.chord() + after.chord() > 0;
    }

    private int nearestEdge(Spacing whole, int station) {
        double share = spanTo(station) / spanTo(stations.size() - 1);
        int edge = 0;
        while (edge < whole.count()
                && Math.abs(whole.alongSpan(edge + 1) - share) < Math.abs(whole.alongSpan(edge) - share)) {
            edge++;
        }
        return edge;
    }

    private double spanTo(int station) {
        return IntStream.range(0, station)
                .mapToDouble(i -> stations.get(i + 1)
                        .leadingEdge()
                        .minus(stations.get(i).leadingEdge())
                        .acrossStream())
                .sum();
    }
}
