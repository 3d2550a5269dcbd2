package lehr.eit.imaging;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Image;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * An image of one frame, with its objects and its posterior uncertainty.
 *
 * @param image conductivity, from the contrast at the nodes
 * @param background S/m
 * @param nodes the posterior's summaries at the mesh's nodes
 * @param pixels the same over the body's bounding square, 256 a side; in 3D, a cut at half height
 * @param objects the parts of the segmentation, the largest first
 * @param smallestSeen for each node, the diameter in metres of an insulator there whose signal is five times the errors
 * @param fit its goodness of fit
 * @param effort the work that it took
 * @param change how the readings differ from the empty body's
 * @param surfaces in 3D, under a prior of objects, those of the objects in their order; otherwise none
 * @param imaginary what complex readings add. The other values are then real parts
 */
public record Estimate(
        Image image,
        double background,
        Layer nodes,
        Layer pixels,
        List<Inclusion> objects,
        List<Double> smallestSeen,
        Fit fit,
        Effort effort,
        Change change,
        List<Surface> surfaces,
        Optional<ImaginaryParts> imaginary)
        implements FrameResult {
    /** Of real readings. */
    public Estimate(
            Image image,
            double background,
            Layer nodes,
            Layer pixels,
            List<Inclusion> objects,
            List<Double> smallestSeen,
            Fit fit,
            Effort effort,
            Change change,
            List<Surface> surfaces) {
        this(image, background, nodes, pixels, objects, smallestSeen, fit, effort, change, surfaces, Optional.empty());
    }

    /** With no reference, and nothing known of the change. */
    public Estimate(
            Image image,
            double background,
            Layer nodes,
            Layer pixels,
            List<Inclusion> objects,
            List<Double> smallestSeen,
            Fit fit,
            Effort effort) {
        this(
                image,
                background,
                nodes,
                pixels,
                objects,
                smallestSeen,
                fit,
                effort,
                new Change(OptionalDouble.empty(), 0, 0, 0),
                List.of());
    }

    /**
     * A frame's readings less those of the reference or, if there is none, of the best uniform body.
     *
     * @param referenceConductivity S/m, of the reference if there is one
     * @param size its root mean square, over the readings'; without a reference, less the instrument's faults
     * @param overNoise its root mean square in units of each reading's noise, without what the contacts and a common
     *     factor explain
     * @param explained the share of that sum of squares that the image explains, from 0 to 1
     */
    public record Change(OptionalDouble referenceConductivity, double size, double overNoise, double explained) {}

    /**
     * The goodness of fit of the maximum a posteriori (MAP) estimate.
     *
     * @param misfit the negative log likelihood
     * @param prior the rest of its cost: the negative log prior and, for outlines, the Occam factor
     * @param excess the root mean square of the whitened residual; above 2, the prior does not suit the body
     * @param measured the frame's values
     * @param modelled the predicted values, plus the reference's residual
     * @param noise the median deviation of a reading's own noise, in volts
     * @param errors the deviation that was learned for each kind of systematic error, by its name
     */
    public record Fit(
            double misfit,
            double prior,
            double excess,
            PatternTable measured,
            PatternTable modelled,
            double noise,
            Map<String, Double> errors) {
        /** The misfit plus the prior. */
        public double cost() {
            return misfit + prior;
        }

        /** The residual as a share of the readings. */
        public double relativeMisfit() {
            return Vectors.rms(Vectors.plus(measured.toArray(), -1, modelled.toArray())) / measured.rms();
        }
    }

    /**
     * The imaginary parts of a complex estimate. Those at the nodes are the image's {@link Image#susceptivity}.
     *
     * @param background its susceptivity, in S/m
     * @param pixels the susceptivity at the pixels; NaN outside the body
     * @param contactReactance ohm m², for each electrode
     * @param measured of the frame's values
     * @param modelled of the predicted values
     */
    public record ImaginaryParts(
            double background,
            List<Double> pixels,
            List<Double> contactReactance,
            PatternTable measured,
            PatternTable modelled) {}

    /**
     * The work of one frame.
     *
     * @param evaluations forward solves
     * @param accepted moves or steps taken
     * @param seconds of the search, without the calibration before it
     * @param rounds of annealing; none for other methods
     */
    public record Effort(long evaluations, long accepted, double seconds, List<Round> rounds) {}

    /**
     * One round of the annealer's chains.
     *
     * @param stage from 1; costs of different stages cannot be compared
     * @param evaluations so far
     * @param cost the best of this stage so far
     * @param acceptance the share of this round's moves that were accepted
     */
    public record Round(int stage, long evaluations, double cost, double acceptance) {}

    /** The same with these solid objects and their surfaces. */
    public Estimate withSolids(List<Inclusion> solids, List<Surface> theirSurfaces) {
        return new Estimate(image, background, nodes, pixels, solids, smallestSeen, fit, effort, change, theirSurfaces);
    }

    @Override
    public double misfit() {
        return fit.misfit();
    }

    @Override
    public double prior() {
        return fit.prior();
    }

    @Override
    public PatternTable measured() {
        return fit.measured();
    }

    @Override
    public PatternTable modelled() {
        return fit.modelled();
    }

    @Override
    public double relativeMisfit() {
        return imaginary
                .map(parts -> {
                    Phasors measured = Phasors.of(fit.measured.toArray(), parts.measured.toArray());
                    return measured.minus(Phasors.of(fit.modelled.toArray(), parts.modelled.toArray()))
                                    .rms()
                            / measured.rms();
                })
                .orElseGet(fit::relativeMisfit);
    }

    @Override
    public long evaluations() {
        return effort.evaluations();
    }

    @Override
    public long accepted() {
        return effort.accepted();
    }

    @Override
    public double seconds() {
        return effort.seconds();
    }

    @Override
    public double[] pixelConductivity() {
        return Arrays.stream(pixels.contrast())
                .map(contrast -> background * (1 + contrast) / (1 - contrast))
                .toArray();
    }

    @Override
    public int[] segmentation() {
        return pixels.labels();
    }
}
