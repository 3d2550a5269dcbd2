package lehr.report.internal.aircraft;

import lehr.aircraft.Analysis;

/** The derivatives whose sign a stable aircraft must have, and what each sign means. */
enum ExpectedSign {
    PITCH_STIFFNESS("Cma", -1, "a rise of the nose is opposed", "a rise of the nose grows; move the mass forward"),
    WEATHERCOCK("Cnb", 1, "it turns into a sideslip", "it turns away from a sideslip; it needs more fin"),
    DIHEDRAL("Clb", -1, "a sideslip raises the low wing", "a sideslip lowers the low wing; it needs more dihedral"),
    PITCH_DAMPING("Cmq", -1, "pitching is damped", "pitching is driven on"),
    ROLL_DAMPING("Clp", -1, "rolling is damped", "rolling is driven on"),
    YAW_DAMPING("Cnr", -1, "yawing is damped", "yawing is driven on"),
    SIDE_FORCE("CYb", -1, "a sideslip is opposed", "a sideslip is driven on"),
    LIFT_SLOPE("CLa", 1, "lift rises with the angle of attack", "lift falls as the angle of attack rises");

    /** A derivative below this is taken for zero. */
    private static final double NEGLIGIBLE = 1e-4;

    final String derivative;
    private final int sign;
    private final String right;
    private final String wrong;

    ExpectedSign(String derivative, int sign, String right, String wrong) {
        this.derivative = derivative;
        this.sign = sign;
        this.right = right;
        this.wrong = wrong;
    }

    boolean holds(Analysis analysis) {
        return signed(analysis) > NEGLIGIBLE;
    }

    String expected() {
        return sign > 0 ? "positive" : "negative";
    }

    String verdict(Analysis analysis) {
        return holds(analysis)
                ? "Right sign: " + right
                : signed(analysis) < -NEGLIGIBLE ? "Wrong sign: " + wrong : "Zero: it has no stability of this kind";
    }

    private double signed(Analysis analysis) {
        return sign * analysis.coefficients().getOrDefault(derivative, Double.NaN);
    }
}
