package lehr.aircraft.geometry.internal;

import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A wing of two panels a side: a flat inner one with a straight quarter-chord line, and an outer one with sweep,
 * dihedral and washout.
 *
 * @param area as seen from above
 * @param innerShare of the span
 */
public record WingShape(
        double span,
        double area,
        double innerShare,
        double innerTaper,
        double outerTaper,
        double sweep,
        double dihedral,
        double washout) {
    /** Its right half, with the root's leading edge at this x and z. */
    public Planform at(double x, double z, double incidence) {
        double half = span / 2;
        double tip = innerTaper * outerTaper;
        double root = area / (half * (innerShare * (1 + innerTaper) + (1 - innerShare) * (innerTaper + tip)));
        double outer = (1 - innerShare) * half;
        return new Planform(List.of(
                new Planform.Rib(new Vector3(x, 0, z), root, incidence),
                new Planform.Rib(
                        new Vector3(x + Airframe.SPAR_LINE * root * (1 - innerTaper), innerShare * half, z),
                        root * innerTaper,
                        incidence),
                new Planform.Rib(
                        new Vector3(
                                x + Airframe.SPAR_LINE * root * (1 - tip) + outer * Math.tan(sweep),
                                half,
                                z + outer * Math.tan(dihedral)),
                        root * tip,
                        incidence - washout)));
    }
}
