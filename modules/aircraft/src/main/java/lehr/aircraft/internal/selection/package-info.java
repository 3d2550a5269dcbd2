/** The search for the best candidate: annealing over the discrete choices, with SQP on the continuous ones. */
@NullMarked
package lehr.aircraft.internal.selection;

import org.jspecify.annotations.NullMarked;
