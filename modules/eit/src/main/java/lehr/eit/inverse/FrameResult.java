package lehr.eit.inverse;

import lehr.eit.forward.PatternTable;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** The result of any imaging method for one frame. */
public interface FrameResult {
    /** The side of {@link #pixelConductivity} and {@link #segmentation}. */
    int PIXELS = 256;

    /** The conductivity at the mesh's nodes, and the contact impedances. */
    Image image();

    /** The data term of the cost, in the method's own units. */
    double misfit();

    /** The prior's term of the cost. */
    double prior();

    /** The frame's readings, in volts. */
    PatternTable measured();

    /** The image's own readings, laid out alike. */
    PatternTable modelled();

    /** The norm of the residual over that of the readings. */
    double relativeMisfit();

    /** The costs that the search evaluated. */
    long evaluations();

    /** The moves or steps that it took. */
    long accepted();

    /** The time of the search, without any calibration before it. */
    double seconds();

    /** The misfit plus the prior. */
    default double cost() {
        return misfit() + prior();
    }

    /**
     * S/m over the body's bounding square, row after row from the top, and NaN outside. In 3D, a cross-section at half
     * height.
     */
    default double[] pixelConductivity() {
        Mesh mesh = image().mesh();
        return PixelGrid.around(mesh, PIXELS).sample(mesh, image().conductivity());
    }

    /** The labels of {@link Segmentation} for those pixels. */
    default int[] segmentation() {
        return Segmentation.of(pixelConductivity());
    }
}
