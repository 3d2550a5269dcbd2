/** The service that runs jobs on other machines, and what is sent to it. */
@NullMarked
package lehr.batch.internal.cluster;

import org.jspecify.annotations.NullMarked;
