/** A user's own problem: a formula, a Java function or a program. Start at {@link lehr.minimize.Minimize}. */
@NullMarked
package lehr.minimize;

import org.jspecify.annotations.NullMarked;
