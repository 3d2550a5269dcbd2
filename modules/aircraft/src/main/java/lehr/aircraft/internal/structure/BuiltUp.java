package lehr.aircraft.internal.structure;

import java.util.function.ToDoubleFunction;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.rules.Rule;

/** A surface of ribs, sheeting and covering, without its spar. */
public final class BuiltUp {
    /** A section's perimeter over its chord. */
    public static final double PERIMETER = 2.06;

    /** The centre of such a surface's mass, as a share of the chord. */
    public static final double CENTRE = 0.4;

    /** Lightening holes leave this share of a rib. */
    private static final double SOLID_RIB = 0.7;

    private BuiltUp() {}

    /** The mass of both halves, with sheeting of this thickness. */
    public static double mass(LiftingSurface surface, ToDoubleFunction<Rule> rules, double sheetThickness) {
        double ribs = SOLID_RIB
                * surface.sectionArea()
                * surface.planform().meanChord()
                * rules.applyAsDouble(Rule.RIB_THICKNESS)
                / rules.applyAsDouble(Rule.RIB_PITCH);
        double sheeting = PERIMETER * rules.applyAsDouble(Rule.SHEETED_SHARE) * sheetThickness;
        return surface.area()
                * (rules.applyAsDouble(Rule.BALSA_DENSITY) * (ribs + sheeting)
                        + PERIMETER * rules.applyAsDouble(Rule.COVERING));
    }
}
