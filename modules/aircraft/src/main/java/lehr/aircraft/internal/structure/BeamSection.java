package lehr.aircraft.internal.structure;

import lehr.aircraft.rules.Tube;

/**
 * What beam theory needs of a cross-section.
 *
 * @param bendingStiffness EI
 * @param torsionalStiffness GJ
 * @param stressPerMoment the greatest bending stress under a unit moment
 * @param shearPerForce the greatest shear stress under a unit shear force
 * @param shearPerTorque the same under a unit torque
 */
public record BeamSection(
        double bendingStiffness,
        double torsionalStiffness,
        double stressPerMoment,
        double shearPerForce,
        double shearPerTorque,
        double massPerLength) {
    /** A round tube's. */
    public static BeamSection of(Tube tube) {
        double inertia = tube.inertia();
        return new BeamSection(
                tube.material().stiffness() * inertia,
                2 * tube.material().shearStiffness() * inertia,
                tube.diameter() / (2 * inertia),
                2 / tube.area(),
                tube.diameter() / (4 * inertia),
                tube.mass(1));
    }

    /** Inside a closed skin of this GJ, which takes its share of any torque. */
    public BeamSection inside(double skin) {
        return new BeamSection(
                bendingStiffness,
                torsionalStiffness + skin,
                stressPerMoment,
                shearPerForce,
                shearPerTorque * torsionalStiffness / (torsionalStiffness + skin),
                massPerLength);
    }
}
