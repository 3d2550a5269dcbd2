/** Batteries, motors and propellers, matched to each other. SI units, but charge in Ah and energy in Wh. */
@NullMarked
package lehr.aircraft.internal.propulsion;

import org.jspecify.annotations.NullMarked;
