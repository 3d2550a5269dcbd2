/** Pictures and pages of EIT images, meshes, checks, simulations and studies. */
@NullMarked
package lehr.report.internal.eit;

import org.jspecify.annotations.NullMarked;
