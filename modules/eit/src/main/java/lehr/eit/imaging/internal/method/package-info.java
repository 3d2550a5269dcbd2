/**
 * The imaging methods behind one interface, {@link lehr.eit.imaging.internal.method.Imager}, and the warnings about
 * their images.
 */
@NullMarked
package lehr.eit.imaging.internal.method;

import org.jspecify.annotations.NullMarked;
