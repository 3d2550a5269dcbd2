package lehr.aircraft.internal.assessment;

import static lehr.aircraft.internal.competition.AirframeParameter.DESIGN_PAYLOAD;
import static lehr.aircraft.internal.competition.AirframeParameter.DIVE_SPEED;
import static lehr.aircraft.internal.competition.AirframeParameter.LOAD_FACTOR;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_SHEETING;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.propulsion.Motor;
import lehr.aircraft.internal.structure.BuiltUp;
import lehr.aircraft.internal.structure.FlightLoads;
import lehr.aircraft.internal.structure.MassBreakdown;
import lehr.aircraft.internal.structure.MassItem;
import lehr.aircraft.internal.structure.Spar;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Material;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Tube;

/**
 * A candidate's parts and their masses, without battery, propellers and cargo. The tail's spars and the legs are fully
 * stressed at the design loads. The constants are estimates for hobby parts.
 */
final class Weights {
    /** A wing joint weighs as much as this length of the spar, and this much more for ribs and bolts. */
    private static final double JOINER_LENGTH = 0.15;

    private static final double JOINT_FITTINGS = 0.025;

    /** The least mass of a metre of a tail's spar, with its trailing edge and hinges. */
    private static final double LIGHTEST_SPAR = 0.025;

    /** A fin that carries the tailplane needs this much more skin to be stiff enough. */
    private static final double T_FIN_FACTOR = 1.5;

    /** A leg is a tube with a wall of a tenth of its diameter d: its area over d², and its section modulus over d³. */
    private static final double LEG_AREA = 0.283;

    private static final double LEG_MODULUS = 0.058;

    /** The backward force on a wheel in a landing, as a share of the upward one. */
    private static final double WHEEL_DRAG = 0.3;

    private static final double CONTROLLER_MASS = 0.015;
    private static final double CONTROLLER_PER_AMPERE = 0.0008;
    private static final double MOUNT_SHARE = 0.2;
    private static final double CABLE_PER_METRE = 0.05;

    /** A servo's kilograms for each newton metre of hinge moment, with a reserve. */
    private static final double SERVO_PER_MOMENT = 0.06;

    private static final double HINGE_COEFFICIENT = 0.2;
    private static final double STRUT_PER_DIAMETER_SQUARED = 200;

    /** The groups that formulas can name. */
    enum Group {
        WING,
        TAIL,
        FUSELAGE,
        GEAR,
        PROPULSION,
        SYSTEMS
    }

    final List<MassItem> items = new ArrayList<>();
    final Map<Group, Double> groups = new EnumMap<>(Group.class);
    final double legDiameter;
    private final RuleSet rules;
    private final Terms terms;
    private final Candidate candidate;
    private final Components parts;
    private final Geometry geometry;
    private final Configuration configuration;

    Weights(
            RuleSet rules,
            Candidate candidate,
            Geometry geometry,
            WingStructure wing,
            ToDoubleFunction<Expression> formulas) {
        this.rules = rules;
        this.candidate = candidate;
        this.geometry = geometry;
        terms = rules.terms();
        parts = candidate.parts;
        configuration = geometry.configuration;
        addWings(wing);
        addFuselage();
        addMotors();
        addSystems();
        rules.addedMasses().forEach(added -> add(added, Math.max(0, formulas.applyAsDouble(added.mass()))));
        // The tail and the gear are a tenth of the rest, and are left out of their own loads.
        double weight = Air.GRAVITY
                * (new MassBreakdown(items).mass() + candidate.get(DESIGN_PAYLOAD) + parts.ofBatteries(Battery::mass));
        addTail(weight);
        legDiameter = addGear(weight);
    }

    private void addWings(WingStructure structure) {
        double spar = structure.mass();
        double joints = (parts.wingPieces() - 1) * (JOINT_FITTINGS + JOINER_LENGTH * spar / configuration.span());
        for (LiftingSurface wing : configuration.wings()) {
            Planform planform = wing.planform();
            built(Group.WING, wing.name() + " spar", spar + joints, planform.centre(Airframe.SPAR_LINE), wing.extent());
            built(
                    Group.WING,
                    wing.name() + " ribs and skin",
                    BuiltUp.mass(wing, terms::get, candidate.get(WING_SHEETING)),
                    planform.centre(BuiltUp.CENTRE),
                    wing.extent());
        }
        if (!geometry.struts.isEmpty()) {
            Layout.Rod strut = geometry.struts.get(0);
            built(
                    Group.WING,
                    "Struts",
                    geometry.struts.size()
                            * STRUT_PER_DIAMETER_SQUARED
                            * Math.pow(strut.diameter(), 2)
                            * strut.length(),
                    new Vector3(strut.middle().x(), 0, strut.middle().z()),
                    new Vector3(0, 0, strut.length()));
        }
    }

    private void addFuselage() {
        Fuselage fuselage = configuration.fuselage();
        double skin = fuselage.wettedArea() * terms.get(Rule.FUSELAGE_WALL) * terms.get(Rule.FUSELAGE_DENSITY);
        built(
                Group.FUSELAGE,
                "Fuselage",
                skin + terms.get(MissionRule.CARGO_SUPPORT) * candidate.get(DESIGN_PAYLOAD),
                new Vector3((fuselage.x(0.25) + fuselage.x(2.65)) / 2, 0, fuselage.axis()),
                new Vector3(fuselage.length(), fuselage.width(), fuselage.depth()));
        Layout.Rod boom = geometry.boom;
        built(
                Group.FUSELAGE,
                "Tail boom",
                boomTube().mass(boom.length()),
                boom.middle(),
                new Vector3(boom.length(), 0, 0));
    }

    Tube boomTube() {
        return Spar.sizedTube(rules.boomMaterial(), geometry.boom.diameter(), terms.get(MissionRule.MIN_GAUGE));
    }

    private void addMotors() {
        Motor motor = parts.motor();
        double amperes = Math.min(motor.maxCurrent(), terms.get(MissionRule.MAX_CURRENT) / parts.motors());
        double mass =
                parts.motors() * ((1 + MOUNT_SHARE) * motor.mass() + CONTROLLER_MASS + CONTROLLER_PER_AMPERE * amperes);
        for (Layout.Nacelle nacelle : geometry.nacelles) {
            mass += CABLE_PER_METRE * Math.abs(nacelle.hub().y());
        }
        add(Group.PROPULSION, atNacelles("Motors, mounts and controllers", mass, motor.diameter()));
    }

    /** A mass that is shared among the motors' places, this far behind the propellers. */
    MassItem atNacelles(String name, double mass, double behind) {
        Vector3 sum = Vector3.ZERO;
        for (Layout.Nacelle nacelle : geometry.nacelles) {
            Vector3 hub = nacelle.hub();
            sum = sum.plus(1.0 / parts.motors(), new Vector3(hub.x() + behind, hub.y() * hub.y(), hub.z()));
        }
        return new MassItem(name, mass, new Vector3(sum.x(), 0, sum.z()), new Vector3(0, Math.sqrt(12 * sum.y()), 0));
    }

    private void addSystems() {
        Fuselage fuselage = configuration.fuselage();
        LiftingSurface wing = configuration.wing();
        add(
                Group.SYSTEMS,
                new MassItem(
                        "Radio", terms.get(MissionRule.RADIO_MASS), new Vector3(fuselage.x(2), 0, fuselage.axis())));
        add(
                Group.SYSTEMS,
                new MassItem(
                        "Wing servos",
                        parts.wings() * servos(wing, 2),
                        wing.planform().centre(0.5),
                        wing.extent()));
        double tail = servos(configuration.tail(), 1)
                + configuration.fin().map(fin -> servos(fin, 1)).orElse(0.0);
        add(Group.SYSTEMS, new MassItem("Tail servos", tail, geometry.boom.to()));
    }

    /** This many for each control, which hold their hinge moments at the dive speed. */
    private double servos(LiftingSurface surface, int count) {
        double pressure = Air.SEA_LEVEL_DENSITY * Math.pow(candidate.get(DIVE_SPEED), 2) / 2;
        double sum = 0;
        for (Control control : surface.controls()) {
            double share = control.chordShare();
            double moment = pressure
                    * HINGE_COEFFICIENT
                    * share
                    * share
                    * surface.area()
                    * control.coverage(0, 1)
                    * surface.planform().meanChord();
            sum += count * terms.get(MissionRule.SERVO_MASS) + SERVO_PER_MOMENT * moment;
        }
        return sum;
    }

    private void add(RuleSet.AddedMass added, double mass) {
        Fuselage fuselage = configuration.fuselage();
        Vector3 place = switch (added.place()) {
            case WING -> configuration.wing().planform().centre(BuiltUp.CENTRE);
            case BAY -> fuselage.cargoCentre();
            case NOSE -> new Vector3(fuselage.x(0.3), 0, fuselage.axis());
            case TAIL -> geometry.boom.to();
        };
        items.add(new MassItem(added.name(), mass, place));
    }

    /** At the speed at which the wing stalls under the limit load, the tail is at its own stall. */
    private void addTail(double weight) {
        double pressure = candidate.get(LOAD_FACTOR)
                * weight
                / (configuration.area() * parts.wingAirfoil().typicalMaximumLift());
        LiftingSurface tail = configuration.tail();
        double half = pressure * parts.tailAirfoil().typicalMaximumLift() * tail.area() / 2;
        addSurface("Tailplane", tail, 2 * capsMass(tail, half * tail.planform().span() / 2), 1);
        configuration.fin().ifPresent(fin -> {
            boolean carries = parts.tail() == Components.Tail.T;
            double moment = pressure
                            * FlightLoads.FIN_LIFT_COEFFICIENT
                            * fin.area()
                            * fin.planform().span()
                            / 2
                    + (carries ? FlightLoads.ASYMMETRY * half * tail.planform().span() / 2 : 0);
            addSurface("Fin", fin, capsMass(fin, moment), carries ? T_FIN_FACTOR : 1);
        });
    }

    /** Two caps that taper to half, at the stress that both strength and the tip's deflection allow. */
    private double capsMass(LiftingSurface surface, double moment) {
        Material material = parts.spar().material();
        double length = surface.planform().span();
        double depth = surface.sparRoom(surface.planform().root().chord());
        double perStress = Math.hypot(
                terms.get(Rule.SAFETY_FACTOR) / material.strength(),
                length / (terms.get(Rule.TIP_DEFLECTION) * material.stiffness() * depth));
        return length * (LIGHTEST_SPAR + 1.5 * material.density() * moment * perStress / depth);
    }

    private void addSurface(String name, LiftingSurface surface, double spar, double skinFactor) {
        double skin = skinFactor * BuiltUp.mass(surface, terms::get, terms.get(Rule.SHEET_THICKNESS));
        built(Group.TAIL, name, skin + spar, surface.planform().centre(BuiltUp.CENTRE), surface.extent());
    }

    /** Returns the legs' diameter. */
    private double addGear(double weight) {
        Fuselage fuselage = configuration.fuselage();
        Material material = rules.gearMaterial();
        double moment =
                terms.get(Rule.LOAD_FACTOR) * weight / 2 * Math.hypot(geometry.legReach, WHEEL_DRAG * fuselage.belly());
        double diameter = Math.cbrt(moment * terms.get(Rule.SAFETY_FACTOR) / (LEG_MODULUS * material.strength()));
        add(
                Group.GEAR,
                new MassItem(
                        "Landing gear",
                        material.density() * LEG_AREA * diameter * diameter * geometry.legLength()
                                + 3 * terms.get(Rule.WHEEL_MASS),
                        new Vector3((2 * fuselage.cargoCentre().x() + fuselage.x(0.5)) / 3, 0, fuselage.belly() / 2),
                        new Vector3(0, fuselage.width() + 2 * geometry.legReach, 0)));
        return diameter;
    }

    private void built(Group group, String name, double mass, Vector3 centre, Vector3 extent) {
        add(group, new MassItem(name, (1 + terms.get(Rule.JOINT_SHARE)) * mass, centre, extent));
    }

    private void add(Group group, MassItem item) {
        items.add(item);
        groups.merge(group, item.mass(), Double::sum);
    }
}
