/** The root command. Each group of subcommands has a package below. */
@NullMarked
package lehr.cli.internal;

import org.jspecify.annotations.NullMarked;
