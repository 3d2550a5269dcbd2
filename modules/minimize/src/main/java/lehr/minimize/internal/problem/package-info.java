/** Reads and checks a problem: its variables, formulas and constraints. */
@NullMarked
package lehr.minimize.internal.problem;

import org.jspecify.annotations.NullMarked;
