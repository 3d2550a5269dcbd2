/** GREIT on a chest's model, and the prediction of a belt's missing readings. */
@NullMarked
package lehr.eit.chest.internal.greit;

import org.jspecify.annotations.NullMarked;
