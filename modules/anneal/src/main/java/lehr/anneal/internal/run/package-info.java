/** The bookkeeping of a run: stopping criteria, level statistics, progress and the final state. */
@NullMarked
package lehr.anneal.internal.run;

import org.jspecify.annotations.NullMarked;
