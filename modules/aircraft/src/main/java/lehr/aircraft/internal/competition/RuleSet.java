package lehr.aircraft.internal.competition;

import java.util.List;
import java.util.Optional;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Material;

/**
 * Everything that a candidate is judged by.
 *
 * @param box the inside of the transport box, if there is one
 * @param tipTest whether the loaded aircraft is lifted by its wing tips
 * @param references the best team's figures, in the case's order
 */
public record RuleSet(
        Terms terms,
        List<Mission> missions,
        Expression score,
        List<Requirement> requirements,
        List<AddedMass> addedMasses,
        Optional<Vector3> box,
        boolean tipTest,
        Material boomMaterial,
        Material gearMaterial,
        List<Double> references) {
    /**
     * One of the case's own constraints.
     *
     * @param strict whether equal sides break it
     */
    public record Requirement(String name, String text, Expression smaller, Expression larger, boolean strict) {}

    /** A mass that the model does not know of, such as a folding joint. */
    public record AddedMass(String name, Expression mass, Place place) {}

    public enum Place {
        WING,
        BAY,
        NOSE,
        TAIL
    }

    public RuleSet with(Terms other) {
        return new RuleSet(
                other,
                missions,
                score,
                requirements,
                addedMasses,
                box,
                tipTest,
                boomMaterial,
                gearMaterial,
                references);
    }

    /** With another score, and other figures for the best team. */
    public RuleSet scoring(Expression other, List<Double> best) {
        return new RuleSet(
                terms, missions, other, requirements, addedMasses, box, tipTest, boomMaterial, gearMaterial, best);
    }
}
