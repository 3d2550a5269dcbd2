/** A design as the files that AVL reads. */
@NullMarked
package lehr.aircraft.format.internal.export;

import org.jspecify.annotations.NullMarked;
