package lehr.eit.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.eit.math.internal.graph.DisjointSets;

/** Finds the faults of a mesh that would make its matrix singular or its answers wrong. */
final class MeshCheck {
    private final Mesh mesh;
    private final long[] elementNumbers;

    MeshCheck(Mesh mesh, long[] elementNumbers) {
        this.mesh = mesh;
        this.elementNumbers = elementNumbers;
    }

    void run() {
        if (mesh.dimension() == 2 && mesh.greatest(2) - mesh.least(2) > 1e-9 * mesh.size()) {
            throw new IllegalArgumentException(
                    "the triangles do not lie in one plane of constant z; a 3D mesh needs tetrahedra");
        }
        checkElements();
        checkElectrodes();
    }

    private void checkElements() {
        DisjointSets parts = new DisjointSets(mesh.nodeCount());
        Map<NodeSet, Long> seen = new HashMap<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            if (mesh.simplex(nodes).isFlat()) {
                throw new IllegalArgumentException("element " + elementNumbers[element] + " is degenerate: its nodes "
                        + numbers(nodes) + " enclose no " + (mesh.dimension() == 2 ? "area" : "volume"));
            }
            Long twin = seen.put(new NodeSet(nodes), elementNumbers[element]);
            if (twin != null) {
                throw new IllegalArgumentException("elements " + twin + " and " + elementNumbers[element]
                        + " have the same nodes; each element must lie in one physical group only");
            }
            for (int node : nodes) {
                parts.join(node, nodes[0]);
            }
        }
        int body = parts.find(mesh.element(0)[0]);
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (parts.find(mesh.element(element)[0]) != body) {
                throw new IllegalArgumentException("the mesh is disconnected: no path joins element "
                        + elementNumbers[element] + " to element " + elementNumbers[0]);
            }
        }
    }

    private void checkElectrodes() {
        if (mesh.electrodeCount() < 2 || mesh.electrodeCount() > Mesh.MOST_ELECTRODES) {
            throw new IllegalArgumentException("found " + mesh.electrodeCount() + " electrodes, expected 2 to "
                    + Mesh.MOST_ELECTRODES + "; mark each with a physical group named electrode-1, electrode-2, ...");
        }
        Map<NodeSet, Integer> owners = new HashMap<>();
        for (int electrode = 1; electrode <= mesh.electrodeCount(); electrode++) {
            for (int[] facet : mesh.electrodeFacets(electrode - 1)) {
                if (facet.length != mesh.dimension() || mesh.simplex(facet).isFlat()) {
                    throw new IllegalArgumentException(
                            "electrode " + electrode + " has a degenerate piece at nodes " + numbers(facet));
                }
                Integer other = owners.put(new NodeSet(facet), electrode);
                if (other != null) {
                    throw new IllegalArgumentException(
                            "electrodes " + other + " and " + electrode + " overlap at nodes " + numbers(facet));
                }
            }
        }
    }

    private String numbers(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> Long.toString(mesh.nodeNumber(node)))
                .collect(Collectors.joining(", "));
    }
}
