/** The built-in parts, and those that a case file adds. */
@NullMarked
package lehr.aircraft.format.internal.catalogue;

import org.jspecify.annotations.NullMarked;
