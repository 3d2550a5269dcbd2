package lehr.aircraft.internal.assessment;

import static lehr.aircraft.internal.competition.AirframeParameter.AILERON_SPAN;
import static lehr.aircraft.internal.competition.AirframeParameter.BAY_LENGTH;
import static lehr.aircraft.internal.competition.AirframeParameter.BAY_POSITION;
import static lehr.aircraft.internal.competition.AirframeParameter.BOOM_DIAMETER;
import static lehr.aircraft.internal.competition.AirframeParameter.DECALAGE;
import static lehr.aircraft.internal.competition.AirframeParameter.DIHEDRAL;
import static lehr.aircraft.internal.competition.AirframeParameter.ELEVATOR_SHARE;
import static lehr.aircraft.internal.competition.AirframeParameter.FIN_AREA;
import static lehr.aircraft.internal.competition.AirframeParameter.GROUND_CLEARANCE;
import static lehr.aircraft.internal.competition.AirframeParameter.INNER_SHARE;
import static lehr.aircraft.internal.competition.AirframeParameter.INNER_TAPER;
import static lehr.aircraft.internal.competition.AirframeParameter.NOSE_LENGTH;
import static lehr.aircraft.internal.competition.AirframeParameter.OUTER_SWEEP;
import static lehr.aircraft.internal.competition.AirframeParameter.OUTER_TAPER;
import static lehr.aircraft.internal.competition.AirframeParameter.RUDDER_SHARE;
import static lehr.aircraft.internal.competition.AirframeParameter.SPAN;
import static lehr.aircraft.internal.competition.AirframeParameter.STAGGER;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_AREA;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_ASPECT_RATIO;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_DISTANCE;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_INCIDENCE;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_RISE;
import static lehr.aircraft.internal.competition.AirframeParameter.WASHOUT;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_AREA;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_GAP;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_INCIDENCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.geometry.internal.WingShape;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.rules.Rule;

/** Lays a candidate out: a wing on top of the fuselage and any second one above it, and a tail on a boom. */
final class Geometry {
    /** Between the cargo bay and the fuselage's outside. */
    private static final double FRAME = 0.008;

    private static final double TAIL_CONE_DIAMETERS = 2;
    private static final double BETWEEN_PROPELLERS = 0.02;

    /** Of an outrunner behind a spinner, on the square of its diameter. */
    private static final double MOTOR_DRAG_COEFFICIENT = 0.5;

    private static final double STRUT_DIAMETER = 0.006;
    private static final double STRUT_SLENDERNESS = 80;

    final Configuration configuration;
    final CargoBay bay;
    final Layout.Rod boom;
    final List<Layout.Rod> struts = new ArrayList<>();
    final List<Layout.Nacelle> nacelles = new ArrayList<>();

    /** How far a main wheel stands out from the belly's edge. */
    final double legReach;

    private final Terms terms;
    private final Candidate candidate;
    private final Components parts;

    Geometry(RuleSet rules, Candidate candidate) {
        terms = rules.terms();
        this.candidate = candidate;
        parts = candidate.parts;
        bay = new CargoBay(rules.missions(), parts);
        double width = bay.width + 2 * FRAME;
        double depth = bay.height + 2 * FRAME;
        double length = candidate.get(BAY_LENGTH);
        Fuselage fuselage = new Fuselage(
                candidate.get(BAY_POSITION) - length / 2 - candidate.get(NOSE_LENGTH),
                candidate.get(NOSE_LENGTH),
                length,
                TAIL_CONE_DIAMETERS * Math.sqrt(width * depth),
                width,
                depth,
                candidate.get(GROUND_CLEARANCE) + depth);
        configuration = withTail(wings(fuselage.top()), fuselage);
        boom = new Layout.Rod(
                new Vector3(fuselage.x(2), 0, fuselage.top()),
                new Vector3(
                        configuration
                                .tail()
                                .planform()
                                .root()
                                .at(Airframe.SPAR_LINE)
                                .x(),
                        0,
                        fuselage.top() + candidate.get(TAIL_RISE)),
                candidate.get(BOOM_DIAMETER));
        legReach = 0.4 * Math.hypot(0.12 * configuration.span(), 1.2 * fuselage.axis());
        addStruts();
        addNacelles();
    }

    /** The whole aircraft, on legs of this diameter. */
    Layout layout(double legDiameter) {
        return new Layout(
                configuration,
                boom,
                struts,
                nacelles,
                new Layout.Gear(
                        configuration.fuselage().width() + 2 * legReach,
                        legLength(),
                        legDiameter,
                        terms.get(Rule.WHEEL_DIAMETER),
                        terms.get(MissionRule.GEAR_DRAG)),
                new Vector3(candidate.get(BAY_LENGTH), bay.width, bay.height));
    }

    /** Two legs from the belly's edges out to the wheels, and one under the nose. */
    double legLength() {
        double drop = candidate.get(GROUND_CLEARANCE);
        return 2 * Math.hypot(drop, legReach) + drop;
    }

    private List<LiftingSurface> wings(double z) {
        WingShape shape = new WingShape(
                candidate.get(SPAN),
                candidate.get(WING_AREA) / parts.wings(),
                candidate.get(INNER_SHARE),
                candidate.get(INNER_TAPER),
                candidate.get(OUTER_TAPER),
                candidate.radians(OUTER_SWEEP),
                candidate.radians(DIHEDRAL),
                candidate.radians(WASHOUT));
        double edge = 1 - candidate.get(AILERON_SPAN);
        Control aileron = new Control(Control.Kind.AILERON, edge, 1, terms.get(Rule.AILERON_SHARE));
        List<Control> controls = parts.flaps()
                ? List.of(new Control(Control.Kind.FLAP, 0, edge, terms.get(MissionRule.FLAP_SHARE)), aileron)
                : List.of(aileron);
        Optional<Airfoil> airfoil = Optional.of(parts.wingAirfoil());
        double incidence = candidate.radians(WING_INCIDENCE);
        LiftingSurface first = new LiftingSurface("Wing", shape.at(0, z, incidence), airfoil, false, controls);
        if (parts.wings() == 1) {
            return List.of(first);
        }
        Planform upper =
                shape.at(-candidate.get(STAGGER), z + candidate.get(WING_GAP), incidence + candidate.radians(DECALAGE));
        return List.of(first, new LiftingSurface("Upper wing", upper, airfoil, false, controls));
    }

    /** A V tail has the sum of the two areas, and the dihedral that makes it act as both (NACA Report 823). */
    private Configuration withTail(List<LiftingSurface> wings, Fuselage fuselage) {
        boolean vee = parts.tail() == Components.Tail.V;
        double finArea = candidate.get(FIN_AREA);
        double area = candidate.get(TAIL_AREA) + (vee ? finArea : 0);
        double chord = Math.sqrt(area / candidate.get(TAIL_ASPECT_RATIO));
        double half = area / chord / 2;
        double rise = vee ? half * Math.sqrt(finArea / area) : 0;
        double x = candidate.get(TAIL_DISTANCE);
        Planform fin = LiftingSurface.finPlanform(finArea, x + chord, fuselage.top() + candidate.get(TAIL_RISE));
        double z = (parts.tail() == Components.Tail.T ? fin.tip() : fin.root())
                .leadingEdge()
                .z();
        double incidence = candidate.radians(TAIL_INCIDENCE);
        Control elevator = Control.whole(Control.Kind.ELEVATOR, candidate.get(ELEVATOR_SHARE));
        LiftingSurface tail = new LiftingSurface(
                "Tail",
                new Planform(List.of(
                        new Planform.Rib(new Vector3(x, 0, z), chord, incidence),
                        new Planform.Rib(
                                new Vector3(x, Math.sqrt(half * half - rise * rise), z + rise), chord, incidence))),
                Optional.of(parts.tailAirfoil()),
                true,
                vee ? List.of(elevator, Control.whole(Control.Kind.RUDDER, elevator.chordShare())) : List.of(elevator));
        return new Configuration(
                wings,
                tail,
                vee ? Optional.empty() : Optional.of(LiftingSurface.fin(fin, candidate.get(RUDDER_SHARE))),
                fuselage);
    }

    /** Four of them stand on the fuselage's edges. */
    private void addStruts() {
        for (int i = 0; i < 4 && parts.wings() > 1; i++) {
            Vector3 side =
                    new Vector3(0, (i % 2 - 0.5) * configuration.fuselage().width(), 0);
            double share = i < 2 ? Airframe.SPAR_LINE : 0.7;
            Vector3 from = configuration.wing().planform().root().at(share).plus(1, side);
            Vector3 to =
                    configuration.wings().get(1).planform().root().at(share).plus(1, side);
            struts.add(new Layout.Rod(from, to, STRUT_DIAMETER + to.minus(from).length() / STRUT_SLENDERNESS));
        }
    }

    /** An odd motor sits in the nose, and pairs on the first wing, as far in as their propellers allow. */
    private void addNacelles() {
        Fuselage fuselage = configuration.fuselage();
        double diameter = parts.ofPropellers(Propeller::diameter);
        double width = parts.motor().diameter();
        double taken = fuselage.width();
        if (parts.motors() % 2 == 1) {
            double length = 1.5 * width;
            Vector3 hub = new Vector3(fuselage.nose() - length, 0, fuselage.axis());
            nacelles.add(new Layout.Nacelle(hub, diameter, width, length, MOTOR_DRAG_COEFFICIENT));
            taken = Math.max(taken, diameter);
        }
        for (int pair = 0; pair < parts.motors() / 2; pair++) {
            double y = taken / 2 + (pair + 1) * BETWEEN_PROPELLERS + (pair + 0.5) * diameter;
            Vector3 edge = configuration
                    .wing()
                    .ribAt(Math.min(1, 2 * y / configuration.span()))
                    .leadingEdge();
            double length = terms.get(Rule.PART_GAP) + width;
            for (int side : new int[] {-1, 1}) {
                Vector3 hub = new Vector3(edge.x() - length, side * y, edge.z());
                nacelles.add(new Layout.Nacelle(hub, diameter, width, length, MOTOR_DRAG_COEFFICIENT));
            }
        }
    }
}
