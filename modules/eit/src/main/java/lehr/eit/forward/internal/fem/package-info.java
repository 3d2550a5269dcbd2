/**
 * The finite-element stiffness matrix as a sum of local terms, each linear in one coefficient, and its sparse Cholesky
 * factorisation. Not supported outside Lehr.
 */
@NullMarked
package lehr.eit.forward.internal.fem;

import org.jspecify.annotations.NullMarked;
