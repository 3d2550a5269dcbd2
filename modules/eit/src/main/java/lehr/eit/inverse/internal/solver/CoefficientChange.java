package lehr.eit.inverse.internal.solver;

/** New values for some coefficients, each named at most once. One is reused for all candidates. */
public final class CoefficientChange {
    final int[] coefficients;
    final double[] values;
    int size;

    /** An empty change, with room for this many coefficients. */
    public CoefficientChange(int capacity) {
        coefficients = new int[capacity];
        values = new double[capacity];
    }

    /** Empties it. */
    public CoefficientChange clear() {
        size = 0;
        return this;
    }

    /** Gives a coefficient a new, positive value. */
    public CoefficientChange set(int coefficient, double value) {
        coefficients[size] = coefficient;
        values[size++] = value;
        return this;
    }

    void applyTo(double[] state) {
        for (int i = 0; i < size; i++) {
            state[coefficients[i]] = values[i];
        }
    }
}
