/**
 * Lets a search go on, bit for bit, from where it was stopped. A {@link lehr.anneal.checkpoint.CheckpointStore} holds
 * the state as bytes, and knows no files.
 */
@NullMarked
package lehr.anneal.checkpoint;

import org.jspecify.annotations.NullMarked;
