/**
 * Three ways to bound the change in misfit that a change of coefficients makes. They share one contract, and for one
 * seed one chain; docs/eit-solvers.md derives the bounds. Not supported outside Lehr.
 */
@NullMarked
package lehr.eit.inverse.internal.solver;

import org.jspecify.annotations.NullMarked;
