package lehr.aircraft.internal.aerodynamics;

import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/**
 * Parasite drag of everything but the wing and the tailplane, by the component build-up method: skin friction times
 * form factor times wetted area, and drag coefficients for bluff parts.
 */
final class ParasiteDrag {
    /** A round tube across the stream, below its drag crisis. */
    private static final double CYLINDER_CD = 1.1;
    /** An unfaired wheel and a bare engine, on their frontal areas. */
    private static final double WHEEL_CD = 0.5;

    private static final double ENGINE_CD = 0.8;
    private static final double WHEEL_WIDTH_SHARE = 0.2;
    /** For a section 9% thick. */
    private static final double FIN_FORM_FACTOR = 1.2;

    private static final double INTERFERENCE_FACTOR = 1.1;

    private ParasiteDrag() {}

    /** The total drag area: drag over dynamic pressure. */
    static double area(Airframe airframe, Rules rules, Air air, double speed) {
        double wheel = rules.get(Rule.WHEEL_DIAMETER);
        double gear = CYLINDER_CD * rules.tubes().gear().diameter() * airframe.legLength()
                + 3 * WHEEL_CD * WHEEL_WIDTH_SHARE * wheel * wheel;
        return inSlipstream(airframe, rules, air, speed)
                + INTERFERENCE_FACTOR * (gear + ENGINE_CD * Airframe.ENGINE_WIDTH * Airframe.ENGINE_WIDTH);
    }

    /** The drag area of the parts in the propeller's slipstream: the pod, the boom and the fin. */
    static double inSlipstream(Airframe airframe, Rules rules, Air air, double speed) {
        Pod pod = airframe.pod();
        double fineness = pod.length() / Math.sqrt(4 / Math.PI * pod.width() * pod.depth());
        // Hoerner's form factor of a streamlined body.
        double formFactor = 1 + 1.5 / (fineness * Math.sqrt(fineness)) + 7 / (fineness * fineness * fineness);
        double body = formFactor * pod.wettedArea() * skinFriction(air.reynolds(speed, pod.length()));
        double boom = Math.PI
                * rules.tubes().boom().diameter()
                * airframe.boomLength()
                * skinFriction(air.reynolds(speed, airframe.boomLength()));
        double fin = FIN_FORM_FACTOR
                * 2
                * airframe.fin().area()
                * skinFriction(air.reynolds(speed, airframe.fin().meanChord()));
        return INTERFERENCE_FACTOR * (body + boom + fin);
    }

    /**
     * The skin-friction coefficient of a turbulent flat plate (Prandtl). Turbulent, since these parts lie in the
     * slipstream.
     */
    private static double skinFriction(double reynolds) {
        return 0.074 * Math.pow(reynolds, -0.2);
    }
}
