package lehr.aircraft.internal.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Which panels each control or design variable turns, and about what. Deflection is linear. Immutable. */
public final class ControlSurfaces {
    /** The most controls and design variables together. */
    public static final int MOST = 60;

    private final Lattice lattice;
    private final List<Variable> variables;
    private final List<Turn> turns = new ArrayList<>();

    /** A control or a design variable. */
    public record Variable(String name, boolean design) {
        static Variable of(SectionControl control) {
            return new Variable(control.name(), control.design());
        }
    }

    /**
     * What one unit of a variable does to one panel.
     *
     * @param rotation in degrees, along the axis
     * @param hinge a point of that axis
     * @param from the x/c at which the moving part of the strip starts
     * @param to where it ends
     */
    public record Turn(int variable, int strip, int panel, Vector3 rotation, Vector3 hinge, double from, double to) {}

    /** Finds them. */
    public ControlSurfaces(Lattice lattice) {
        this.lattice = lattice;
        variables = lattice.surfaces().stream()
                .flatMap(surface -> surface.stations().stream())
                .flatMap(station -> station.controls().stream())
                .map(Variable::of)
                .distinct()
                .sorted(Comparator.comparing(Variable::design))
                .toList();
        if (variables.size() > MOST) {
            throw new IllegalArgumentException(
                    "found " + variables.size() + " controls and design variables, past the limit of " + MOST);
        }
        int[] first = lattice.firstPanels();
        for (int strip = 0; strip < lattice.strips.size(); strip++) {
            for (int variable = 0; variable < variables.size(); variable++) {
                addTurns(variable, strip, first[strip]);
            }
        }
    }

    /** The controls in the order of their first sections, and then the design variables. */
    public List<Variable> variables() {
        return variables;
    }

    /** All of them, strip after strip. */
    public List<Turn> turns() {
        return Collections.unmodifiableList(turns);
    }

    /** The most degrees that one unit of a variable turns any panel; 0 if it turns none. */
    public double greatestGain(int variable) {
        return turns.stream()
                .filter(turn -> turn.variable == variable)
                .mapToDouble(turn -> turn.rotation.length())
                .max()
                .orElse(0);
    }

    /** How a panel's normal changes with one unit of the variable. */
    Vector3 normalChange(Turn turn) {
        return turn.rotation.cross(lattice.panels.get(turn.panel).normal()).times(Math.PI / 180);
    }

    private void addTurns(int variable, int index, int firstPanel) {
        Strip strip = lattice.strips.get(index);
        Surface surface = lattice.surface(strip);
        Surface.Station a = surface.stations().get(strip.station());
        Surface.Station b = surface.stations().get(strip.station() + 1);
        Optional<SectionControl> atA = find(a, variable);
        Optional<SectionControl> atB = find(b, variable);
        if (variables.get(variable).design && (atA.isPresent() || atB.isPresent())) {
            double ofB = strip.share() * b.chord() / strip.chord();
            double gain = (1 - ofB) * atA.map(SectionControl::gain).orElse(0.0)
                    + ofB * atB.map(SectionControl::gain).orElse(0.0);
            for (int i = firstPanel; i < firstPanel + surface.chordwise().count(); i++) {
                Vector3 bound =
                        lattice.panels.get(i).end().minus(lattice.panels.get(i).start());
                turns.add(new Turn(variable, index, i, bound.times(gain / strip.width()), strip.centre(), 0, 1));
            }
        } else if (atA.isPresent() && atB.isPresent()) {
            SectionControl first = atA.orElseThrow();
            SectionControl second = atB.orElseThrow();
            double distance =
                    (1 - strip.share()) * first.hinge() * a.chord() + strip.share() * second.hinge() * b.chord();
            Vector3 axis = first.axis().length() > 0
                    ? first.axis()
                    : b.leadingEdge()
                            .aft(Math.abs(second.hinge()) * b.chord())
                            .minus(a.leadingEdge().aft(Math.abs(first.hinge()) * a.chord()));
            Vector3 own = axis.unit().times(first.gain() + strip.share() * (second.gain() - first.gain()));
            Vector3 rotation = strip.image() ? own.mirrored(0).times(-first.imageSign()) : own;
            double from = Math.max(0, distance) / strip.chord();
            double to = distance < 0 ? -distance / strip.chord() : 1;
            for (int i = 0; i < surface.chordwise().count(); i++) {
                double front = surface.chordwise().panelEdge(i);
                double back = surface.chordwise().panelEdge(i + 1);
                double moving = (Math.min(back, to) - Math.max(front, from)) / (back - front);
                if (moving > 0) {
                    Vector3 hinge = strip.centre().aft(Math.abs(distance));
                    turns.add(new Turn(variable, index, firstPanel + i, rotation.times(moving), hinge, from, to));
                }
            }
        }
    }

    /** Of two lines for one variable, the later counts. */
    private Optional<SectionControl> find(Surface.Station station, int variable) {
        return station.controls().stream()
                .filter(control -> Variable.of(control).equals(variables.get(variable)))
                .reduce((earlier, later) -> later);
    }
}
