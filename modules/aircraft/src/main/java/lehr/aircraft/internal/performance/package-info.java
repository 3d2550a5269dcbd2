/** Stall, take-off and climb at a given mass, in still air. SI units and radians. */
@NullMarked
package lehr.aircraft.internal.performance;

import org.jspecify.annotations.NullMarked;
