/**
 * The finite-element matrix as a sum of small terms, each linear in one coefficient, and its sparse factor. Not
 * supported outside Lehr.
 */
@NullMarked
package lehr.eit.forward.internal.fem;

import org.jspecify.annotations.NullMarked;
