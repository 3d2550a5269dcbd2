/** Scores ways of imaging on simulated tanks and on real ones whose truth is known. */
@NullMarked
package lehr.eit.study;

import org.jspecify.annotations.NullMarked;
