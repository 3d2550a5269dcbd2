/** The forward model, errors, likelihood and contrasts of complex readings. Not supported API. */
@NullMarked
package lehr.eit.imaging.internal.complex;

import org.jspecify.annotations.NullMarked;
