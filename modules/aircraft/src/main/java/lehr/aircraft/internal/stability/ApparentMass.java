package lehr.aircraft.internal.stability;

import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * The mass and inertia of the air that moves with the surfaces, by strip theory: each strip carries the cylinder of air
 * round its chord. As in AVL, the arms are taken from the geometry's origin, and bodies add nothing.
 *
 * @param mass along each direction
 * @param inertia about each
 */
record ApparentMass(Tensor mass, Tensor inertia) {
    static ApparentMass of(Lattice lattice, MassProperties aircraft) {
        double unit = aircraft.units().geometry();
        Tensor mass = Tensor.ZERO;
        Tensor inertia = Tensor.ZERO;
        for (Strip strip : lattice.strips()) {
            if (lattice.isLoaded(strip)) {
                Vector3 midChord = strip.end()
                        .aft(strip.endChord() / 2)
                        .minus(strip.start().aft(strip.startChord() / 2))
                        .unit();
                double across = unit * strip.chord() * midChord.acrossStream();
                double own = aircraft.density() * Math.PI / 4 * across * strip.chord() * strip.width() * unit * unit;
                Vector3 arm = strip.centre().aft(strip.chord() / 2).times(unit);
                mass = mass.plus(own, Tensor.outer(strip.normal()));
                inertia = inertia.plus(own, Tensor.outer(arm.cross(strip.normal())))
                        .plus(own * across * across / 64, Tensor.outer(midChord));
            }
        }
        return new ApparentMass(mass, inertia);
    }
}
