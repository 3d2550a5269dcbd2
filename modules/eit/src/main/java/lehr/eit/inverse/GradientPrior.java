package lehr.eit.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.eit.forward.internal.fem.Term;

/**
 * First-order Tikhonov regularisation: a weight times the integral of |grad conductivity|². On linear elements that is
 * the stiffness matrix's quadratic form, a weighted sum of squared differences over the mesh's edges.
 */
final class GradientPrior {
    private final int[][] neighbours;
    private final double[][] weights;
    private final int terms;

    GradientPrior(List<Term> elements, Unknowns unknowns, double weight) {
        List<Map<Integer, Double>> edges = new ArrayList<>();
        for (int variable = 0; variable < unknowns.count(); variable++) {
            edges.add(new TreeMap<>());
        }
        for (Term element : elements) {
            int size = element.rows.length;
            for (int i = 0; i < element.matrix.length; i++) {
                int from = unknowns.ofNode[element.rows[i / size]];
                int to = unknowns.ofNode[element.rows[i % size]];
                if (from != to) {
                    edges.get(from).merge(to, -weight * element.matrix[i], Double::sum);
                }
            }
        }
        terms = edges.stream().mapToInt(Map::size).sum();
        neighbours = new int[edges.size()][];
        weights = new double[edges.size()][];
        for (int variable = 0; variable < edges.size(); variable++) {
            neighbours[variable] = new int[edges.get(variable).size()];
            weights[variable] = new double[edges.get(variable).size()];
            int i = 0;
            for (Map.Entry<Integer, Double> edge : edges.get(variable).entrySet()) {
                neighbours[variable][i] = edge.getKey();
                weights[variable][i++] = edge.getValue();
            }
        }
    }

    double value(Point point) {
        double twice = 0;
        for (int variable = 0; variable < neighbours.length; variable++) {
            twice += edgeSum(variable, point);
        }
        return twice / 2;
    }

    double change(Move move) {
        if (move.size() == 1) {
            return edgeSum(move.variable(0), move.candidate()) - edgeSum(move.variable(0), move.current());
        }
        return value(move.candidate()) - value(move.current());
    }

    /** Bounds the rounding in a change between these values. A sum of n terms is off by at most n units of rounding. */
    double allowance(double before, double after) {
        return terms * 0x1p-53 * (Math.abs(before) + Math.abs(after));
    }

    private double edgeSum(int variable, Point point) {
        double own = point.value(variable);
        double sum = 0;
        for (int i = 0; i < neighbours[variable].length; i++) {
            double difference = own - point.value(neighbours[variable][i]);
            sum += weights[variable][i] * difference * difference;
        }
        return sum;
    }
}
