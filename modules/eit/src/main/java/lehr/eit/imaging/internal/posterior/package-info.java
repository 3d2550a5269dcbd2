/** From posterior samples to maps, a segmentation and a list of objects. */
@NullMarked
package lehr.eit.imaging.internal.posterior;

import org.jspecify.annotations.NullMarked;
