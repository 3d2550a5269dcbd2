/** The shape of any aircraft that a search lays out, whichever parameters it came from. Metres and radians. */
@NullMarked
package lehr.aircraft.geometry.internal;

import org.jspecify.annotations.NullMarked;
