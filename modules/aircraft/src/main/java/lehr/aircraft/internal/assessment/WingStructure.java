package lehr.aircraft.internal.assessment;

import static lehr.aircraft.internal.competition.AirframeParameter.INNER_SHARE;
import static lehr.aircraft.internal.competition.AirframeParameter.OUTER_TAPER;
import static lehr.aircraft.internal.competition.AirframeParameter.SPAR_DIAMETER;
import static lehr.aircraft.internal.competition.AirframeParameter.SPAR_WEB;
import static lehr.aircraft.internal.competition.AirframeParameter.SPAR_WIDTH;
import static lehr.aircraft.internal.competition.AirframeParameter.WING_SHEETING;

import java.util.List;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.structure.BeamSection;
import lehr.aircraft.internal.structure.BuiltUp;
import lehr.aircraft.internal.structure.Spar;
import lehr.aircraft.rules.Rule;
import org.jspecify.annotations.Nullable;

/** A candidate's spar, with the closed nose of sheeting (D-box) that carries torque beside it. */
final class WingStructure {
    /** Caps, web and plank narrow linearly to this share at the tip. */
    private static final double TIP_WIDTH = 0.4;

    private final Terms terms;
    private final Candidate candidate;
    private final LiftingSurface wing;
    private final Spar spar;
    private final double joint;
    private final @Nullable BeamSection innerTube;
    private final @Nullable BeamSection outerTube;

    WingStructure(Terms terms, Candidate candidate, LiftingSurface wing) {
        this.terms = terms;
        this.candidate = candidate;
        this.wing = wing;
        spar = candidate.parts.spar();
        joint = candidate.get(INNER_SHARE);
        boolean tube = spar.kind() == Spar.Kind.TUBE;
        double gauge = terms.get(MissionRule.MIN_GAUGE);
        innerTube = tube ? spar.tube(depth(), gauge) : null;
        // The outer tube narrows with the chord, so it fits the tip if the inner one fits the joint.
        outerTube = tube ? spar.tube(depth() * Math.min(1, candidate.get(OUTER_TAPER)), gauge) : null;
    }

    /** The depth that the spar needs inside the ribs. */
    double depth() {
        if (spar.kind() != Spar.Kind.TUBE) {
            return 4 * spar.thickness();
        }
        return spar.diameter() > 0 ? spar.diameter() : candidate.get(SPAR_DIAMETER);
    }

    /** The thinnest part of a plank or a web, which is at the tip; a tube's wall is never too thin. */
    double thinnest() {
        return switch (spar.kind()) {
            case TUBE -> 10 * terms.get(MissionRule.MIN_GAUGE);
            case SOLID -> TIP_WIDTH * candidate.get(SPAR_WIDTH);
            case CAPS -> TIP_WIDTH * candidate.get(SPAR_WEB);
        };
    }

    /** The spar and the D-box at a y. */
    BeamSection section(double y) {
        double share = 2 * y / wing.span();
        double chord = wing.ribAt(share).chord();
        double sheeted = terms.get(Rule.SHEETED_SHARE);
        double area = wing.sectionArea() * chord * chord * Math.min(1, 1.2 * sheeted);
        double perimeter = chord * (BuiltUp.PERIMETER * sheeted + wing.thickness());
        // Bredt's formula for a thin closed section.
        double skin = 4
                * area
                * area
                * terms.get(MissionRule.SHEET_SHEAR_STIFFNESS)
                * candidate.get(WING_SHEETING)
                / perimeter;
        return spar(share, chord, share > joint).inside(skin);
    }

    /** The spar's mass in both halves of one wing, by Simpson's rule on each panel. */
    double mass() {
        double sum = 0;
        List<Planform.Rib> ribs = wing.planform().ribs();
        for (int panel = 0; panel < 2; panel++) {
            Planform.Rib a = ribs.get(panel);
            Planform.Rib b = ribs.get(panel + 1);
            double from = wing.share(a.leadingEdge());
            double to = wing.share(b.leadingEdge());
            boolean outer = panel > 0;
            sum += b.at(Airframe.SPAR_LINE).minus(a.at(Airframe.SPAR_LINE)).length()
                    * (spar(from, a.chord(), outer).massPerLength()
                            + 4
                                    * spar((from + to) / 2, (a.chord() + b.chord()) / 2, outer)
                                            .massPerLength()
                            + spar(to, b.chord(), outer).massPerLength())
                    / 3;
        }
        return sum;
    }

    private BeamSection spar(double share, double chord, boolean outer) {
        if (innerTube != null && outerTube != null) {
            return outer ? outerTube : innerTube;
        }
        double taper = 1 - (1 - TIP_WIDTH) * share;
        return spar.upright(taper * candidate.get(SPAR_WIDTH), wing.sparRoom(chord), taper * candidate.get(SPAR_WEB));
    }
}
