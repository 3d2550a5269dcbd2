/** Readers of an electrode belt's recordings: devices' own files, MATLAB matrices and tables. */
@NullMarked
package lehr.eit.format.internal.devices;

import org.jspecify.annotations.NullMarked;
