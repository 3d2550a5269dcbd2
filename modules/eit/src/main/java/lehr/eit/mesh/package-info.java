/**
 * Meshes of triangles or tetrahedra with their regions and electrodes, and a Delaunay refinement mesher for tanks.
 * Lengths are metres. Every {@link lehr.eit.mesh.Mesh} is connected, has no degenerate element, and its electrodes do
 * not overlap.
 */
@NullMarked
package lehr.eit.mesh;

import org.jspecify.annotations.NullMarked;
