/** The local searches, by quasi-Newton steps or a trust region, with or without constraints. */
@NullMarked
package lehr.anneal.internal.local;

import org.jspecify.annotations.NullMarked;
