/** {@code lehr bench}. */
@NullMarked
package lehr.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
