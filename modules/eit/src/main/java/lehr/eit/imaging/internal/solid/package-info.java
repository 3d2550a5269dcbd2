/** Solid objects in a body of tetrahedra: their shapes, prior, moves and surfaces. See docs/eit-solid.md. */
@NullMarked
package lehr.eit.imaging.internal.solid;

import org.jspecify.annotations.NullMarked;
