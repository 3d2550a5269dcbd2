/** Pages of a user's minimum and of benchmark studies. */
@NullMarked
package lehr.report.internal.search;

import org.jspecify.annotations.NullMarked;
