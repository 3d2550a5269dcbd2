/** Runs a batch's jobs as the tasks of one Spark job. The command line finds it as a service. */
@NullMarked
package lehr.spark.internal;

import org.jspecify.annotations.NullMarked;
