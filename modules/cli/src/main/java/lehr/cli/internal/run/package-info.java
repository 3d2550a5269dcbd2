/** What all commands share: the common flags, the output folder, the checkpoint and the console. */
@NullMarked
package lehr.cli.internal.run;

import org.jspecify.annotations.NullMarked;
