package lehr.aircraft.internal.competition;

/** An aircraft, and how it is loaded and flown in each mission. Immutable. */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
public final class Candidate {
    public final Components parts;

    /** Whether items may be split, as in a search's continuous relaxation. */
    public final boolean fractional;

    private final double[] values;

    /** The values are those of the airframe's parameters in their order, and then of the missions' variables. */
    public Candidate(double[] values, Components parts, boolean fractional) {
        this.values = values.clone();
        this.parts = parts;
        this.fractional = fractional;
    }

    public double get(int variable) {
        return values[variable];
    }

    public double get(AirframeParameter parameter) {
        return values[parameter.ordinal()];
    }

    public double radians(AirframeParameter angle) {
        return Math.toRadians(get(angle));
    }

    public double[] values() {
        return values.clone();
    }
}
