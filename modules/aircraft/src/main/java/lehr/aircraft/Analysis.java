package lehr.aircraft;

import java.util.LinkedHashMap;
import java.util.Map;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.internal.lattice.Coefficients;

/** A vortex-lattice solution at one angle of attack. */
public final class Analysis {
    private final AvlModel model;
    private final double alphaDegrees;
    private final Coefficients coefficients;
    private final double[] circulation;

    Analysis(AvlModel model, double alphaDegrees, Coefficients coefficients, double[] circulation) {
        this.model = model;
        this.alphaDegrees = alphaDegrees;
        this.coefficients = coefficients;
        this.circulation = circulation;
    }

    /** The geometry that was solved. */
    public AvlModel model() {
        return model;
    }

    /** The angle of attack. */
    public double alphaDegrees() {
        return alphaDegrees;
    }

    /** By AVL's names, such as CL, CDi and Cma. Derivatives are per radian, in stability axes. */
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("CL", coefficients.lift());
        named.put("CDi", coefficients.inducedDrag());
        named.put("Cm", coefficients.pitch());
        named.put("CLa", coefficients.liftSlope());
        named.put("Cma", coefficients.pitchSlope());
        named.put("Xnp", coefficients.neutralPoint());
        named.put("Clb", coefficients.rollBySideslip());
        named.put("Cnb", coefficients.yawBySideslip());
        return named;
    }

    /** Each spanwise strip's circulation over the free-stream speed, in the geometry's unit of length. */
    public double[] circulation() {
        return circulation.clone();
    }
}
