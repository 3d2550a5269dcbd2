/** Parses airfoil coordinates (Selig or Lednicer order) and polars (XFOIL, XFLR5 or Airfoil Tools). */
@NullMarked
package lehr.aircraft.format.internal.airfoil;

import org.jspecify.annotations.NullMarked;
