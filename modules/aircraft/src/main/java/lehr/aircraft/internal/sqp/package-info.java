/** Sequential quadratic programming on a box, for smooth models with many inequality constraints. */
@NullMarked
package lehr.aircraft.internal.sqp;

import org.jspecify.annotations.NullMarked;
