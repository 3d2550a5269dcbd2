/** A user's own function to minimise: a formula or a program, described by flags or a problem file. */
@NullMarked
package lehr.benchmarks.internal.user;

import org.jspecify.annotations.NullMarked;
