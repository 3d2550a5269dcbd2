/** Mass, balance, and the strength of the spar and the boom. SI units. */
@NullMarked
package lehr.aircraft.internal.structure;

import org.jspecify.annotations.NullMarked;
