/** Pictures and pages of aircraft designs and vortex-lattice analyses. */
@NullMarked
package lehr.report.internal.aircraft;

import org.jspecify.annotations.NullMarked;
