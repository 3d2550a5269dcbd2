/**
 * Users' arithmetic formulas. The parser is our own because it must be strict and give the column of a fault: exp4j,
 * for one, accepts {@code a b +} and reads {@code sin a + 1} as sin(a + 1).
 */
@NullMarked
package lehr.files.internal.formula;

import org.jspecify.annotations.NullMarked;
