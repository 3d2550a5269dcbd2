/** The tables of a case file, and the imaging method that they choose. */
@NullMarked
package lehr.eit.format.internal.settings;

import org.jspecify.annotations.NullMarked;
