/** MAT-files of versions 5 to 7.3. */
@NullMarked
package lehr.eit.format.internal.matlab;

import org.jspecify.annotations.NullMarked;
