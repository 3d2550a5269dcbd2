/** Recordings of an electrode belt, as any device or table gives them. */
@NullMarked
package lehr.eit.chest.internal.recording;

import org.jspecify.annotations.NullMarked;
