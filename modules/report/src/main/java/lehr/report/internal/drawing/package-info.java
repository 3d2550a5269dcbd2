/** Markup, charts and pictures that all reports share. Not supported outside Lehr. */
@NullMarked
package lehr.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
