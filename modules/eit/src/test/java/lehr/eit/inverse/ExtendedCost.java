package lehr.eit.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.forward.ContactModel;
import lehr.eit.mesh.Mesh;
import org.apache.commons.numbers.core.DD;

/**
 * An image's cost in double-double arithmetic (Commons Numbers, 106 bits), with none of the solvers' assembly or
 * algebra. The model is a network of conductances, reduced by the star-mesh transform. That never forms a diagonal by
 * subtraction, so it stays accurate at any contrast.
 */
final class ExtendedCost {
    private final InverseProblem problem;
    private final Mesh mesh;
    private final double thickness;
    /** Each node's and then each electrode's conductances to its neighbours. */
    private final List<Map<Integer, DD>> network = new ArrayList<>();

    private ExtendedCost(InverseProblem problem) {
        this.problem = problem;
        mesh = problem.measurement().body().mesh();
        thickness = mesh.dimension() == 2 ? problem.measurement().body().height() : 1;
        IntStream.range(0, mesh.nodeCount() + mesh.electrodeCount()).forEach(i -> network.add(new HashMap<>()));
    }

    static DD of(InverseProblem problem, Image image) {
        ExtendedCost cost = new ExtendedCost(problem);
        DD integral = cost.addBody(image.conductivity());
        cost.addContacts(image.contactImpedance());
        return cost.misfit().add(integral.multiply(problem.priorWeight()));
    }

    /** Returns the integral of |grad conductivity|². */
    private DD addBody(double[] nodal) {
        DD integral = DD.ZERO;
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            double[] stiffness = mesh.simplex(nodes).stiffness();
            DD sum = Arrays.stream(nodes).mapToObj(node -> DD.of(nodal[node])).reduce(DD.ZERO, DD::add);
            for (int i = 0; i < nodes.length; i++) {
                for (int j = 0; j < i; j++) {
                    DD weight = DD.ofProduct(-stiffness[i * nodes.length + j], thickness);
                    join(nodes[i], nodes[j], weight.multiply(sum).divide(nodes.length));
                    integral = integral.add(DD.ofDifference(nodal[nodes[i]], nodal[nodes[j]])
                            .square()
                            .multiply(weight));
                }
            }
        }
        return integral;
    }

    private void addContacts(double[] impedances) {
        boolean lumped = problem.measurement().body().contact() == ContactModel.LUMPED;
        for (int electrode = 0; electrode < impedances.length; electrode++) {
            for (int[] facet : mesh.electrodeFacets(electrode)) {
                DD share = DD.ofProduct(thickness, mesh.simplex(facet).measure())
                        .divide(impedances[electrode])
                        .divide(facet.length);
                for (int i = 0; i < facet.length; i++) {
                    join(facet[i], mesh.nodeCount() + electrode, share);
                    for (int j = 0; j < i && !lumped; j++) {
                        join(facet[i], facet[j], share.divide(-(facet.length + 1)));
                    }
                }
            }
        }
    }

    private void join(int a, int b, DD conductance) {
        network.get(a).merge(b, conductance, DD::add);
        network.get(b).merge(a, conductance, DD::add);
    }

    /** Removes a vertex from its neighbours, and keeps its own star for the substitution. */
    private void eliminate(int vertex) {
        Map<Integer, DD> star = network.get(vertex);
        DD total = total(vertex);
        star.forEach((a, first) -> {
            network.get(a).remove(vertex);
            DD share = first.divide(total);
            star.forEach((b, second) -> {
                if (a < b) {
                    join(a, b, share.multiply(second));
                }
            });
        });
    }

    private DD total(int vertex) {
        return network.get(vertex).values().stream().reduce(DD.ZERO, DD::add);
    }

    private DD misfit() {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, mesh.nodeCount()).boxed().toList());
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .min(Comparator.comparingInt(node -> network.get(node).size()))
                    .orElseThrow();
            left.remove(next);
            eliminate(next);
        }
        IntStream.range(mesh.nodeCount(), network.size() - 1).forEach(this::eliminate);
        Measurement data = problem.measurement();
        DD squares = DD.ZERO;
        for (int pattern = 0; pattern < data.currents().patterns(); pattern++) {
            double[] currents = data.currents().row(pattern);
            DD[] potentials = potentials(currents);
            double drive =
                    Arrays.stream(currents).filter(current -> current > 0).sum();
            for (int channel = 0; channel < data.channels().patterns(); channel++) {
                DD error = DD.of(-data.values().get(pattern, channel));
                for (int e = 0; e < potentials.length; e++) {
                    error = error.add(potentials[e].multiply(data.channels().get(channel, e)));
                }
                squares = Double.isNaN(data.values().get(pattern, channel))
                        ? squares
                        : squares.add(error.divide(drive).square());
            }
        }
        return squares.sqrt();
    }

    /** With the last electrode grounded. */
    private DD[] potentials(double[] currents) {
        int first = mesh.nodeCount();
        int last = currents.length - 1;
        DD[] values = Arrays.stream(currents).mapToObj(DD::of).toArray(DD[]::new);
        for (int e = 0; e < last; e++) {
            DD own = values[e].divide(total(first + e));
            network.get(first + e).forEach((to, g) -> values[to - first] = values[to - first].add(own.multiply(g)));
        }
        values[last] = DD.ZERO;
        for (int e = last - 1; e >= 0; e--) {
            DD sum = values[e];
            for (Map.Entry<Integer, DD> edge : network.get(first + e).entrySet()) {
                sum = sum.add(edge.getValue().multiply(values[edge.getKey() - first]));
            }
            values[e] = sum.divide(total(first + e));
        }
        return values;
    }
}
