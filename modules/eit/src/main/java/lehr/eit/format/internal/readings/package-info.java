/** Files of voltages, and how their numbers become frames. */
@NullMarked
package lehr.eit.format.internal.readings;

import org.jspecify.annotations.NullMarked;
