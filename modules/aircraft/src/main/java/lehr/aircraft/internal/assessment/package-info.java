/** A candidate's shape, masses, structure and missions, and from them its score and its constraints. */
@NullMarked
package lehr.aircraft.internal.assessment;

import org.jspecify.annotations.NullMarked;
