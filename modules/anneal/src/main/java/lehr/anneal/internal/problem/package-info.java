/** The implementations behind the factory and {@code with} methods of {@link lehr.anneal.Problem}. */
@NullMarked
package lehr.anneal.internal.problem;

import org.jspecify.annotations.NullMarked;
