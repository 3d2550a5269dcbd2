/**
 * An airframe's lift, drag, trim and stall: the lattice for the span load and the moments, and polars strip by strip.
 * Forces are given over dynamic pressure, as areas. Angles are radians.
 */
@NullMarked
package lehr.aircraft.internal.aerodynamics;

import org.jspecify.annotations.NullMarked;
