package lehr.eit.forward.internal.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.mesh.Mesh;

/**
 * Finite-element assembly of the complete electrode model (Somersalo, Cheney and Isaacson, 1992) on linear elements.
 * The system has one row for each node and then one for each electrode but the last, which is grounded.
 */
public final class Assembly {
    private final Mesh mesh;
    private final double thickness;
    private final boolean lumped;
    private final List<Term> elements = new ArrayList<>();

    /**
     * Computes the element stiffness matrices.
     *
     * @param height the thickness of a 2D mesh's slab, in metres
     * @param lumped whether a facet's contact conductance is shared out to its corners, not integrated exactly
     */
    public Assembly(Mesh mesh, double height, boolean lumped) {
        this.mesh = mesh;
        this.lumped = lumped;
        thickness = mesh.dimension() == 2 ? height : 1;
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            double[] stiffness = mesh.simplex(nodes).stiffness();
            for (int i = 0; i < stiffness.length; i++) {
                stiffness[i] *= thickness;
            }
            elements.add(Term.of(element, nodes, stiffness, mesh.nodeCount()));
        }
    }

    /** Each element's stiffness matrix at 1 S/m, with the element's index as its coefficient. */
    public List<Term> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** One term for each node, under the given coefficient. An element takes the mean of its nodes' conductivities. */
    public List<Term> nodal(int[] coefficientOfNode) {
        List<List<Term>> around = new ArrayList<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            around.add(new ArrayList<>());
        }
        for (Term element : elements) {
            for (int node : element.rows) {
                around.get(node).add(element);
            }
        }
        List<Term> terms = new ArrayList<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            terms.add(Term.sum(coefficientOfNode[node], around.get(node), 1.0 / (mesh.dimension() + 1)));
        }
        return terms;
    }

    /** The lumped mass matrix, as one term for each node, under coefficients numbered from this one. */
    public List<Term> masses(int firstCoefficient) {
        double[] shares = new double[mesh.nodeCount()];
        for (Term element : elements) {
            double share = thickness * mesh.simplex(element.rows).measure() / element.rows.length;
            Arrays.stream(element.rows).forEach(node -> shares[node] += share);
        }
        return IntStream.range(0, shares.length)
                .mapToObj(node ->
                        Term.of(firstCoefficient + node, new int[] {node}, new double[] {shares[node]}, shares.length))
                .toList();
    }

    /**
     * The system of these body terms and the contacts, whose coefficients 1/z are numbered from {@code firstContact}.
     */
    public ElectrodeSystem system(List<Term> body, int firstContact) {
        List<Term> terms = new ArrayList<>(body);
        for (int electrode = 0; electrode < mesh.electrodeCount(); electrode++) {
            for (int[] facet : mesh.electrodeFacets(electrode)) {
                terms.add(contact(firstContact + electrode, electrode, facet));
            }
        }
        return new ElectrodeSystem(mesh, terms, firstContact + mesh.electrodeCount());
    }

    /** The integral of (u - U)^2 over one facet, u being the body's potential and U the electrode's. */
    private Term contact(int coefficient, int electrode, int[] facet) {
        int corners = facet.length;
        int size = corners + 1;
        double area = thickness * mesh.simplex(facet).measure();
        double[] matrix = new double[size * size];
        for (int i = 0; i < corners; i++) {
            for (int j = 0; j < corners; j++) {
                double consistent = area * (i == j ? 2 : 1) / (corners * size);
                matrix[i * size + j] = lumped ? (i == j ? area / corners : 0) : consistent;
            }
            matrix[i * size + corners] = -area / corners;
            matrix[corners * size + i] = -area / corners;
        }
        matrix[size * size - 1] = area;
        int[] rows = Arrays.copyOf(facet, size);
        rows[corners] = mesh.nodeCount() + electrode;
        return Term.of(coefficient, rows, matrix, mesh.nodeCount() + mesh.electrodeCount() - 1);
    }
}
