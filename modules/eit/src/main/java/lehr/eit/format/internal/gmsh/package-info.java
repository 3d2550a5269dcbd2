/** Gmsh's MSH formats 2.2 and 4.1, as text or binary. */
@NullMarked
package lehr.eit.format.internal.gmsh;

import org.jspecify.annotations.NullMarked;
