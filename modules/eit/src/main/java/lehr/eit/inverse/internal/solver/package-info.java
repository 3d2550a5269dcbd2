/**
 * Three solvers that bound the change in misfit caused by a change of coefficients: sparse Cholesky, preconditioned
 * conjugate gradients, and low-rank updates on a nested dissection. For one seed they give the same chain.
 * docs/eit-solvers.md derives the bounds. Not supported outside Lehr.
 */
@NullMarked
package lehr.eit.inverse.internal.solver;

import org.jspecify.annotations.NullMarked;
