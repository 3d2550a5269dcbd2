/**
 * Breaths and regional ventilation from a belt of electrodes. Pictures are seen from the feet, with the front at the
 * top, and positive is more resistive: more air.
 */
@NullMarked
package lehr.eit.chest;

import org.jspecify.annotations.NullMarked;
