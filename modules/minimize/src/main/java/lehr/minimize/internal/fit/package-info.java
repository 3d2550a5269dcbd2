/** The least-squares fit of a formula to a table. */
@NullMarked
package lehr.minimize.internal.fit;

import org.jspecify.annotations.NullMarked;
