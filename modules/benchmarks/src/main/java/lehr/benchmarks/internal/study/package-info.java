/** Many runs of several algorithms on test functions, and the statistics that compare them. */
@NullMarked
package lehr.benchmarks.internal.study;

import org.jspecify.annotations.NullMarked;
