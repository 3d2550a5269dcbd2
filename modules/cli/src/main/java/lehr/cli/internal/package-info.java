/** What joins the command line to the Spark module. */
@NullMarked
package lehr.cli.internal;

import org.jspecify.annotations.NullMarked;
