/** Tables, formulas and safe writes, for Lehr's own modules. */
@NullMarked
package lehr.files.internal;

import org.jspecify.annotations.NullMarked;
