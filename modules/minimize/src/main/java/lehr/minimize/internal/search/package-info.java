/** The algorithms by name, and the search within very wide bounds. */
@NullMarked
package lehr.minimize.internal.search;

import org.jspecify.annotations.NullMarked;
