package lehr.aircraft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.format.internal.competition.MissionDesignFile;
import lehr.aircraft.format.internal.export.AvlExport;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Spelling;

/** An aircraft for a competition with missions, with its results on the fine lattice. Immutable. */
public final class CompetitionDesign {
    private final MissionCase rules;
    private final Outcome outcome;
    private final Map<String, Double> values;

    /**
     * A value against its limit.
     *
     * @param margin how far inside the limit it lies; negative outside
     */
    public record Limit(String name, double value, double limit, double margin, boolean holds) {}

    CompetitionDesign(MissionCase rules, Outcome outcome) {
        this.rules = rules;
        this.outcome = outcome;
        values = Collections.unmodifiableMap(outcome.assessment().quantities());
    }

    /** By the case's formula. */
    public double score() {
        return outcome.assessment().score;
    }

    /** Whether it meets every limit. */
    public boolean feasible() {
        return outcome.assessment().feasible();
    }

    /** The designs that were evaluated to find it. */
    public long evaluations() {
        return outcome.evaluations();
    }

    /** How long that search took. */
    public double seconds() {
        return outcome.seconds();
    }

    /** Every number and name that makes it, by its key. A mission's are named as in "flight.speed". */
    public Map<String, Object> parameters() {
        return outcome.parameters();
    }

    /** Everything that a formula may name. */
    public Map<String, Double> values() {
        return values;
    }

    /**
     * One of those.
     *
     * @throws IllegalArgumentException if there is none of this name
     */
    public double value(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException(
                    "no value is named " + name + "; " + Spelling.suggestion(name, values.keySet()));
        }
        return value;
    }

    /** Each limit, at its worst. */
    public List<Limit> limits() {
        return Constraint.worst(outcome.assessment().constraints).stream()
                .map(one -> new Limit(one.name(), one.value(), one.bound(), one.margin(), one.holds()))
                .toList();
    }

    /**
     * For each active limit of a winner, the points that relaxing it by one of its units would gain, to first order.
     */
    public Map<String, Double> pointsPerUnit() {
        Map<String, Double> gains = new LinkedHashMap<>();
        outcome.gains().forEach(gain -> gains.put(gain.name(), gain.pointsPerUnit()));
        return gains;
    }

    /** The text of design.toml and of AVL's files, by their names. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("design.toml", MissionDesignFile.text(rules, outcome));
        files.putAll(AvlExport.files(outcome.assessment().blueprint()));
        return files;
    }

    /** Its internal part of this type, for Lehr's own report. Those types are not supported. */
    public <T> T unwrap(Class<T> type) {
        return type.cast(type.isInstance(rules) ? rules : outcome);
    }
}
