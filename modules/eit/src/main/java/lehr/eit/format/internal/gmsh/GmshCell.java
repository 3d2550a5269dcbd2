package lehr.eit.format.internal.gmsh;

import java.util.List;

/**
 * An element of a Gmsh file.
 *
 * @param number as in the file
 * @param shape its shape
 * @param groups the tags of its physical groups, of which it may have none
 * @param corners the numbers of its corners, in Gmsh's order
 */
record GmshCell(long number, GmshShape shape, List<Integer> groups, List<Long> corners) {}
