/** {@code lehr batch} and {@code lehr resume}. */
@NullMarked
package lehr.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
