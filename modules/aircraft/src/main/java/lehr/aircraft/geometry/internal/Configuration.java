package lehr.aircraft.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lehr.aircraft.geometry.Planform;

/**
 * The parts that the vortex lattice sees. Two equal configurations have the same lattice.
 *
 * @param wings one, or the lower and the upper
 * @param fin none with a V tail
 */
public record Configuration(
        List<LiftingSurface> wings, LiftingSurface tail, Optional<LiftingSurface> fin, Fuselage fuselage) {
    /** The wings, the tail and any fin, in that order. */
    public List<LiftingSurface> surfaces() {
        List<LiftingSurface> all = new ArrayList<>(wings);
        all.add(tail);
        fin.ifPresent(all::add);
        return all;
    }

    /** The first wing. */
    public LiftingSurface wing() {
        return wings.get(0);
    }

    /** The wings' area as seen from above. */
    public double area() {
        double sum = 0;
        List<Planform.Rib> ribs = wing().planform().ribs();
        for (int i = 1; i < ribs.size(); i++) {
            sum += (ribs.get(i).chord() + ribs.get(i - 1).chord())
                    * (ribs.get(i).leadingEdge().y()
                            - ribs.get(i - 1).leadingEdge().y());
        }
        return wings.size() * sum;
    }

    public double span() {
        return wing().span();
    }

    /** A wing's mean aerodynamic chord. */
    public double chord() {
        return wing().planform().meanChord();
    }

    /** The tail's area that acts in pitch: times the squared cosine of its dihedral (Purser and Campbell, NACA 823). */
    public double horizontalArea() {
        double cosine = tail.span() / (2 * tail.planform().span());
        return tail.area() * cosine * cosine;
    }

    /** The area that acts in yaw. */
    public double verticalArea() {
        return fin.isPresent() ? fin.get().area() : tail.area() - horizontalArea();
    }

    /** The surface that carries the rudder. */
    public LiftingSurface vertical() {
        return fin.orElse(tail);
    }

    /** Whether the wings have flaps. */
    public boolean hasFlaps() {
        return wing().control(Control.Kind.FLAP).isPresent();
    }
}
