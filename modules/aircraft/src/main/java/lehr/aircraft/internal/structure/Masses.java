package lehr.aircraft.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/**
 * Weight and balance: each part's mass, from its volume and its material's density, and its centre of gravity.
 * Immutable.
 */
public final class Masses {
    /** Lightening holes leave this share of a rib. */
    private static final double SOLID_RIB = 0.7;
    /** A section's perimeter over its chord. */
    private static final double PERIMETER = 2.06;
    /** The centre of a built-up surface's mass, as a share of the chord. */
    private static final double BUILT_UP_CENTRE = 0.4;
    /** The area of a section 9% thick, over its chord squared. */
    private static final double FIN_SECTION_AREA = 0.062;
    /** The radio's battery, receiver and servos lie behind the cargo, at this share of the pod's length. */
    private static final double SYSTEMS_PLACE = 0.72;

    /** One part. */
    public record Item(String name, double mass, Vector3 centre) {}

    private final Rules rules;
    private final List<Item> items = new ArrayList<>();
    private final Vector3 cargo;
    private final double empty;
    private final Vector3 moment;

    /** Weighs an airframe. */
    public Masses(Airframe airframe, Rules rules) {
        this.rules = rules;
        Parts parts = airframe.design().parts();
        Pod pod = airframe.pod();

        cargo = pod.cargoCentre();
        addSpar(airframe);
        addStructure(
                "Wing ribs and skin",
                2 * builtUp(airframe.wing(), parts.wingAirfoil().shape().area()),
                airframe.wing().centre(BUILT_UP_CENTRE));
        addStructure(
                "Tailplane",
                2 * builtUp(airframe.tail(), parts.tailAirfoil().shape().area())
                        + airframe.tailSpar(rules.tubes().tail())
                                .mass(2 * airframe.tail().span()),
                airframe.tail().centre(BUILT_UP_CENTRE));
        addStructure(
                "Fin",
                builtUp(airframe.fin(), FIN_SECTION_AREA)
                        + rules.tubes().tail().mass(airframe.fin().span()),
                airframe.fin().centre(BUILT_UP_CENTRE));
        addStructure(
                "Tail boom",
                rules.tubes().boom().mass(airframe.boomLength()),
                between(airframe.boomRoot(), airframe.tail().root().at(Airframe.SPAR_LINE)));
        addStructure(
                "Fuselage",
                pod.wettedArea() * rules.get(Rule.FUSELAGE_WALL) * rules.get(Rule.FUSELAGE_DENSITY),
                new Vector3(pod.x(0.46), 0, pod.axis()));
        double mount = airframe.design().get(Parameter.MOTOR_DISTANCE);
        addStructure(
                "Motor mount", rules.tubes().boom().mass(mount), new Vector3(pod.nose() - mount / 2, 0, pod.axis()));
        // Two wheels lie near the cargo, and one under the nose.
        items.add(new Item(
                "Landing gear",
                rules.tubes().gear().mass(airframe.legLength()) + 3 * rules.get(Rule.WHEEL_MASS),
                new Vector3((2 * cargo.x() + pod.nose()) / 3, 0, Math.max(0, pod.belly()) / 2)));
        items.add(new Item(
                "Engine",
                parts.engine().mass(),
                new Vector3(airframe.propeller() + Airframe.ENGINE_LENGTH / 2, 0, pod.axis())));
        items.add(new Item(
                "Radio and servos", rules.get(Rule.SYSTEMS_MASS), new Vector3(pod.x(SYSTEMS_PLACE), 0, pod.axis())));
        double sum = 0;
        Vector3 first = Vector3.ZERO;
        for (Item item : items) {
            sum += item.mass();
            first = first.plus(item.mass(), item.centre());
        }
        empty = sum;
        moment = first;
    }

    /** The parts. */
    public List<Item> items() {
        return Collections.unmodifiableList(items);
    }

    /** The empty mass. */
    public double empty() {
        return empty;
    }

    /** The centre of gravity, with the bay loaded to this total mass. */
    public Vector3 centre(double total) {
        double payload = Math.max(0, total - empty);
        return Vector3.ZERO.plus(1 / (empty + payload), moment.plus(payload, cargo));
    }

    private void addSpar(Airframe airframe) {
        Vector3 root = airframe.wing().root().at(Airframe.SPAR_LINE);
        Vector3 joint = airframe.wing().ribs().get(1).at(Airframe.SPAR_LINE);
        Vector3 tip = airframe.wing().tip().at(Airframe.SPAR_LINE);
        double inner = airframe.design().parts().spar().mass(2 * joint.y());
        double outer = airframe.outerSpar().mass(2 * Math.sqrt(tip.minus(joint).dot(tip.minus(joint))));
        addStructure(
                "Wing spar",
                inner + outer,
                root.plus(outer / (inner + outer), between(joint, tip).minus(root)));
    }

    /** Ribs, sheeting and covering. */
    private double builtUp(Planform planform, double sectionArea) {
        double ribs = SOLID_RIB
                * sectionArea
                * planform.meanChord()
                * rules.get(Rule.RIB_THICKNESS)
                / rules.get(Rule.RIB_PITCH);
        double sheeting = PERIMETER * rules.get(Rule.SHEETED_SHARE) * rules.get(Rule.SHEET_THICKNESS);
        return planform.area()
                * (rules.get(Rule.BALSA_DENSITY) * (ribs + sheeting) + PERIMETER * rules.get(Rule.COVERING));
    }

    private void addStructure(String name, double mass, Vector3 centre) {
        items.add(new Item(name, (1 + rules.get(Rule.JOINT_SHARE)) * mass, centre));
    }

    /** Midway, and in the plane of symmetry. */
    private static Vector3 between(Vector3 a, Vector3 b) {
        return new Vector3((a.x() + b.x()) / 2, 0, (a.z() + b.z()) / 2);
    }
}
