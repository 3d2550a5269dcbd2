package lehr.aircraft.internal.structure;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;

/** The weight and balance of the paper's aircraft, from each part's volume and its material's density. Immutable. */
public final class Masses {
    /** The radio's battery, receiver and servos lie behind the cargo, at this share of the pod's length. */
    private static final double SYSTEMS_PLACE = 0.72;

    private final Rules rules;
    private final Layout layout;
    private final List<MassItem> items = new ArrayList<>();
    private final MassBreakdown empty;

    /** Weighs an airframe. */
    public Masses(Airframe airframe, Rules rules) {
        this.rules = rules;
        layout = Layout.of(airframe, rules);
        Configuration configuration = layout.configuration();
        Pod pod = airframe.pod();
        Rules.Tubes tubes = rules.tubes();
        addSpar(airframe);
        addSurface("Wing ribs and skin", configuration.wing(), 0);
        addSurface(
                "Tailplane",
                configuration.tail(),
                airframe.tailSpar(tubes.tail()).mass(2 * airframe.tail().span()));
        addSurface(
                "Fin",
                configuration.vertical(),
                tubes.tail().mass(airframe.fin().span()));
        double boom = airframe.boomLength();
        addStructure("Tail boom", tubes.boom().mass(boom), layout.boom().middle(), new Vector3(boom, 0, 0));
        addStructure(
                "Fuselage",
                pod.wettedArea() * rules.get(Rule.FUSELAGE_WALL) * rules.get(Rule.FUSELAGE_DENSITY),
                new Vector3(pod.x(0.46), 0, pod.axis()),
                new Vector3(pod.length(), pod.width(), pod.depth()));
        double mount = airframe.design().get(Parameter.MOTOR_DISTANCE);
        addStructure(
                "Motor mount",
                tubes.boom().mass(mount),
                new Vector3(pod.nose() - mount / 2, 0, pod.axis()),
                Vector3.ZERO);
        // Two wheels lie near the cargo, and one under the nose.
        items.add(new MassItem(
                "Landing gear",
                tubes.gear().mass(airframe.legLength()) + 3 * rules.get(Rule.WHEEL_MASS),
                new Vector3((2 * pod.cargoCentre().x() + pod.nose()) / 3, 0, Math.max(0, pod.belly()) / 2),
                new Vector3(0, airframe.track(), 0)));
        items.add(new MassItem(
                "Engine",
                airframe.design().parts().engine().mass(),
                new Vector3(airframe.propeller() + Airframe.ENGINE_LENGTH / 2, 0, pod.axis())));
        items.add(new MassItem(
                "Radio and servos", rules.get(Rule.SYSTEMS_MASS), new Vector3(pod.x(SYSTEMS_PLACE), 0, pod.axis())));
        empty = new MassBreakdown(items);
    }

    /** The parts. */
    public List<MassItem> items() {
        return empty.items();
    }

    /** The empty mass. */
    public double empty() {
        return empty.mass();
    }

    /** The centre of gravity, with the bay loaded to this total mass. */
    public Vector3 centre(double total) {
        return loadedTo(Math.max(total, empty.mass())).centre();
    }

    /**
     * The parts and the payload that make this total. Below the empty mass the payload is negative, and moves nothing.
     */
    public MassBreakdown loadedTo(double total) {
        double payload = total - empty.mass();
        return empty.plus(
                payload > 0
                        ? new MassItem("Payload", payload, layout.fuselage().cargoCentre(), layout.bay())
                        : new MassItem("Payload", payload, empty.centre()));
    }

    private void addSpar(Airframe airframe) {
        Vector3 root = airframe.wing().root().at(Airframe.SPAR_LINE);
        Vector3 joint = airframe.wing().ribs().get(1).at(Airframe.SPAR_LINE);
        Vector3 tip = airframe.wing().tip().at(Airframe.SPAR_LINE);
        double inner = airframe.design().parts().spar().mass(2 * joint.y());
        double outer = airframe.outerSpar().mass(2 * tip.minus(joint).length());
        Vector3 ofOuter = new Vector3((joint.x() + tip.x()) / 2, 0, (joint.z() + tip.z()) / 2);
        addStructure(
                "Wing spar",
                inner + outer,
                root.plus(outer / (inner + outer), ofOuter.minus(root)),
                new Vector3(0, airframe.span(), 0));
    }

    private void addSurface(String name, LiftingSurface surface, double spar) {
        addStructure(
                name,
                BuiltUp.mass(surface, rules::get, rules.get(Rule.SHEET_THICKNESS)) + spar,
                surface.planform().centre(BuiltUp.CENTRE),
                surface.extent());
    }

    private void addStructure(String name, double mass, Vector3 centre, Vector3 extent) {
        items.add(new MassItem(name, (1 + rules.get(Rule.JOINT_SHARE)) * mass, centre, extent));
    }
}
