/** {@code lehr eit}. */
@NullMarked
package lehr.cli.internal.eit;

import org.jspecify.annotations.NullMarked;
