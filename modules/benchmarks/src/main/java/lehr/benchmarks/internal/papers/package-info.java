/** The five papers' settings and tables, and studies that rerun them. */
@NullMarked
package lehr.benchmarks.internal.papers;

import org.jspecify.annotations.NullMarked;
