/** Users' programs: starting them, asking them, and what becomes of their failures. */
@NullMarked
package lehr.minimize.internal.program;

import org.jspecify.annotations.NullMarked;
