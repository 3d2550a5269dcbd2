package lehr.aircraft.internal.propulsion;

/**
 * A pack of cells in series: an open-circuit voltage that falls with the charge, behind a resistance.
 *
 * @param resistance of the whole pack, with its leads
 * @param cellVoltage the nominal one, which is 3.7 V for lithium polymer
 */
public record Battery(
        String name,
        int cells,
        double capacity,
        double resistance,
        double mass,
        double maxCurrent,
        double cellVoltage) {
    public static final double LIPO_VOLTAGE = 3.7;

    /** Typical of hobby packs: ohms of a cell of 1 Ah, kilograms for each Ah of a cell, and amperes for each Ah. */
    private static final double CELL_RESISTANCE = 0.02;

    private static final double CELL_MASS = 0.025;
    private static final double C_RATING = 45;
    private static final double LEADS_MASS = 0.02;

    /** A typical lithium-polymer pack. */
    public static Battery typical(String name, int cells, double capacity) {
        return new Battery(
                name,
                cells,
                capacity,
                cells * CELL_RESISTANCE / capacity,
                LEADS_MASS + cells * CELL_MASS * capacity,
                C_RATING * capacity,
                LIPO_VOLTAGE);
    }

    /** The rated energy, as on its label. */
    public double energy() {
        return cells * cellVoltage * capacity;
    }

    /**
     * After this much charge is drawn. A lithium-polymer cell has 4.2 V when full, 3.83 at half and 3.72 at a fifth.
     */
    public double openCircuitVoltage(double drawn) {
        double left = Math.max(0, 1 - drawn / capacity);
        return cells * cellVoltage / LIPO_VOLTAGE * (3.66 + 0.3 * left + 0.24 * left * left * left * left);
    }

    /** At its terminals while it gives this power. Past its greatest power, half the open-circuit voltage. */
    public double voltage(double drawn, double power) {
        double open = openCircuitVoltage(drawn);
        return (open + Math.sqrt(Math.max(0, open * open - 4 * resistance * power))) / 2;
    }
}
