/** Annealing over a few objects with smooth outlines in a flat body. Not supported API. */
@NullMarked
package lehr.eit.imaging.internal.outline;

import org.jspecify.annotations.NullMarked;
