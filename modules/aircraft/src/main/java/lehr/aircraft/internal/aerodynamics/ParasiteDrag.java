package lehr.aircraft.internal.aerodynamics;

import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.rules.Air;

/**
 * Parasite drag of everything but the wings and the tailplane, by the component build-up method: skin friction times
 * form factor times wetted area, and drag coefficients for bluff parts. Areas are drag over dynamic pressure.
 */
final class ParasiteDrag {
    /** A round tube across the stream, below its drag crisis. */
    private static final double CYLINDER_CD = 1.1;

    /** A streamlined strut and an unfaired wheel, on their frontal areas. */
    private static final double STRUT_CD = 0.3;

    private static final double WHEEL_CD = 0.5;
    private static final double WHEEL_WIDTH_SHARE = 0.2;

    /** For a section about a tenth thick. */
    private static final double SECTION_FORM_FACTOR = 1.2;

    private static final double INTERFERENCE_FACTOR = 1.1;

    private final Air air;
    private final double bluff;

    /** At a speed of 1 m/s. */
    private final double friction;

    private final double frictionInSlipstream;

    ParasiteDrag(Layout layout, Air air) {
        this.air = air;
        Configuration configuration = layout.configuration();
        Fuselage fuselage = layout.fuselage();
        double fineness = fuselage.length() / fuselage.diameter();
        // Hoerner's form factor of a streamlined body.
        double formFactor = 1 + 1.5 / (fineness * Math.sqrt(fineness)) + 7 / (fineness * fineness * fineness);
        Layout.Rod boom = layout.boom();
        friction = plate(formFactor * fuselage.wettedArea(), fuselage.length())
                + plate(Math.PI * boom.diameter() * boom.length(), boom.length())
                + configuration
                        .fin()
                        .map(fin -> plate(
                                SECTION_FORM_FACTOR * 2 * fin.area(),
                                fin.planform().meanChord()))
                        .orElse(0.0);
        Layout.Gear gear = layout.gear();
        double frontal = gear.dragFactor()
                * (CYLINDER_CD * gear.legDiameter() * gear.legLength()
                        + 3 * WHEEL_CD * WHEEL_WIDTH_SHARE * gear.wheelDiameter() * gear.wheelDiameter());
        for (Layout.Rod strut : layout.struts()) {
            frontal += STRUT_CD * strut.diameter() * strut.length();
        }
        double washed = 0;
        double chord = configuration.chord();
        for (Layout.Nacelle nacelle : layout.nacelles()) {
            frontal += nacelle.dragCoefficient() * nacelle.width() * nacelle.width();
            washed += nacelle.hub().y() == 0
                    ? friction
                    : plate(SECTION_FORM_FACTOR * 2 * chord * nacelle.propellerDiameter(), chord);
        }
        bluff = INTERFERENCE_FACTOR * frontal;
        frictionInSlipstream = washed;
    }

    double area(double speed) {
        return bluff + friction * Math.pow(speed, -0.2);
    }

    /** That of the parts behind the propellers: the fuselage, the boom and the fin, or a length of the wing. */
    double inSlipstream(double speed) {
        return frictionInSlipstream * Math.pow(speed, -0.2);
    }

    /** A turbulent flat plate (Prandtl), since these parts have joints or lie in a slipstream. */
    private double plate(double wettedArea, double length) {
        return INTERFERENCE_FACTOR * wettedArea * 0.074 * Math.pow(air.reynolds(1, length), -0.2);
    }
}
