package lehr.aircraft.internal.structure;

import java.util.List;
import lehr.aircraft.rules.Tube;

/**
 * Stresses and deflections of a cantilever, by Euler-Bernoulli beam theory and Saint-Venant torsion. It
 * holds for deflections up to about a tenth of the length, and ignores buckling and flutter. Bending and shear stress
 * are kept apart, with no combined (von Mises) criterion.
 *
 * @param bendingStress the greatest, in Pa
 * @param shearStress the greatest, from shear force and torque together
 * @param deflection at the tip
 * @param slope at the tip, in radians
 * @param twist at the tip, in radians
 */
public record Cantilever(double bendingStress, double shearStress, double deflection, double slope, double twist) {

    /**
     * A length of beam under uniformly distributed loads.
     *
     * @param length along the beam
     * @param force the total transverse load
     * @param torque the total torque about its axis
     */
    public record Segment(BeamSection section, double length, double force, double torque) {
        /** A length of tube. */
        public Segment(Tube tube, double length, double force, double torque) {
            this(BeamSection.of(tube), length, force, torque);
        }
    }

    /** A beam of these segments, from the root out, with a further force at its tip. */
    public static Cantilever of(List<Segment> segments, double tipForce) {
        double shear = tipForce;
        double moment = 0;
        double torque = 0;
        double outboard = 0;
        Cantilever sum = new Cantilever(0, 0, 0, 0, 0);
        for (int i = segments.size() - 1; i >= 0; i--) {
            Segment segment = segments.get(i);
            BeamSection section = segment.section();
            double length = segment.length();
            double middle = moment + shear * length / 2 + segment.force() * length / 8;
            double inner = moment + shear * length + segment.force() * length / 2;
            // The unit-load method. Simpson's rule is exact, as the moment is quadratic.
            double weight = length / (6 * section.bendingStiffness());
            double deflection =
                    weight * (moment * outboard + 4 * middle * (outboard + length / 2) + inner * (outboard + length));
            double slope = weight * (moment + 4 * middle + inner);
            double twist = (torque + segment.torque() / 2) * length / section.torsionalStiffness();
            moment = inner;
            shear += segment.force();
            torque += segment.torque();
            outboard += length;
            sum = new Cantilever(
                    Math.max(sum.bendingStress, Math.abs(moment) * section.stressPerMoment()),
                    Math.max(
                            sum.shearStress,
                            Math.abs(shear) * section.shearPerForce() + Math.abs(torque) * section.shearPerTorque()),
                    sum.deflection + deflection,
                    sum.slope + slope,
                    sum.twist + twist);
        }
        return sum;
    }
}
