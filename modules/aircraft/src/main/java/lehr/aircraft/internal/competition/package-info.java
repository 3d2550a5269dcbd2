/** A competition with missions, as its case file states it, and a candidate for it. Angles are degrees. */
@NullMarked
package lehr.aircraft.internal.competition;

import org.jspecify.annotations.NullMarked;
