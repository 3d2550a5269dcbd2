package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.complex.ComplexLeadFields;
import lehr.eit.imaging.internal.complex.ComplexMatrix;
import lehr.eit.imaging.internal.complex.Contrasts;
import lehr.eit.math.internal.algebra.Matrix;

/**
 * Maps complex inclusions to element admittivities through a smoothed indicator function. An edge element takes its
 * share of the contrast (r - 1) / (r + 1), which is Maxwell Garnett's mixing rule in two dimensions.
 */
final class ComplexCoverage {
    /** The width of the smoothstep across an edge, in elements. */
    private static final double EDGE = 1.5;

    private final Complex[] relative;
    private final List<ComplexInclusion> inclusions;
    private final List<List<Cover>> covers = new ArrayList<>();

    /** The share of an element that an inclusion covers, and its derivative in the element's signed distance. */
    private record Cover(int element, double share, double slope, ClosedCurve.NearestPoint nearest) {}

    ComplexCoverage(Domain domain, List<ComplexInclusion> inclusions) {
        this.inclusions = inclusions;
        relative = new Complex[domain.x.length];
        Arrays.fill(relative, Complex.ONE);
        for (ComplexInclusion inclusion : inclusions) {
            List<Cover> own = new ArrayList<>();
            ClosedCurve curve = inclusion.outline.curve();
            Complex contrast = Contrasts.contrast(inclusion.logarithm());
            for (int e = 0; e < relative.length; e++) {
                double width = EDGE * domain.sides[e];
                if (curve.isNear(domain.x[e], domain.y[e], width)) {
                    ClosedCurve.NearestPoint nearest = curve.nearest(domain.x[e], domain.y[e]);
                    double across = Math.min(1, nearest.depth() / width + 0.5);
                    if (across > 0) {
                        double share = across * across * (3 - 2 * across);
                        own.add(new Cover(e, share, 6 * across * (1 - across) / width, nearest));
                        relative[e] = relative[e].times(Contrasts.ratio(contrast.times(share)));
                    }
                }
            }
            covers.add(own);
        }
    }

    /** An element's admittivity, as a multiple of the background's. */
    Complex relative(int element) {
        return relative[element];
    }

    /** The transfer table's Jacobian, one row a parameter. The lead fields must be solved for this coverage. */
    ComplexMatrix jacobian(ComplexLeadFields fields) {
        List<ComplexMatrix> parts = new ArrayList<>();
        for (int i = 0; i < inclusions.size(); i++) {
            parts.add(inOutline(inclusions.get(i), covers.get(i), fields));
            parts.add(inFilling(inclusions.get(i), covers.get(i), fields));
        }
        return ComplexMatrix.stack(parts, fields.tables(0).real().columns);
    }

    private ComplexMatrix inOutline(ComplexInclusion inclusion, List<Cover> own, ComplexLeadFields fields) {
        List<Cover> edge = own.stream().filter(cover -> cover.slope > 0).toList();
        Complex contrast = Contrasts.contrast(inclusion.logarithm());
        ComplexMatrix byDepth = fields.tables(edge.size());
        for (int i = 0; i < edge.size(); i++) {
            Cover cover = edge.get(i);
            fields.addElement(
                    cover.element, rise(cover, contrast).times(contrast).times(cover.slope), byDepth, i);
        }
        Matrix vertexJacobian = inclusion.outline.vertexJacobian();
        return byDepth.after(Matrix.of(
                        edge.size(),
                        vertexJacobian.columns,
                        i -> FlatInclusion.depthGradient(vertexJacobian, edge.get(i).nearest))
                .transposed());
    }

    private ComplexMatrix inFilling(ComplexInclusion inclusion, List<Cover> own, ComplexLeadFields fields) {
        if (inclusion.filling.extreme() != 0) {
            return fields.tables(2);
        }
        Complex contrast = Contrasts.contrast(inclusion.logarithm());
        Complex contrastSlope = Complex.ONE.minus(contrast.times(contrast)).times(0.5);
        ComplexMatrix byLogarithm = fields.tables(1);
        own.forEach(cover -> fields.addElement(
                cover.element, rise(cover, contrast).times(contrastSlope).times(cover.share), byLogarithm, 0));
        Complex slopes = inclusion.filling.slopes();
        return ComplexMatrix.stack(List.of(byLogarithm, byLogarithm.timesJ()), byLogarithm.real().columns)
                .after(Matrix.of(List.of(new double[] {slopes.re(), 0}, new double[] {0, slopes.im()})));
    }

    /** The derivative of an element's admittivity in its share times the contrast. */
    private Complex rise(Cover cover, Complex contrast) {
        Complex mixed = contrast.times(cover.share);
        return relative[cover.element].times(2).over(Complex.ONE.minus(mixed.times(mixed)));
    }
}
