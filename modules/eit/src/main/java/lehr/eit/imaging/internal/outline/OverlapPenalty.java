package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A quadratic penalty that keeps inclusions inside the wall, apart, and free of thin necks. It has one term for each
 * vertex that violates a constraint.
 */
final class OverlapPenalty {
    /** A violation this deep costs 1/2. This and the next two are in domain radii. */
    private static final double SCALE = 0.03;

    private static final double LEAST_GAP = 0.04;
    private static final double LEAST_NECK = 0.08;

    private final List<FlatInclusion> inclusions;
    private final List<Violation> violations = new ArrayList<>();
    private final double scale;

    /**
     * A vertex too near the wall, another inclusion or its own outline. The slopes are the depth's gradient in the
     * vertex's x and y.
     */
    private record Violation(
            double depth,
            int inclusion,
            int vertex,
            double slopeX,
            double slopeY,
            int other,
            ClosedCurve.@Nullable NearestPoint nearest) {}

    OverlapPenalty(Domain domain, List<FlatInclusion> inclusions) {
        this.inclusions = inclusions;
        scale = SCALE * domain.radius;
        double gap = LEAST_GAP * domain.radius;
        double leastNeck = LEAST_NECK * domain.radius;

        for (int inclusion = 0; inclusion < inclusions.size(); inclusion++) {
            ClosedCurve curve = inclusions.get(inclusion).curve;
            for (int vertex = 0; vertex < curve.x.length; vertex++) {
                double[] clearance = domain.clearance(curve.x[vertex], curve.y[vertex]);
                if (clearance[0] < gap) {
                    violations.add(new Violation(
                            gap - clearance[0], inclusion, vertex, -clearance[1], -clearance[2], inclusion, null));
                }
                ClosedCurve.NearestPoint neck =
                        inclusions.get(inclusion).family == Family.FOURIER ? curve.neck(vertex, leastNeck) : null;
                if (neck != null) {
                    violations.add(new Violation(
                            leastNeck + neck.depth(),
                            inclusion,
                            vertex,
                            -neck.outwardX(),
                            -neck.outwardY(),
                            inclusion,
                            neck));
                }
                for (int other = 0; other < inclusions.size(); other++) {
                    if (other != inclusion
                            && inclusions.get(other).curve.isNear(curve.x[vertex], curve.y[vertex], gap)) {
                        ClosedCurve.NearestPoint nearest =
                                inclusions.get(other).curve.nearest(curve.x[vertex], curve.y[vertex]);
                        if (nearest.depth() > -gap) {
                            violations.add(new Violation(
                                    gap + nearest.depth(),
                                    inclusion,
                                    vertex,
                                    -nearest.outwardX(),
                                    -nearest.outwardY(),
                                    other,
                                    nearest));
                        }
                    }
                }
            }
        }
    }

    /** The penalty as least-squares residuals: half of each one's square is its cost. */
    double[] penalties() {
        return Vectors.of(violations.size(), i -> violations.get(i).depth / scale);
    }

    /** The Jacobian of those residuals, one row a parameter. */
    Matrix jacobian() {
        int[] first = new int[inclusions.size() + 1];
        for (int k = 0; k < inclusions.size(); k++) {
            first[k + 1] = first[k] + inclusions.get(k).parameters.length;
        }
        Matrix jacobian = new Matrix(first[inclusions.size()], violations.size());
        List<Matrix> vertexJacobian = violations.isEmpty()
                ? List.of()
                : inclusions.stream().map(FlatInclusion::vertexJacobian).toList();
        for (int i = 0; i < violations.size(); i++) {
            Violation violation = violations.get(i);
            Matrix own = vertexJacobian.get(violation.inclusion);
            double[] ofOther = violation.nearest == null
                    ? new double[0]
                    : FlatInclusion.depthGradient(vertexJacobian.get(violation.other), violation.nearest);
            for (int p = 0; p < own.columns; p++) {
                jacobian.add(
                        first[violation.inclusion] + p,
                        i,
                        (violation.slopeX * own.get(2 * violation.vertex, p)
                                        + violation.slopeY * own.get(2 * violation.vertex + 1, p))
                                / scale);
            }
            for (int p = 0; p < ofOther.length; p++) {
                jacobian.add(first[violation.other] + p, i, ofOther[p] / scale);
            }
        }
        return jacobian;
    }
}
