/** Parses tables of thrust against speed, and their units. */
@NullMarked
package lehr.aircraft.format.internal.thrust;

import org.jspecify.annotations.NullMarked;
