package lehr.eit.forward;

import lehr.eit.mesh.Mesh;

/**
 * The conducting domain of the forward problem.
 *
 * @param mesh its shape and electrodes
 * @param height the thickness in metres of the slab that a 2D mesh stands for; a 3D mesh ignores it
 * @param contact how the contact layer is integrated
 */
public record Body(Mesh mesh, double height, ContactModel contact) {

    /** Checks the height. */
    public Body {
        if (!(height > 0 && Double.isFinite(height))) {
            throw new IllegalArgumentException("the height must be positive, found " + height);
        }
    }
}
