/** Annealing over the number and parameters of objects of any kind, and samples of their posterior. */
@NullMarked
package lehr.eit.imaging.internal.search;

import org.jspecify.annotations.NullMarked;
