/**
 * Dense and sparse linear algebra. The kernels exist with and without the Vector API. Both forms do the same operations
 * in the same order, so they agree bit for bit. Not supported outside Lehr.
 */
@NullMarked
package lehr.eit.math.internal.algebra;

import org.jspecify.annotations.NullMarked;
