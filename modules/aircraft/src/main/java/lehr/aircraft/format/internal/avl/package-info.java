/** Parses the lines, surfaces and camber entries of an AVL geometry file. */
@NullMarked
package lehr.aircraft.format.internal.avl;

import org.jspecify.annotations.NullMarked;
