/** Algorithms on graphs whose vertices are small integers. Not supported outside Lehr. */
@NullMarked
package lehr.eit.math.internal.graph;

import org.jspecify.annotations.NullMarked;
