/** Case files with missions, and their design files. */
@NullMarked
package lehr.aircraft.format.internal.competition;

import org.jspecify.annotations.NullMarked;
