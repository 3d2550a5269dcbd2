package lehr.aircraft;

import java.util.Map;

/**
 * A control or a design variable in one flight condition.
 *
 * @param name its name
 * @param design whether it is a design variable
 * @param deflection its value. A surface turns by its gain times this, in degrees
 * @param derivatives those of CL, CD, CY, Cl, Cm and Cn for each unit of that value, in stability axes. As in AVL
 *     3.40 they leave out the change of the induced velocities
 * @param completeDerivatives the same with that change, which are the true slopes of the totals
 * @param hingeMoment over q Sref Cref, positive if it would raise the value; 0 for a design variable
 */
public record ControlEffect(
        String name,
        boolean design,
        double deflection,
        Map<String, Double> derivatives,
        Map<String, Double> completeDerivatives,
        double hingeMoment) {}
