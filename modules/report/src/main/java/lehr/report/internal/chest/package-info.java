/** Pictures, tables and the page of a chest recording. */
@NullMarked
package lehr.report.internal.chest;

import org.jspecify.annotations.NullMarked;
