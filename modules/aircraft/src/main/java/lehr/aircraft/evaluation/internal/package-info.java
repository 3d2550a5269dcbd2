/** The checks that the paper's problem and competitions with missions share. */
@NullMarked
package lehr.aircraft.evaluation.internal;

import org.jspecify.annotations.NullMarked;
