package lehr.eit.internal.solver;

/**
 * How the {@link Rounding} of a window's entry grows as Woodbury updates follow. Two things add to it.
 *
 * <p>If K falls to 1/f of an earlier value, potentials and Z grow by up to f, and the bound by f². And an update works
 * on G, whose entries are rounded: that changes d H by about u max(G) tr(d F'F), and a later fall magnifies it by f.
 */
final class WindowRounding {
    /** Past this relative error of the updates, a fresh factor is used. It keeps second-order terms negligible. */
    private static final double GREATEST_ERROR = 1e-7;
    /** Past this fall the window is entered again, so that one large change does not widen all later intervals. */
    private static final double GREATEST_FALL = 300;

    private final Rounding entry;
    /** Each coefficient's greatest value since the entry, valid where its visit is the current one. */
    private final double[] peaks;

    private final long[] visits;
    private long visit;

    private double addedTrace;
    private double updatedTrace;
    private double largestInverse;
    // Two bounds on the fall so far: the product of each update's own, and the greatest of any one coefficient.
    private double fallProduct;
    private double fallRatio;

    private int loaded;
    private double loadedValue;
    private double fall;
    private double updateError;
    private double trace;

    WindowRounding(Rounding entry, int coefficientCount) {
        this.entry = entry;
        peaks = new double[coefficientCount];
        visits = new long[coefficientCount];
    }

    /** Starts from a window just entered. */
    void enter() {
        visit++;
        addedTrace = 0;
        updatedTrace = 0;
        largestInverse = 0;
        fallProduct = 1;
        fallRatio = 1;
    }

    /** Turns to a coefficient, given the greatest diagonal entry that G now has on the window. */
    void load(int coefficient, double value, double inverse) {
        loaded = coefficient;
        loadedValue = value;
        peaks[coefficient] = visits[coefficient] == visit ? Math.max(peaks[coefficient], value) : value;
        visits[coefficient] = visit;
        largestInverse = Math.max(largestInverse, inverse);
        consider(value, 1);
    }

    /** Turns to a value of the loaded coefficient, by which K falls at most this many times. */
    void consider(double value, double ownFall) {
        fall = Math.min(fallProduct * ownFall, Math.max(fallRatio, peaks[loaded] / value));
        double change = (value - loadedValue) * entry.traceOf(loaded);
        trace = entry.trace + addedTrace + Math.max(0, change);
        updateError = entry.unit * (updatedTrace + Math.abs(change)) * largestInverse * fall;
    }

    /** Counts the update that takes the loaded coefficient to this value. */
    void apply(double value, double ownFall) {
        consider(value, ownFall);
        addedTrace = trace - entry.trace;
        updatedTrace += Math.abs(value - loadedValue) * entry.traceOf(loaded);
        fallProduct *= ownFall;
        fallRatio = Math.max(fallRatio, peaks[loaded] / value);
    }

    /** Whether the value considered can be evaluated by an update. */
    boolean isAccurate() {
        return updateError <= GREATEST_ERROR;
    }

    /** Whether updates have made an allowance so wide that a fresh factor is worth its cost. */
    boolean isInflated(double allowance) {
        return allowance > Math.max(entry.allowance(GREATEST_ERROR / 10), 2 * entry.allowance());
    }

    /** Whether the updates applied so far call for a new entry. */
    boolean needsEntry() {
        return fall > GREATEST_FALL || updateError > GREATEST_ERROR / 2;
    }

    /** The bound for the value considered. */
    double allowance() {
        return fall * entry.allowance(relativeError());
    }

    /** The relative error of G at the value considered. */
    double relativeError() {
        return entry.unit * trace * entry.largestImpedance * fall + updateError;
    }
}
