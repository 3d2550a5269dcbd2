/**
 * A vortex-lattice method with the conventions of Drela and Youngren's AVL, so that the two can be compared on the same
 * file. x runs aft, y to the right and z up. Angles are radians. It holds for thin surfaces in attached flow.
 */
@NullMarked
package lehr.aircraft.internal.lattice;

import org.jspecify.annotations.NullMarked;
