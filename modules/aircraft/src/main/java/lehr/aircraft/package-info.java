/**
 * Cargo aircraft: design under a competition's rules, and vortex-lattice analysis. Start at {@link
 * lehr.aircraft.Aircraft}.
 */
@NullMarked
package lehr.aircraft;

import org.jspecify.annotations.NullMarked;
