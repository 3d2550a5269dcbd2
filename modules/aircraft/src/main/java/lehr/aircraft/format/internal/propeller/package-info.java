/** Propeller tables as APC and the UIUC database publish them. */
@NullMarked
package lehr.aircraft.format.internal.propeller;

import org.jspecify.annotations.NullMarked;
