package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Maps inclusions to element conductivities through a smoothed indicator function, so that the readings are
 * differentiable in the shape. Current runs along a resistive inclusion's edge and across a conductive one's, so an
 * edge element takes the arithmetic mean of the conductivities for the first, and the harmonic for the second.
 */
final class ElementCoverage {
    /** The width of the smoothstep across an edge, in elements. */
    private static final double EDGE = 1.5;

    /** Offsets of the edge, in elements, that make a disc give the same readings as on a conforming mesh. */
    private static final double CONDUCTIVE_INSET = 0.015;

    private static final double RESISTIVE_INSET = -0.037;

    /** Each element's conductivity, as a multiple of the background's. */
    final double[] relative;

    private final List<FlatInclusion> inclusions;
    private final List<List<Cover>> covers = new ArrayList<>();

    /** The share of an element that an inclusion covers, and its derivative in the element's signed distance. */
    private record Cover(int element, double share, double slope, ClosedCurve.NearestPoint nearest) {}

    ElementCoverage(Domain domain, List<FlatInclusion> inclusions) {
        this.inclusions = inclusions;
        relative = Vectors.of(domain.x.length, e -> 1);

        for (FlatInclusion inclusion : inclusions) {
            List<Cover> own = new ArrayList<>();
            double contrast = inclusion.contrast();
            double inset = inclusion.conductive() ? CONDUCTIVE_INSET * contrast : RESISTIVE_INSET;
            for (int e = 0; e < relative.length; e++) {
                double width = EDGE * domain.sides[e];
                if (inclusion.curve.isNear(domain.x[e], domain.y[e], width)) {
                    ClosedCurve.NearestPoint nearest = inclusion.curve.nearest(domain.x[e], domain.y[e]);
                    double across = Math.min(1, (nearest.depth() - inset * domain.sides[e]) / width + 0.5);
                    if (across > 0) {
                        double share = across * across * (3 - 2 * across);
                        own.add(new Cover(e, share, 6 * across * (1 - across) / width, nearest));
                        relative[e] *= inclusion.conductive() ? 1 / (1 - contrast * share) : 1 - contrast * share;
                    }
                }
            }
            covers.add(own);
        }
    }

    /** The transfer table's Jacobian, one row a parameter. The lead fields must be solved for this coverage. */
    Matrix jacobian(LeadFields fields) {
        List<Matrix> parts = IntStream.range(0, inclusions.size())
                .mapToObj(i -> jacobian(inclusions.get(i), covers.get(i), fields))
                .toList();
        return Matrix.stack(parts, fields.tables(0).columns);
    }

    private Matrix jacobian(FlatInclusion inclusion, List<Cover> own, LeadFields fields) {
        List<Cover> edge = own.stream().filter(cover -> cover.slope > 0).toList();
        double contrast = inclusion.contrast();
        ToDoubleFunction<Cover> rise =
                cover -> (inclusion.conductive() ? 1 : -1) * relative[cover.element] / (1 - contrast * cover.share);
        Matrix byDepth = fields.tables(edge.size());
        for (int i = 0; i < edge.size(); i++) {
            fields.addElement(
                    edge.get(i).element, rise.applyAsDouble(edge.get(i)) * contrast * edge.get(i).slope, byDepth, i);
        }
        Matrix vertexJacobian = inclusion.vertexJacobian();
        Matrix tables = Matrix.of(
                        edge.size(),
                        inclusion.parameters.length,
                        i -> FlatInclusion.depthGradient(vertexJacobian, edge.get(i).nearest))
                .transposed()
                .times(byDepth);
        if (!inclusion.material.isExtreme()) {
            double slope = inclusion.contrastSlope();
            own.forEach(cover -> fields.addElement(
                    cover.element, rise.applyAsDouble(cover) * cover.share * slope, tables, FlatInclusion.CONTRAST));
        }
        return tables;
    }
}
