/** A command line that is run on behalf of a shell, a resumption or a batch. */
@NullMarked
package lehr.batch.internal.command;

import org.jspecify.annotations.NullMarked;
