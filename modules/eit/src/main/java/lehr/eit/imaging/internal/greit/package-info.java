/** Normalised difference imaging by GREIT (Adler et al., 2009), on any model's Jacobian. */
@NullMarked
package lehr.eit.imaging.internal.greit;

import org.jspecify.annotations.NullMarked;
