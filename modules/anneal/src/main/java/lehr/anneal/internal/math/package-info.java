/** Small kernels that the algorithms share. */
@NullMarked
package lehr.anneal.internal.math;

import org.jspecify.annotations.NullMarked;
