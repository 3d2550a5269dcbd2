/** The answers of a program, and history.csv, which keeps them. */
@NullMarked
package lehr.minimize.internal.history;

import org.jspecify.annotations.NullMarked;
