/** Airfoil shapes and polars. Lengths are shares of the chord, and angles radians unless a name says degrees. */
@NullMarked
package lehr.aircraft.internal.airfoil;

import org.jspecify.annotations.NullMarked;
