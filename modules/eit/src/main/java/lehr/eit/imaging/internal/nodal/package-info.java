/** Images with a conductivity at every node, by Gauss-Newton steps. Not supported API. */
@NullMarked
package lehr.eit.imaging.internal.nodal;

import org.jspecify.annotations.NullMarked;
