/** Images with a conductivity at every node, by Gauss-Newton steps. Not supported API. */
@NullMarked
package lehr.eit.internal.field;

import org.jspecify.annotations.NullMarked;
