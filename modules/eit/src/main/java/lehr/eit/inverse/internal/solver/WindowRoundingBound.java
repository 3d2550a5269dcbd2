package lehr.eit.inverse.internal.solver;

/**
 * Propagates a {@link RoundingBound} through the Sherman-Morrison-Woodbury updates made since a window was entered. It
 * grows in two ways.
 *
 * <p>If K decreases to 1/f of an earlier value, potentials and Z grow by up to f, and the bound by f². Also, an update
 * uses the rounded entries of G: that perturbs d H by about u max(G) tr(d F'F), which a later decrease magnifies by f.
 */
final class WindowRoundingBound {
    /** Past this relative error of the updates, a fresh factor is used. It keeps second-order terms negligible. */
    private static final double GREATEST_ERROR = 1e-7;
    /** After this decrease in K the inverse is recomputed, so that one large change does not widen later intervals. */
    private static final double GREATEST_DECREASE = 300;

    private final RoundingBound entry;
    /** Each coefficient's greatest value since the entry, valid where its visit is the current one. */
    private final double[] peaks;

    private final long[] visits;
    private long visit;

    private double addedTrace;
    private double updatedTrace;
    private double largestInverse;
    // Two bounds on K's decrease so far: the product over the updates, and the greatest of any one coefficient.
    private double decreaseProduct;
    private double decreaseRatio;

    private int loaded;
    private double loadedValue;
    private double decreaseFactor;
    private double updateError;
    private double trace;

    WindowRoundingBound(RoundingBound entry, int coefficientCount) {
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
        decreaseProduct = 1;
        decreaseRatio = 1;
    }

    /** Loads a coefficient, given the greatest diagonal entry that G now has on the window. */
    void load(int coefficient, double value, double inverse) {
        loaded = coefficient;
        loadedValue = value;
        peaks[coefficient] = visits[coefficient] == visit ? Math.max(peaks[coefficient], value) : value;
        visits[coefficient] = visit;
        largestInverse = Math.max(largestInverse, inverse);
        consider(value, 1);
    }

    /** Evaluates the bound for a value of the loaded coefficient that decreases K by at most this factor. */
    void consider(double value, double ownDecrease) {
        decreaseFactor = Math.min(decreaseProduct * ownDecrease, Math.max(decreaseRatio, peaks[loaded] / value));
        double change = (value - loadedValue) * entry.traceOf(loaded);
        trace = entry.trace + addedTrace + Math.max(0, change);
        updateError = entry.unit * (updatedTrace + Math.abs(change)) * largestInverse * decreaseFactor;
    }

    /** Counts the update that takes the loaded coefficient to this value. */
    void apply(double value, double ownDecrease) {
        consider(value, ownDecrease);
        addedTrace = trace - entry.trace;
        updatedTrace += Math.abs(value - loadedValue) * entry.traceOf(loaded);
        decreaseProduct *= ownDecrease;
        decreaseRatio = Math.max(decreaseRatio, peaks[loaded] / value);
    }

    /** Whether the value considered can be evaluated by an update. */
    boolean isAccurate() {
        return updateError <= GREATEST_ERROR;
    }

    /** Whether updates have made an allowance so wide that a fresh factor is worth its cost. */
    boolean isInflated(double allowance) {
        return allowance > Math.max(entry.allowance(GREATEST_ERROR / 10), 2 * entry.allowance());
    }

    /** Whether the updates applied so far call for recomputing the window's inverse. */
    boolean needsRecomputing() {
        return decreaseFactor > GREATEST_DECREASE || updateError > GREATEST_ERROR / 2;
    }

    /** The bound for the value considered. */
    double allowance() {
        return decreaseFactor * entry.allowance(relativeError());
    }

    /** The relative error of G at the value considered. */
    double relativeError() {
        return entry.unit * trace * entry.largestImpedance * decreaseFactor + updateError;
    }
}
