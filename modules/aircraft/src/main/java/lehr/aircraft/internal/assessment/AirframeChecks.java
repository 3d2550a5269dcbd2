package lehr.aircraft.internal.assessment;

import static lehr.aircraft.internal.competition.AirframeParameter.BATTERY_POSITION;
import static lehr.aircraft.internal.competition.AirframeParameter.DIVE_SPEED;
import static lehr.aircraft.internal.competition.AirframeParameter.FLAP_ANGLE;
import static lehr.aircraft.internal.competition.AirframeParameter.LOAD_FACTOR;
import static lehr.aircraft.internal.competition.AirframeParameter.TAIL_DISTANCE;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_GAP;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_SHEETING;

import java.util.Arrays;
import java.util.List;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.geometry.internal.Layout;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.structure.Cantilever;
import lehr.aircraft.internal.structure.FlightLoads;
import lehr.aircraft.internal.structure.Spar;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Tube;

/** The constraints on a candidate that no mission changes: sizes, clearances, packing and strength. */
final class AirframeChecks {
    private static final double MEGA = 1e6;
    private static final double NOSE_DIAMETERS = 0.8;
    private static final double HALF_BATTERY = 0.06;
    private static final double OUTERMOST_MOTOR = 0.7;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final RuleSet rules;
    private final Terms terms;
    private final Candidate candidate;
    private final Layout layout;
    private final Configuration configuration;
    private final List<Constraint> found;

    /** Adds to this list. For one layout of parts, it always adds the same constraints in the same order. */
    AirframeChecks(RuleSet rules, Candidate candidate, Layout layout, List<Constraint> found) {
        this.rules = rules;
        this.candidate = candidate;
        this.layout = layout;
        this.found = found;
        terms = rules.terms();
        configuration = layout.configuration();
    }

    void sizes() {
        double width = layout.width();
        double length = layout.length();
        double height = layout.height();
        add(Check.DIMENSION_SUM, width + length + height, terms.get(Rule.DIMENSION_SUM));
        add(Check.SPAN, width, terms.get(Rule.MAX_SPAN));
        add(Check.LENGTH, length, terms.get(Rule.MAX_LENGTH));
        add(Check.HEIGHT, height, terms.get(Rule.MAX_HEIGHT));
        HandlingChecks.proportions(configuration, terms::get).forEach(margin -> found.add(Constraint.of(margin, "")));
        for (LiftingSurface surface : List.of(configuration.tail(), configuration.vertical())) {
            double share = surface.controls().get(0).chordShare();
            add(Limit.LEAST_CONTROL, share, terms.get(MissionRule.MIN_CONTROL_SHARE));
            add(Limit.GREATEST_CONTROL, share, terms.get(MissionRule.MAX_CONTROL_SHARE));
        }
        add(Limit.DIHEDRAL, candidate.get(AirframeParameter.DIHEDRAL), terms.get(MissionRule.MAX_DIHEDRAL));
        add(Limit.LEAST_WASHOUT, candidate.get(AirframeParameter.WASHOUT), terms.get(MissionRule.MIN_WASHOUT));
        add(Limit.GREATEST_WASHOUT, candidate.get(AirframeParameter.WASHOUT), terms.get(MissionRule.MAX_WASHOUT));
        Planform wing = configuration.wing().planform();
        add(Limit.TAPER, wing.tip().chord() / wing.root().chord(), terms.get(MissionRule.MIN_TAPER));
        add(Limit.INNER_SHARE, candidate.get(AirframeParameter.INNER_SHARE), terms.get(MissionRule.MAX_INNER_SHARE));
        if (candidate.parts.flaps()) {
            add(Limit.FLAP_ANGLE, candidate.get(FLAP_ANGLE), terms.get(MissionRule.FLAP_TRAVEL));
        }
        if (candidate.parts.wings() > 1) {
            add(Limit.WING_GAP, candidate.get(WING_GAP) / configuration.chord(), terms.get(MissionRule.MIN_WING_GAP));
        }
        rules.box().ifPresent(box -> new TransportBox(box, layout, candidate.parts.wingPieces()).check(found));
    }

    void clearances() {
        Fuselage fuselage = layout.fuselage();
        double gap = terms.get(Rule.PART_GAP);
        double tail = Math.min(
                candidate.get(TAIL_DISTANCE),
                configuration.vertical().planform().root().leadingEdge().x());
        Layout.Nacelle inner = layout.nacelles().get(0);
        Layout.Nacelle outer = layout.nacelles().get(layout.nacelles().size() - 1);
        for (LiftingSurface wing : configuration.wings()) {
            Planform.Rib root = wing.planform().root();
            add(Check.WING_TAIL_GAP, tail - root.at(1).x(), gap);
            // Only a propeller whose disk reaches a wing's height can strike it.
            double above = root.leadingEdge().z() - inner.hub().z() - inner.propellerDiameter() / 2;
            add(
                    Check.PROPELLER_WING_GAP,
                    Math.max(above, root.leadingEdge().x() - inner.hub().x()),
                    gap);
        }
        add(Limit.MOTOR_STATION, 2 * outer.hub().y() / configuration.span(), OUTERMOST_MOTOR);
        add(
                Check.PROPELLER_CLEARANCE,
                inner.hub().z() - inner.propellerDiameter() / 2,
                terms.get(Rule.PROPELLER_CLEARANCE));
        add(Check.BELLY_CLEARANCE, fuselage.belly(), terms.get(Rule.BELLY_CLEARANCE));
        add(Check.BANK_CLEARANCE, Math.toDegrees(layout.tipStrikeAngle()), terms.get(Rule.BANK_CLEARANCE));
        double spar =
                configuration.wing().planform().root().at(Airframe.SPAR_LINE).x();
        add(Check.SPAR_ON_FUSELAGE, spar - fuselage.x(1), 0);
        add(Check.SPAR_ON_FUSELAGE, fuselage.x(2) - spar, 0);
        add(Limit.NOSE_LENGTH, fuselage.noseLength(), NOSE_DIAMETERS * fuselage.diameter());
        add(Limit.BATTERY_ROOM, candidate.get(BATTERY_POSITION) - fuselage.nose(), HALF_BATTERY);
        add(Limit.BATTERY_ROOM, fuselage.x(2.5) - candidate.get(BATTERY_POSITION), HALF_BATTERY);
        add(Limit.BOOM_LENGTH, tail - fuselage.x(2), gap);
        Vector3 boom = layout.boom().to().minus(layout.boom().from());
        double angle = Math.toDegrees(Math.atan2(boom.z(), Math.max(gap, boom.x())));
        add(Limit.BOOM_ANGLE, angle, terms.get(MissionRule.MAX_BOOM_ANGLE));
        add(Limit.BOOM_ANGLE, -angle, terms.get(MissionRule.MAX_BOOM_ANGLE));
    }

    /** A pull-up to the stall at the limit load factor, level flight at the dive speed, and any lift by the tips. */
    void strength(LoadedAircraft design, WingStructure structure, Tube boomTube) {
        Aerodynamics air = design.aerodynamics;
        Spar spar = candidate.parts.spar();
        double divisor = MEGA * terms.get(Rule.SAFETY_FACTOR);
        double dive = candidate.get(DIVE_SPEED);
        double pullUp = candidate.get(LOAD_FACTOR) * air.air.pressure(design.stallSpeed);
        add(Limit.LOAD_FACTOR, candidate.get(LOAD_FACTOR), terms.get(Rule.LOAD_FACTOR));
        add(Limit.DIVE_SPEED, dive, terms.get(Rule.FAST_SPEED_RATIO) * design.stallSpeed);
        add(Limit.SHEETING, candidate.get(WING_SHEETING), terms.get(Rule.SHEET_THICKNESS));
        add(Limit.GAUGE, structure.thinnest(), terms.get(MissionRule.MIN_GAUGE));
        List<Planform.Rib> ribs = configuration.wing().planform().ribs();
        add(
                Check.SPAR_ROOM,
                configuration
                        .wing()
                        .sparRoom(Math.min(ribs.get(0).chord(), ribs.get(1).chord())),
                structure.depth());
        double[] atStall = air.wingLift(design.stall);
        double[] inDive = air.wingLift(design.trim(dive));
        int count = atStall.length / candidate.parts.wings();
        for (int i = 0; i < candidate.parts.wings(); i++) {
            LiftingSurface wing = configuration.wings().get(i);
            List<Strip> strips = air.wingStrips().subList(i * count, (i + 1) * count);
            Cantilever pulled = FlightLoads.spar(
                    wing,
                    structure::section,
                    strips,
                    Arrays.copyOfRange(atStall, i * count, (i + 1) * count),
                    pullUp,
                    0);
            Cantilever diving = FlightLoads.spar(
                    wing,
                    structure::section,
                    strips,
                    Arrays.copyOfRange(inDive, i * count, (i + 1) * count),
                    air.air.pressure(dive),
                    0);
            add(
                    Check.SPAR_BENDING,
                    pulled.bendingStress() / MEGA,
                    spar.material().strength() / divisor);
            add(Check.TIP_DEFLECTION, Math.abs(pulled.deflection()), terms.get(Rule.TIP_DEFLECTION) * wing.span() / 2);
            for (Cantilever beam : List.of(pulled, diving)) {
                add(Check.SPAR_SHEAR, beam.shearStress() / MEGA, spar.web().shearStrength() / divisor);
                add(Check.WING_TWIST, Math.toDegrees(Math.abs(beam.twist())), terms.get(Rule.WING_TWIST));
            }
        }
        Cantilever lifted = FlightLoads.spar(
                configuration.wing(),
                structure::section,
                air.wingStrips().subList(0, count),
                atStall,
                0,
                design.weight() / 2);
        add(
                Limit.TIP_TEST,
                lifted.bendingStress() / MEGA,
                rules.tipTest() ? spar.material().strength() / divisor : NO_LIMIT);
        Cantilever boom = FlightLoads.boom(layout, boomTube, air.tailMaximumLift(dive), pullUp);
        add(Check.BOOM_BENDING, boom.bendingStress() / MEGA, boomTube.material().strength() / divisor);
        add(Check.BOOM_SHEAR, boom.shearStress() / MEGA, boomTube.material().shearStrength() / divisor);
        add(Check.BOOM_SLOPE, Math.toDegrees(boom.slope()), terms.get(Rule.BOOM_SLOPE));
    }

    private void add(Check check, double value, double limit) {
        add(Limit.of(check), value, limit);
    }

    private void add(Limit limit, double value, double bound) {
        found.add(new Constraint(limit, "", value, bound));
    }
}
