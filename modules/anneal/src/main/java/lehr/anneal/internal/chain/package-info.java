/** The Markov chain behind {@link lehr.anneal.Annealer}: proposals, the Metropolis step and temperature levels. */
@NullMarked
package lehr.anneal.internal.chain;

import org.jspecify.annotations.NullMarked;
