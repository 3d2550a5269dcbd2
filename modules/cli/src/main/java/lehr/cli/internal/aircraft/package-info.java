/** {@code lehr aircraft}. */
@NullMarked
package lehr.cli.internal.aircraft;

import org.jspecify.annotations.NullMarked;
