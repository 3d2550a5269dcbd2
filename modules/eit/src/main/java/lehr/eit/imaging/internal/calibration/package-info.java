/**
 * From an instrument's readings and its errors to a likelihood with white noise of unit variance. Not supported API.
 */
@NullMarked
package lehr.eit.imaging.internal.calibration;

import org.jspecify.annotations.NullMarked;
