/** Runs a user's program, and keeps its answers for a resumed run. */
@NullMarked
package lehr.minimize.internal.program;

import org.jspecify.annotations.NullMarked;
