package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Blobs painted onto the elements, with edges about one element wide so that the readings vary smoothly with them.
 * Current runs along a resistive object's edge and across a conductive one's, so an element on the first mixes
 * conductivities, and one on the second resistivities.
 */
final class ElementCoverage {
    /** The width of an edge, in elements. */
    private static final double EDGE = 1.5;

    /** In elements. They make a painted disc read as one that the mesh follows. */
    private static final double CONDUCTIVE_INSET = 0.015;

    private static final double RESISTIVE_INSET = -0.037;

    /** Each element's conductivity, as a multiple of the background's. */
    final double[] relative;

    private final List<FourierInclusion> blobs;
    private final List<List<Cover>> covers = new ArrayList<>();

    /** The share of an element that a blob covers, and the slope of that in the element's depth. */
    private record Cover(int element, double share, double slope, ClosedCurve.Foot foot) {}

    ElementCoverage(Domain arena, List<FourierInclusion> blobs) {
        this.blobs = blobs;
        relative = Vectors.of(arena.x.length, e -> 1);

        for (FourierInclusion blob : blobs) {
            List<Cover> own = new ArrayList<>();
            double contrast = blob.contrast();
            double inset = blob.conductive() ? CONDUCTIVE_INSET * contrast : RESISTIVE_INSET;
            for (int e = 0; e < relative.length; e++) {
                double width = EDGE * arena.sides[e];
                if (blob.ring.isNear(arena.x[e], arena.y[e], width)) {
                    ClosedCurve.Foot foot = blob.ring.foot(arena.x[e], arena.y[e]);
                    double across = Math.min(1, (foot.depth() - inset * arena.sides[e]) / width + 0.5);
                    if (across > 0) {
                        double share = across * across * (3 - 2 * across);
                        own.add(new Cover(e, share, 6 * across * (1 - across) / width, foot));
                        relative[e] *= blob.conductive() ? 1 / (1 - contrast * share) : 1 - contrast * share;
                    }
                }
            }
            covers.add(own);
        }
    }

    /** What each parameter of each blob does to the transfer table. The fields must be this painting's. */
    Matrix responses(LeadFields fields) {
        List<Matrix> parts = IntStream.range(0, blobs.size())
                .mapToObj(i -> responses(blobs.get(i), covers.get(i), fields))
                .toList();
        return Matrix.stack(parts, fields.tables(0).columns);
    }

    private Matrix responses(FourierInclusion blob, List<Cover> own, LeadFields fields) {
        List<Cover> edge = own.stream().filter(cover -> cover.slope > 0).toList();
        double contrast = blob.contrast();
        ToDoubleFunction<Cover> rise =
                cover -> (blob.conductive() ? 1 : -1) * relative[cover.element] / (1 - contrast * cover.share);
        Matrix deeper = fields.tables(edge.size());
        for (int i = 0; i < edge.size(); i++) {
            fields.addElement(
                    edge.get(i).element, rise.applyAsDouble(edge.get(i)) * contrast * edge.get(i).slope, deeper, i);
        }
        Matrix motions = blob.motions();
        Matrix tables = Matrix.of(
                        edge.size(),
                        FourierInclusion.PARAMETERS,
                        i -> FourierInclusion.deepening(motions, edge.get(i).foot))
                .transposed()
                .times(deeper);
        if (!blob.material.isExtreme()) {
            double slope = blob.contrastSlope();
            own.forEach(cover -> fields.addElement(
                    cover.element, rise.applyAsDouble(cover) * cover.share * slope, tables, FourierInclusion.CONTRAST));
        }
        return tables;
    }
}
