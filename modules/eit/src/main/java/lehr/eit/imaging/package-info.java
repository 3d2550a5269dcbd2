/** Images from calibrated readings: priors, baselines, objects, uncertainty, and the score of a segmentation. */
@NullMarked
package lehr.eit.imaging;

import org.jspecify.annotations.NullMarked;
