package lehr.aircraft.internal.lattice;

import java.util.Arrays;
import java.util.function.Function;
import lehr.aircraft.internal.airfoil.MeanLine;

/** How one radian of a control changes each panel's normal. */
public final class NormalChange {
    /** Whether the two sides deflect alike. */
    final boolean symmetric;

    /** Whether it acts in a sideslip and a rotation too, as the modes of a trimmed aircraft need to match AVL's. */
    final boolean inEveryMotion;

    final Vector3[] byPanel;

    private NormalChange(Lattice lattice, boolean symmetric, boolean inEveryMotion) {
        this.symmetric = symmetric;
        this.inEveryMotion = inEveryMotion;
        byPanel = new Vector3[lattice.panels.size()];
        Arrays.fill(byPanel, Vector3.ZERO);
    }

    /** As in AVL: the panels behind the hinge of the control of this name turn. */
    public static NormalChange hinged(Lattice lattice, ControlSurfaces controls, String name, boolean symmetric) {
        NormalChange change = new NormalChange(lattice, symmetric, symmetric);
        for (ControlSurfaces.Turn turn : controls.turns()) {
            if (controls.variables().get(turn.variable()).name().equals(name)) {
                change.byPanel[turn.panel()] = controls.normalChange(turn).times(180 / Math.PI);
            }
        }
        return change;
    }

    /**
     * For too few panels to resolve a hinge: each strip gains a mean line, and its mirror image that or the opposite.
     */
    public static NormalChange cambered(Lattice lattice, Function<Strip, MeanLine> lines, boolean symmetric) {
        NormalChange change = new NormalChange(lattice, symmetric, false);
        int[] first = lattice.firstPanels();
        for (int index = 0; index < lattice.strips.size(); index++) {
            Strip strip = lattice.strips.get(index);
            MeanLine line = lines.apply(strip);
            for (int i = first[index]; i < first[index + 1]; i++) {
                Panel panel = lattice.panels.get(i);
                double angle = (strip.image() && !symmetric ? 1 : -1)
                        * line.slope((panel.control().x() - strip.centre().x()) / strip.chord());
                change.byPanel[i] = new Vector3(
                        angle, 0, -angle * panel.normal().x() * panel.normal().z());
            }
        }
        return change;
    }
}
