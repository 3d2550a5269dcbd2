/** Checkpoint files: their format, their provenance, and writing them while a search runs. */
@NullMarked
package lehr.batch.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
