/** Trim, stability derivatives and dynamic modes of a vortex lattice. */
@NullMarked
package lehr.aircraft.internal.stability;

import org.jspecify.annotations.NullMarked;
