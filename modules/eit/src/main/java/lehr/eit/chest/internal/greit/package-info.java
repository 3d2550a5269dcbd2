/** Normalised difference imaging by GREIT (Adler et al., 2009), and its figures of merit. */
@NullMarked
package lehr.eit.chest.internal.greit;

import org.jspecify.annotations.NullMarked;
