/** A batch's summary table and page. */
@NullMarked
package lehr.report.internal.batch;

import org.jspecify.annotations.NullMarked;
