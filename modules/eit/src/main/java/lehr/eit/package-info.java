/** Electrical impedance tomography: from electrode voltages to a conductivity image. Start at {@link lehr.eit.Eit}. */
@NullMarked
package lehr.eit;

import org.jspecify.annotations.NullMarked;
