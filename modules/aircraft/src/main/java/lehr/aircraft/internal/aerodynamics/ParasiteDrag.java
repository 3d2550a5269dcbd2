package lehr.aircraft.internal.aerodynamics;

import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/** The drag of everything but the wing and the tailplane, built up part by part. */
final class ParasiteDrag {
    /** A round tube across the stream, below its drag crisis. */
    private static final double CYLINDER = 1.1;
    /** An unfaired wheel and a bare engine, on their frontal areas. */
    private static final double WHEEL = 0.5;

    private static final double ENGINE = 0.8;
    private static final double WHEEL_WIDTH_SHARE = 0.2;
    /** A section 9% thick. */
    private static final double FIN_FORM = 1.2;

    private static final double INTERFERENCE = 1.1;

    private ParasiteDrag() {}

    /** All of it. */
    static double area(Airframe airframe, Rules rules, Air air, double speed) {
        double wheel = rules.get(Rule.WHEEL_DIAMETER);
        double gear = CYLINDER * rules.tubes().gear().diameter() * airframe.legLength()
                + 3 * WHEEL * WHEEL_WIDTH_SHARE * wheel * wheel;
        return inSlipstream(airframe, rules, air, speed)
                + INTERFERENCE * (gear + ENGINE * Airframe.ENGINE_WIDTH * Airframe.ENGINE_WIDTH);
    }

    /** That of the pod, the boom and the fin. */
    static double inSlipstream(Airframe airframe, Rules rules, Air air, double speed) {
        Pod pod = airframe.pod();
        double fineness = pod.length() / Math.sqrt(4 / Math.PI * pod.width() * pod.depth());
        // Hoerner's form factor of a streamlined body.
        double form = 1 + 1.5 / (fineness * Math.sqrt(fineness)) + 7 / (fineness * fineness * fineness);
        double body = form * pod.wettedArea() * friction(air.reynolds(speed, pod.length()));
        double boom = Math.PI
                * rules.tubes().boom().diameter()
                * airframe.boomLength()
                * friction(air.reynolds(speed, airframe.boomLength()));
        double fin = FIN_FORM
                * 2
                * airframe.fin().area()
                * friction(air.reynolds(speed, airframe.fin().meanChord()));
        return INTERFERENCE * (body + boom + fin);
    }

    /** Prandtl's turbulent flat plate, since these parts lie in the slipstream. */
    private static double friction(double reynolds) {
        return 0.074 * Math.pow(reynolds, -0.2);
    }
}
