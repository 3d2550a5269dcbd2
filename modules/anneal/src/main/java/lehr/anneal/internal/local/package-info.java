/** The quasi-Newton local search, with or without constraints. */
@NullMarked
package lehr.anneal.internal.local;

import org.jspecify.annotations.NullMarked;
