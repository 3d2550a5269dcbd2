/** From a stream of frames to breaths, tidal images and clinical measures. */
@NullMarked
package lehr.eit.chest.internal.breathing;

import org.jspecify.annotations.NullMarked;
