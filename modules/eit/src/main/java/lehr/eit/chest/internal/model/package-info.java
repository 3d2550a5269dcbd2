/** Three-dimensional models of a chest, and the sensitivity of a belt on them. */
@NullMarked
package lehr.eit.chest.internal.model;

import org.jspecify.annotations.NullMarked;
