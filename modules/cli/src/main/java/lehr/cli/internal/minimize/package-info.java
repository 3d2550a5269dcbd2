/** {@code lehr minimize}. */
@NullMarked
package lehr.cli.internal.minimize;

import org.jspecify.annotations.NullMarked;
