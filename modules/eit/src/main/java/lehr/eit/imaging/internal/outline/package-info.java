/**
 * Shape-based Bayesian inversion in 2D: annealing over the number, outlines and materials of inclusions. Not supported
 * API.
 */
@NullMarked
package lehr.eit.imaging.internal.outline;

import org.jspecify.annotations.NullMarked;
