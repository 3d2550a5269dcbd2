/** Batch files, their jobs, and each job's folder. */
@NullMarked
package lehr.batch.internal.jobs;

import org.jspecify.annotations.NullMarked;
