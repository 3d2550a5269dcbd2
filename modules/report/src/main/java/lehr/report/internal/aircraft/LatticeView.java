package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.aircraft.internal.lattice.Body;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.report.internal.drawing.TurnableView;

/** A lattice's strips, control surfaces and bodies, in a view that can be turned. */
final class LatticeView {
    private static final int SURFACE = 0xb5d7f0;
    private static final int UNLOADED = 0xd9dee5;
    private static final int CONTROL = 0xf5a55a;
    private static final int BODY = 0xc3c9d1;

    /** The sides of a body's section. */
    private static final int ROUND = 12;

    /** For each colour, four corners a quadrilateral. */
    private final Map<Integer, List<Vector3>> corners = new LinkedHashMap<>();

    private LatticeView() {}

    static TurnableView of(Lattice lattice) {
        LatticeView drawn = new LatticeView();
        ControlSurfaces controls = new ControlSurfaces(lattice);
        double[] front = new double[lattice.strips().size()];
        double[] back = new double[front.length];
        Arrays.fill(back, 1);
        for (ControlSurfaces.Turn turn : controls.turns()) {
            if (!controls.variables().get(turn.variable()).design()) {
                boolean leading = turn.to() < 1;
                front[turn.strip()] = Math.max(front[turn.strip()], leading ? turn.to() : 0);
                back[turn.strip()] = Math.min(back[turn.strip()], leading ? 1 : turn.from());
            }
        }
        for (int i = 0; i < front.length; i++) {
            Strip strip = lattice.strips().get(i);
            drawn.addPart(strip, 0, Math.min(front[i], back[i]), CONTROL);
            drawn.addPart(strip, front[i], back[i], lattice.isLoaded(strip) ? SURFACE : UNLOADED);
            drawn.addPart(strip, back[i], 1, CONTROL);
        }
        lattice.bodies().forEach(drawn::addBody);
        TurnableView view = new TurnableView().from(-0.9, 0.5);
        drawn.corners.forEach((colour, points) -> view.triangles(
                points.stream()
                        .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                        .toArray(),
                IntStream.range(0, points.size() / 4)
                        .flatMap(i -> IntStream.of(0, 1, 2, 0, 2, 3).map(corner -> 4 * i + corner))
                        .toArray(),
                colour));
        return view;
    }

    private void addPart(Strip strip, double from, double to, int colour) {
        if (to > from) {
            add(
                    colour,
                    strip.start().aft(from * strip.startChord()),
                    strip.end().aft(from * strip.endChord()),
                    strip.end().aft(to * strip.endChord()),
                    strip.start().aft(to * strip.startChord()));
        }
    }

    private void addBody(Body body) {
        for (int i = 0; i + 1 < body.axis().size(); i++) {
            for (int side = 0; side < ROUND; side++) {
                add(
                        BODY,
                        rim(body, i, side),
                        rim(body, i, side + 1),
                        rim(body, i + 1, side + 1),
                        rim(body, i + 1, side));
            }
        }
    }

    private static Vector3 rim(Body body, int section, int side) {
        double angle = 2 * Math.PI * side / ROUND;
        return body.axis()
                .get(section)
                .plus(body.radii().get(section), new Vector3(0, Math.cos(angle), Math.sin(angle)));
    }

    private void add(int colour, Vector3... quadrilateral) {
        corners.computeIfAbsent(colour, unused -> new ArrayList<>()).addAll(List.of(quadrilateral));
    }
}
