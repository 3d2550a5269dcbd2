/** What reading a problem, running a program and reporting share. */
@NullMarked
package lehr.minimize.internal;

import org.jspecify.annotations.NullMarked;
