/** How a point's variables are stored and indexed. */
@NullMarked
package lehr.anneal.internal.space;

import org.jspecify.annotations.NullMarked;
