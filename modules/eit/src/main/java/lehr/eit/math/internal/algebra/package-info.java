/**
 * The hot loops, once with the Vector API and once without. Both do the same operations in the same order, so they
 * agree bit for bit. Not supported outside Lehr.
 */
@NullMarked
package lehr.eit.math.internal.algebra;

import org.jspecify.annotations.NullMarked;
