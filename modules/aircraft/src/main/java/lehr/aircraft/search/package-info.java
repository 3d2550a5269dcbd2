/**
 * The search for the best design: annealing chains on the coarse lattice, each with a final correction to the fine one.
 */
@NullMarked
package lehr.aircraft.search;

import org.jspecify.annotations.NullMarked;
