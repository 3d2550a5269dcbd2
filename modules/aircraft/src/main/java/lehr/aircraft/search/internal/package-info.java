/** What a report needs of the paper's search. */
@NullMarked
package lehr.aircraft.search.internal;

import org.jspecify.annotations.NullMarked;
